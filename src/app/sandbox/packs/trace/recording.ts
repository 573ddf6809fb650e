import type { Role } from './catalog.ts';
import { firstOf, storedItems } from './inspect.ts';
import { errorText, preview } from './preview.ts';
import {
  elementsPerStage,
  type EnumerationNews,
  type EnumerationStart,
  type Identity,
  type Preview,
  type TraceEvent,
} from './report.ts';

/** Where a recording's news go. */
export interface Desk {
  /** Whether the run may keep another event. */
  hasRoom(): boolean;
  /** There is a new event, or else only a new count. */
  notify(recording: Recording, isEvent: boolean): void;
}

/** The events of one enumeration, up to the limits, and its exact counts. */
export class Recording {
  readonly start: EnumerationStart;
  readonly #id: number;
  readonly #desk: Desk;
  readonly #counts: number[];
  readonly #isFull: boolean[];
  /** What each stage gave last, for as long as its reader is at work on it. */
  readonly #inHand: ({ value: unknown } | undefined)[] = [];
  readonly #ids = new Map<unknown, number>();
  #events: TraceEvent[] = [];
  #isAnnounced = false;
  #hasFailed = false;
  #isOver = false;

  constructor(id: number, start: EnumerationStart, desk: Desk) {
    this.#id = id;
    this.start = start;
    this.#desk = desk;
    this.#counts = start.stages.map(() => 0);
    this.#isFull = start.stages.map(() => false);
  }

  /** Sends the stages, once their sources have been looked at. */
  begin(): void {
    this.#desk.notify(this, true);
  }

  asked(stage: number): void {
    this.#inHand[stage] = undefined;
    if (!this.#isFull[stage]) this.#add({ type: 'asked', stage });
  }

  gave(stage: number, value: unknown, index?: number): void {
    this.#inHand[stage] = { value };
    const count = ++this.#counts[stage];
    if (this.#isFull[stage]) return this.#desk.notify(this, false);
    this.#isFull[stage] = count > elementsPerStage || !this.#desk.hasRoom();
    if (this.#isFull[stage]) this.#add({ type: 'overflowed', stage });
    else this.#add({ type: 'gave', stage, value: this.preview(value), index });
  }

  ended(stage: number): void {
    this.#add({ type: 'ended', stage });
  }

  called(stage: number, role: Role, args: unknown[], result: unknown): void {
    if (!this.#desk.hasRoom()) return;
    const identities = args.slice(0, 2).map(arg => this.#identify(arg));
    this.#add({ type: 'called', stage, role, args: identities, result: this.preview(result) });
  }

  returned(stage: number, value: unknown): void {
    this.#add({ type: 'returned', stage, value: this.preview(value) });
  }

  /** An error passes through every later stage too, but only the first is at fault. */
  threw(stage: number, error: unknown, culprit?: { value: unknown }): void {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    const at = culprit ?? this.#inHand[this.start.stages[stage].inputs[0]];
    const element = at && this.preview(at.value);
    this.#add({ type: 'threw', stage, error: errorText(error), element });
  }

  close(): void {
    this.#isOver = true;
    this.#ids.clear();
    this.#desk.notify(this, true);
  }

  preview(value: unknown): Preview {
    return { ...this.#identify(value), ...preview(value) };
  }

  takeNews(): EnumerationNews {
    const news = {
      id: this.#id,
      start: this.#isAnnounced ? undefined : this.start,
      events: this.#events,
      counts: [...this.#counts],
      isOver: this.#isOver,
    };
    this.#events = [];
    this.#isAnnounced = true;
    return news;
  }

  #identify(value: unknown): Identity {
    const id = this.#ids.get(value) ?? this.#ids.size;
    this.#ids.set(value, id);
    const items = storedItems(value);
    if (!items) return { id };
    return { id, parts: firstOf(items, elementsPerStage).map(item => this.#ids.get(item) ?? -1) };
  }

  #add(event: TraceEvent): void {
    // An aborted query is over at once, though a callback of it may finish later.
    if (this.#isOver) return;
    this.#events.push(event);
    this.#desk.notify(this, true);
  }
}
