import { type Query, stagesOf } from './query.ts';
import { type Desk, Recording } from './recording.ts';
import {
  type EnumerationStart,
  enumerationsPerSite,
  type Totals,
  type TraceReport,
} from './report.ts';
import type { Site } from './site.ts';

const mostEvents = 200_000;
/** The first events go one by one: the callback that comes next may never return. */
const eventsSentAtOnce = 2000;
const reportEveryMs = 100;

// A snippet may replace these.
const { now } = Date;
const later = queueMicrotask.bind(globalThis);

interface Tally {
  id: number;
  enumerations: number;
  unread: number;
  latest?: Query;
}

/** Decides which enumerations are recorded, counts them all, and reports as the run goes. */
export class Journal implements Desk {
  /** How many of the user's callbacks are under way. */
  callbackDepth = 0;

  readonly #report: (report: TraceReport) => void;
  readonly #tallies = new Map<Site, Tally>();
  readonly #recorded = new Set<Query>();
  readonly #changed = new Set<Recording>();
  #recordings = 0;
  #events = 0;
  #reportedAt = now();
  #isReportDue = false;
  #haveTotalsChanged = false;

  constructor(report: (report: TraceReport) => void) {
    this.#report = report;
  }

  built(query: Query, site: Site): void {
    const tally = this.#tallyOf(site);
    tally.unread++;
    tally.latest = query;
  }

  used(query: Query): void {
    const call = query.calls.at(-1);
    if (call && query.plain && !query.isUsed) this.#tallyOf(call.site).unread--;
    query.isUsed = true;
  }

  /** Counts an enumeration that ends at `site`, and records it unless there are too many. */
  begin(query: Query, site: Site): Recording | undefined {
    const isRecorded = ++this.#tallyOf(site).enumerations <= enumerationsPerSite;
    this.used(query);
    this.#count(query, isRecorded);
    if (isRecorded) return new Recording(this.#recordings++, this.#startOf(query, site), this);
    this.#reportIfLate();
    return undefined;
  }

  hasRoom(): boolean {
    return this.#events < mostEvents;
  }

  notify(recording: Recording, isEvent: boolean): void {
    this.#changed.add(recording);
    if (isEvent && ++this.#events <= eventsSentAtOnce) return this.flush();
    this.#reportIfLate();
    if (!isEvent || this.#isReportDue) return;
    this.#isReportDue = true;
    later(() => {
      this.#isReportDue = false;
      this.flush();
    });
  }

  flush(): void {
    if (this.#changed.size === 0 && !this.#haveTotalsChanged) return;
    const enumerations = Array.from(this.#changed, recording => recording.takeNews());
    const totals = this.#haveTotalsChanged ? this.#totals() : undefined;
    this.#changed.clear();
    this.#haveTotalsChanged = false;
    this.#report({ kind: 'trace', enumerations, totals });
    this.#reportedAt = now();
  }

  #reportIfLate(): void {
    if (now() - this.#reportedAt >= reportEveryMs) this.flush();
  }

  #tallyOf(site: Site): Tally {
    this.#haveTotalsChanged = true;
    let tally = this.#tallies.get(site);
    if (!tally) {
      tally = { id: this.#tallies.size, enumerations: 0, unread: 0 };
      this.#tallies.set(site, tally);
    }
    return tally;
  }

  #count(query: Query, isRecorded: boolean): void {
    query.enumerations++;
    if (isRecorded) this.#recorded.add(query);
    for (const input of query.inputs) this.#count(input, isRecorded);
  }

  #startOf(query: Query, site: Site): EnumerationStart {
    const isInCallback = site.isInCallback || this.callbackDepth > 0;
    return { site: this.#tallyOf(site).id, isInCallback, stages: stagesOf(query) };
  }

  #totals(): Totals {
    const totals: Totals = { bySite: {}, byQuery: {}, unread: [] };
    for (const [{ isInCallback }, { id, enumerations, unread, latest }] of this.#tallies) {
      if (enumerations > 0) totals.bySite[id] = enumerations;
      if (latest && unread > 0) {
        totals.unread.push({ site: id, isInCallback, stages: stagesOf(latest), count: unread });
      }
    }
    for (const { id, enumerations } of this.#recorded) {
      if (enumerations > 1) totals.byQuery[id] = enumerations;
    }
    return totals;
  }
}
