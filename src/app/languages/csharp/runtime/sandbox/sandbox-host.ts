import { TypedValue } from '../../../../../dump/snapshot/index.ts';
import { inputLines } from '../../../../program/input.ts';
import type { ErrorOutput, Replay } from '../../../../sandbox/messages.ts';
import type { RunContext } from '../../../../sandbox/worker/language-runtime.ts';
import { FatalError, ProgramExit } from '../core/failures.ts';
import type { Host } from '../core/host.ts';
import type { RuntimeType } from '../core/runtime-type.ts';
import { ProgramEnd } from '../core/scheduler.ts';
import type { Value } from '../core/type-spec.ts';
import { newReplay, recordingClock, seededRandom } from './replay.ts';

class InputNeeded extends FatalError {
  override name = 'Paused';
}

const origins: Record<string, ErrorOutput['origin'] | undefined> = {
  'Not supported': 'unsupported',
  'Internal error': 'internal',
};

/** Connects a C# program to Results and to the Input box. */
export class SandboxHost implements Host {
  readonly data: Host['data'];
  readonly random: () => number;
  readonly #context: RunContext;
  readonly #replay: Replay;
  readonly #clock: () => number;
  readonly #lines: string[];
  readonly #notes = new Set<string>();
  #lineCount = 0;
  /** Once set, the program is over. Its `finally` blocks still run, but must show nothing. */
  #fatal: Error | undefined;

  constructor(context: RunContext) {
    const { data, input, replay = newReplay() } = context.request;
    this.data = data;
    this.random = seededRandom(replay.seed);
    this.#context = context;
    this.#replay = replay;
    this.#clock = recordingClock(replay.clock);
    this.#lines = inputLines(input);
  }

  halt(error: Error): void {
    this.#fatal ??= error;
  }

  write(text: string, stream: 'out' | 'error' | 'input'): void {
    if (this.#fatal) throw this.#fatal;
    this.#context.outbox.text.write(text, stream);
  }

  readLine(): string | null {
    if (this.#fatal) throw this.#fatal;
    const line = this.#lines.at(this.#lineCount++);
    if (line === undefined && this.#replay.isInputEnded) return null;
    if (line === undefined) throw new InputNeeded('The program is waiting for a line of input.');
    this.write(`${line}\n`, 'input');
    return line;
  }

  dump(type: RuntimeType, value: Value, title: string | null): void {
    if (!this.#fatal) this.#context.reporter.dump(new TypedValue(value, type), title);
    // A dump survives what a property throws, but the program must not.
    if (this.#fatal) throw this.#fatal;
  }

  note(text: string): void {
    if (!this.#notes.has(text)) this.#context.report({ kind: 'note', text });
    this.#notes.add(text);
  }

  now(): number {
    return this.#clock();
  }

  untimed<T>(work: () => T): T {
    return this.#context.untimed(work);
  }

  isReplaying(): boolean {
    return this.#lineCount < this.#replay.lineCount;
  }

  /** Shows how the program ended. */
  async finish(program: Promise<void>): Promise<void> {
    const { outbox, reporter, pause } = this.#context;
    const thrown = await program.catch((error: Error) => error);
    const isOrderly = this.#fatal instanceof ProgramExit || this.#fatal instanceof ProgramEnd;
    const error = isOrderly ? thrown : (this.#fatal ?? thrown);
    outbox.text.flush();
    if (error instanceof InputNeeded) return pause({ ...this.#replay, lineCount: this.#lineCount });
    if (error) reporter.error(error, origins[error.name] ?? 'thrown');
  }
}
