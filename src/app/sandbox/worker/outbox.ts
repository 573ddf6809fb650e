import { capture, type DumpLimits } from '../../../dump/snapshot/index.ts';
import type { Captured, Output, WorkerMessage } from '../messages.ts';
import type { Activity } from './activity.ts';
import type { LanguageCaptureOptions } from './language-runtime.ts';
import type { Locate } from './locate.ts';
import { TextWriter } from './text-writer.ts';

export const maxOutputs = 10_000;
/** The page keeps every output, so their size needs a limit as well as their number. */
const maxCharacters = 200_000_000;

export interface Shown<T> {
  captured: Captured;
  /** What the program goes on with: a one-shot iterator is replaced by one that replays. */
  value: T;
  enumerationMs: number;
  failure?: { error: unknown };
}

/** Sends a run's outputs to the page, within the limits, and measures the time that takes. */
export class Outbox {
  /** The time spent on showing values, which is not the snippet's. */
  overheadMs = 0;
  count = 0;
  readonly text: TextWriter = new TextWriter(this, output =>
    this.untimed(() => this.#post({ type: 'output', output })),
  );

  readonly #post: (message: WorkerMessage) => void;
  readonly #locate: Locate;
  readonly #activity: Activity;
  readonly #captureOptions: LanguageCaptureOptions;
  readonly #closers: (() => unknown)[] = [];
  #characters = 0;
  #nextId = 0;
  #closed = false;

  constructor(
    post: (message: WorkerMessage) => void,
    locate: Locate,
    activity: Activity,
    captureOptions: LanguageCaptureOptions,
  ) {
    this.#post = post;
    this.#locate = locate;
    this.#activity = activity;
    this.#captureOptions = captureOptions;
  }

  /** Whether there is room for another output. The first refusal sends a notice. */
  admit(): boolean {
    if (this.#closed) return false;
    const tooMany = this.count >= maxOutputs;
    if (!tooMany && this.#characters < maxCharacters) return true;

    this.#closed = true;
    const limit = tooMany ? '10,000 outputs' : '200 MB of output';
    const text = `A run shows at most ${limit}. It goes on, but the rest is not shown.`;
    this.send({ kind: 'notice', text });
    return false;
  }

  /** Each output goes at once: the snippet may never yield again. */
  send(output: Output): void {
    this.text.flush();
    this.count++;
    if (output.kind === 'console') {
      for (const part of output.parts)
        if (typeof part === 'string') this.#characters += part.length;
    }
    this.untimed(() => this.#post({ type: 'output', output }));
  }

  capture<T>(value: T, limits: DumpLimits): Shown<T> {
    const id = this.#nextId++;
    const began = performance.now();
    const overheadBefore = this.overheadMs;
    const taken = capture(value, {
      ...this.#captureOptions,
      limits,
      locate: this.#locate,
      onPatch: patch =>
        this.untimed(() => this.#post({ type: 'patch', id, patch: this.#serialise(patch) })),
    });
    const captured = { id, snapshot: this.#serialise(taken.snapshot) };

    // Outputs made by the query's own callbacks have already added their overhead.
    const nestedMs = this.overheadMs - overheadBefore;
    const enumerationMs = Math.max(0, taken.enumerationMs - nestedMs);
    this.overheadMs = overheadBefore + (performance.now() - began - enumerationMs);

    if (taken.close) this.#closers.push(taken.close);
    if (taken.settled) {
      this.#activity.track(
        taken.settled.then(time => this.#post({ type: 'settled', id, ...time })),
      );
    }
    return { captured, value: taken.value, enumerationMs, failure: taken.failure };
  }

  /** Closes the iterators that dumps left open for the program. What they throw is reported. */
  async closeSources(): Promise<void> {
    if (this.#closers.length === 0) return;
    // Not awaited: an async generator that is stuck would never answer.
    for (const close of this.#closers.splice(0)) void Promise.resolve().then(close);
    await this.#activity.idle();
  }

  /** Does work of our own, whose time is not counted as the snippet's. */
  untimed<T>(work: () => T): T {
    const [began, before] = [performance.now(), this.overheadMs];
    try {
      return work();
    } finally {
      // Set, not added to, because such work may nest.
      this.overheadMs = before + (performance.now() - began);
    }
  }

  #serialise(value: unknown): string {
    const json = JSON.stringify(value);
    this.#characters += json.length;
    return json;
  }
}
