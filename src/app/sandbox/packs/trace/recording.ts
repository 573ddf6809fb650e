import type { Role } from '../../../program/trace-operators.ts';
import type { TypedValue } from '../../../program/trace-values.ts';
import { firstOf, storedItems } from './values/properties.ts';
import type { Summarizer } from './values/summarizer.ts';
import {
  elementsPerStage,
  type EnumerationUpdate,
  type EnumerationStart,
  type Identity,
  type RecordedValue,
  type TraceEvent,
} from './report.ts';

export interface RecordingOwner {
  readonly summarizer: Summarizer;
  /** Whether the run may keep another event. */
  hasRoom(): boolean;
  /** The recording has changed: by an event, or else only in its counts. */
  notify(recording: Recording, isEvent: boolean): void;
}

/** The events of one enumeration, up to the limits, and its exact counts. */
export class Recording {
  readonly start: EnumerationStart;
  readonly #id: number;
  readonly #owner: RecordingOwner;
  readonly #counts: number[];
  readonly #isFull: boolean[];
  /** What each stage gave last, until it is asked for the next. An error is blamed on that element. */
  readonly #current: ({ value: unknown } | undefined)[] = [];
  readonly #ids = new Map<unknown, number>();
  #events: TraceEvent[] = [];
  #isStartSent = false;
  #hasFailed = false;
  #isOver = false;

  constructor(id: number, start: EnumerationStart, owner: RecordingOwner) {
    this.#id = id;
    this.start = start;
    this.#owner = owner;
    this.#counts = start.stages.map(() => 0);
    this.#isFull = start.stages.map(() => false);
  }

  /** Sends the stages. Call it once the contents of the sources have been added to them. */
  begin(): void {
    this.#owner.notify(this, true);
  }

  asked(stage: number): void {
    this.#current[stage] = undefined;
    if (!this.#isFull[stage]) this.#add({ type: 'asked', stage });
  }

  gave(stage: number, value: unknown, index?: number): void {
    this.#current[stage] = { value };
    const count = ++this.#counts[stage];
    if (this.#isFull[stage]) return this.#owner.notify(this, false);
    this.#isFull[stage] = count > elementsPerStage || !this.#owner.hasRoom();
    if (this.#isFull[stage]) this.#add({ type: 'overflowed', stage });
    else this.#add({ type: 'gave', stage, value: this.record(value, this.typeAt(stage)), index });
  }

  ended(stage: number): void {
    this.#add({ type: 'ended', stage });
  }

  sorted(stage: number, order: number[]): void {
    this.#add({ type: 'sorted', stage, order });
  }

  called(stage: number, role: Role, args: unknown[], result: TypedValue): void {
    if (!this.#owner.hasRoom()) return;
    const identities = args.slice(0, 2).map(arg => this.#identify(arg));
    this.#add({
      type: 'called',
      stage,
      role,
      args: identities,
      result: this.record(result.value, result.type),
      isTrue: Boolean(result.value),
    });
  }

  returned(stage: number, value: unknown): void {
    this.#add({ type: 'returned', stage, value: this.record(value, this.typeAt(stage)) });
  }

  /** An error passes through every later stage too, but only the first is at fault. */
  threw(stage: number, error: unknown, argument?: { value: unknown }): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const [input] = this.start.stages[stage].inputs;
    const at = argument ?? this.#current[input];
    const element = at && this.record(at.value, this.typeAt(input));
    this.#add({ type: 'threw', stage, error: this.#owner.summarizer.summarize(error), element });
  }

  close(): void {
    this.#isOver = true;
    this.#ids.clear();
    this.#owner.notify(this, true);
  }

  record(value: unknown, type: string | undefined): RecordedValue {
    const { summarizer } = this.#owner;
    const summary = summarizer.summarize(value, type);
    const pair = summary.kind === 'pair' ? summarizer.partsOfPair(value, type) : undefined;
    return { ...this.#identify(value, pair), summary };
  }

  /** The static type of what a stage gives. */
  typeAt(stage: number): string | undefined {
    return this.start.stages[stage]?.places.at(-1)?.type;
  }

  takeUpdate(): EnumerationUpdate {
    const update = {
      id: this.#id,
      start: this.#isStartSent ? undefined : this.start,
      events: this.#events,
      counts: [...this.#counts],
      isOver: this.#isOver,
    };
    this.#events = [];
    this.#isStartSent = true;
    return update;
  }

  #identify(value: unknown, items = storedItems(value)): Identity {
    const id = this.#ids.get(value) ?? this.#ids.size;
    this.#ids.set(value, id);
    if (!items) return { id };
    return { id, parts: firstOf(items, elementsPerStage).map(item => this.#ids.get(item) ?? -1) };
  }

  #add(event: TraceEvent): void {
    // An aborted async query ends at once, but one of its callbacks may still finish afterwards.
    if (this.#isOver) return;
    this.#events.push(event);
    this.#owner.notify(this, true);
  }
}
