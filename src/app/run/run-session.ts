import type { Replay, RunRequest } from '../sandbox/messages.ts';
import { runInSandbox } from '../sandbox/sandbox.ts';
import { useSnippetFacts } from './offered-tabs.ts';
import { OutputRenderer } from './output-renderer.ts';
import { alreadyPrepared, prepare } from './prepare.ts';
import { type Outcome, useRun } from './store.ts';
import { markCrashed, markRunning } from './unfinished.ts';
import type { Source } from '../program/source.ts';

export interface RunOptions extends Pick<RunRequest, 'raisedLimits' | 'allowNetwork' | 'replay'> {
  source: Source;
  title: string;
  trace: boolean;
  /** Set if the user asked for this very run. Only then may a prompt take the focus. */
  isRequested?: boolean;
  /** The dump whose "Show more" started this run. */
  raisedDump?: number;
}

const keptTimings = 6;
/** A run that ends this soon is drawn once, in place of the last. Signs of progress would flicker. */
const quickRunMs = 100;

/** One run, from the press of Run to its outcome. */
export class RunSession {
  readonly options: RunOptions;
  readonly #renderer: OutputRenderer;
  readonly #cleanUps: (() => void)[] = [];
  #ended = false;
  #execution: { began: number; compileMs?: number } | undefined;

  constructor(options: RunOptions) {
    this.options = options;
    this.#renderer = new OutputRenderer(options.source, options.raisedDump);
  }

  async start(): Promise<void> {
    const { source, trace, raisedLimits, allowNetwork, replay } = this.options;
    useRun.setState({ running: true });
    const progressTimer = setTimeout(() => this.#showProgress(), quickRunMs);
    this.#cleanUps.push(() => clearTimeout(progressTimer));

    let prepared;
    try {
      prepared = alreadyPrepared(source, trace) ?? (await prepare(source, trace));
    } catch (error) {
      return this.end({ kind: 'not-started', message: (error as Error).message });
    }
    if (this.#ended) return;

    const { javascript, entryPoints } = prepared.ok ? prepared.program : {};
    useRun.setState({ javascript, entryPoints });
    if (!prepared.ok) return this.end({ kind: 'not-compiled', errors: prepared.errors });

    const { program, sandbox, packs, compileMs } = prepared;
    useSnippetFacts.setState({ uses: program.uses });
    const unmark = markRunning(source.code);
    this.#execution = { began: performance.now(), compileMs };
    const terminate = runInSandbox(
      sandbox,
      { program, packs, input: source.input, replay, raisedLimits, allowNetwork },
      {
        onMessage: message => {
          if (message.type !== 'done') this.#renderer.receive(message);
          else this.end(this.#outcomeOf(message), message.executeMs);
        },
        onCrash: () => {
          this.end({ kind: 'crashed' });
          markCrashed(source.code);
        },
        onBlocked: ({ message }) => {
          this.#execution = undefined;
          this.end({ kind: 'not-started', message });
        },
      },
    );
    this.#cleanUps.push(terminate, unmark);
  }

  /** Ends the run and shows no outcome, because another takes its place. */
  abandon(): void {
    this.#ended = true;
    this.#renderer.cancel();
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
  }

  end(outcome: Outcome, executeMs?: number): void {
    if (this.#ended) return;
    const now = performance.now();
    this.abandon();
    this.#renderer.draw();

    let { timings } = useRun.getState();
    if (this.#execution) {
      const timing = {
        number: (timings[0]?.number ?? 0) + 1,
        title: this.options.title,
        outcome: outcome.kind,
        compileMs: this.#execution.compileMs,
        executeMs: executeMs ?? now - this.#execution.began,
        renderMs: this.#renderer.renderMs,
      };
      timings = [timing, ...timings].slice(0, keptTimings);
    }
    useRun.setState({ running: false, outcome, timings });
  }

  #outcomeOf({ failed, replay }: { failed: boolean; replay?: Replay }): Outcome {
    if (replay) return { kind: 'waiting', replay, takesFocus: this.options.isRequested ?? false };
    return { kind: failed ? 'failed' : 'finished' };
  }

  #showProgress(): void {
    useRun.setState({ outcome: undefined });
    this.#renderer.goLive();
  }
}
