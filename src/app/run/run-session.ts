import type { RunRequest } from '../sandbox/messages.ts';
import { runInSandbox } from '../sandbox/sandbox.ts';
import { OutputFeed } from './output-feed.ts';
import { alreadyPrepared, prepare } from './prepare.ts';
import { type Outcome, useRun } from './store.ts';
import { markUnfinished } from './unfinished.ts';

export interface RunOptions extends Pick<RunRequest, 'raisedLimits' | 'allowNetwork'> {
  code: string;
  title: string;
  trace: boolean;
  /** The dump whose "Show more" started this run. */
  raisedDump?: number;
}

const keptTimings = 6;
/** A run that ends this soon is drawn once, in place of the last. Signs of progress would flicker. */
const quickRunMs = 100;

/** One run, from the press of Run to its outcome. */
export class RunSession {
  readonly options: RunOptions;
  readonly #feed: OutputFeed;
  readonly #cleanUps: (() => void)[] = [];
  #ended = false;
  #execution: { began: number; compileMs?: number } | undefined;

  constructor(options: RunOptions) {
    this.options = options;
    this.#feed = new OutputFeed(options.code, options.raisedDump);
  }

  async start(): Promise<void> {
    const { code, trace, raisedLimits, allowNetwork } = this.options;
    useRun.setState({ running: true });
    const progressTimer = setTimeout(() => this.#showProgress(), quickRunMs);
    this.#cleanUps.push(() => clearTimeout(progressTimer));

    let prepared;
    try {
      prepared = alreadyPrepared(code, trace) ?? (await prepare(code, trace));
    } catch (error) {
      return this.end({ kind: 'not-started', message: (error as Error).message });
    }
    if (this.#ended) return;

    const { compilation, compileMs, packs } = prepared;
    useRun.setState({ javascript: compilation.ok ? compilation.program.javascript : undefined });
    if (!compilation.ok) return this.end({ kind: 'not-compiled', errors: compilation.errors });

    const unmark = markUnfinished(code);
    this.#execution = { began: performance.now(), compileMs };
    const terminate = runInSandbox(
      { program: compilation.program, packs, raisedLimits, allowNetwork },
      {
        onMessage: message => {
          if (message.type !== 'done') this.#feed.receive(message);
          else this.end({ kind: message.failed ? 'failed' : 'finished' }, message.executeMs);
        },
        onCrash: () => {
          this.end({ kind: 'crashed' });
          markUnfinished(code);
        },
      },
    );
    this.#cleanUps.push(terminate, unmark);
  }

  /** Ends the run without a word, because another takes its place. */
  abandon(): void {
    this.#ended = true;
    this.#feed.cancel();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }

  end(outcome: Outcome, executeMs?: number): void {
    if (this.#ended) return;
    const now = performance.now();
    this.abandon();
    this.#feed.draw();

    let { timings } = useRun.getState();
    if (this.#execution) {
      const timing = {
        number: (timings[0]?.number ?? 0) + 1,
        title: this.options.title,
        outcome: outcome.kind,
        compileMs: this.#execution.compileMs,
        executeMs: executeMs ?? now - this.#execution.began,
        renderMs: this.#feed.renderMs,
      };
      timings = [timing, ...timings].slice(0, keptTimings);
    }
    useRun.setState({ running: false, outcome, timings });
  }

  #showProgress(): void {
    useRun.setState({ outcome: undefined });
    this.#feed.goLive();
  }
}
