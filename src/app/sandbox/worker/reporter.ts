import { defaultLimits, type DumpLimits, resolveLimits } from '../../../dump/snapshot/index.ts';
import type { ErrorOutput } from '../messages.ts';
import type { Locate } from './locate.ts';
import type { Outbox } from './outbox.ts';

const higher = (a: DumpLimits, b: DumpLimits = a): DumpLimits => ({
  rows: Math.max(a.rows, b.rows),
  depth: Math.max(a.depth, b.depth),
});

/** Turns a snippet's dumps, its result and its errors into outputs. */
export class Reporter {
  failed = false;

  readonly #outbox: Outbox;
  readonly #locate: Locate;
  readonly #raisedLimits: Record<number, DumpLimits>;
  #dumps = 0;
  #last: { value: unknown; count: number; threw?: { error: unknown } } | undefined;

  constructor(outbox: Outbox, locate: Locate, raisedLimits: Record<number, DumpLimits>) {
    this.#outbox = outbox;
    this.#locate = locate;
    this.#raisedLimits = raisedLimits;
  }

  /** Counts a dump, also one that a parallel query's worker made. */
  nextOrdinal(): number {
    return this.#dumps++;
  }

  dump<T>(value: T, title?: unknown, options?: unknown): T {
    if (typeof title === 'object' && title !== null) {
      throw new TypeError("A dump's title comes before its options: dump('Title', { rows: 50 }).");
    }
    const asked = resolveLimits(options);
    if (!this.#outbox.admit()) return value;

    const ordinal = this.nextOrdinal();
    const [position] = this.#outbox.untimed(() => this.#locate(new Error()));
    const shown = this.#outbox.capture(value, higher(asked, this.#raisedLimits[ordinal]));
    this.#outbox.send({
      kind: 'dump',
      ordinal,
      title: title == null ? undefined : String(title),
      position,
      value: shown.captured,
      enumerationMs: shown.enumerationMs,
    });

    this.#last = { value: shown.value, count: this.#outbox.count, threw: shown.failure };
    if (shown.failure) throw shown.failure.error;
    return shown.value;
  }

  /** Dumps the value of the last expression or of `main`; of a promise, what it gives. */
  async result(value: unknown): Promise<void> {
    const justDumped =
      this.#last?.count === this.#outbox.count && Object.is(this.#last.value, value);
    if (value === undefined || justDumped) return;
    if (value instanceof Promise) return this.result(await value);
    this.dump(value);
  }

  error(error: unknown, origin: ErrorOutput['origin']): void {
    const first = !this.failed;
    this.failed = true;
    const position = error instanceof Error ? undefined : this.#locate(error).at(0);
    // A query that threw while it was dumped already shows its error under its rows.
    const shownByDump = this.#last?.count === this.#outbox.count && this.#last.threw;
    if (shownByDump && shownByDump.error === error && !position) return;
    // Even after a flood, the user must learn why the run failed.
    if (!this.#outbox.admit() && !first) return;

    const { captured } = this.#outbox.capture(error, defaultLimits);
    this.#outbox.send({ kind: 'error', origin, position, value: captured });
  }
}
