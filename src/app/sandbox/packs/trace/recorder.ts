import type { TraceSite, TraceTerms } from '../../../program/trace.ts';
import { type Query, stagesOf } from './query.ts';
import { type RecordingOwner, Recording } from './recording.ts';
import {
  type EnumerationStart,
  enumerationsPerSite,
  type Totals,
  type TraceReport,
} from './report.ts';
import { Summarizer } from './values/summarizer.ts';

const maxEvents = 200_000;
/** The first events are sent one by one, because the next callback may never return. */
const eventsSentAtOnce = 2000;
const reportEveryMs = 100;

// Taken now, because a snippet may replace them.
const { now } = Date;
const enqueue = queueMicrotask.bind(globalThis);

interface SiteCounts {
  id: number;
  enumerations: number;
  /** How many queries built here nothing has used, and the last that was built. */
  unread: number;
  latest?: Query;
}

/** Decides which enumerations are recorded, counts them all, and reports as the run goes. */
export class Recorder implements RecordingOwner {
  /** How many of the user's callbacks are under way. */
  callbackDepth = 0;
  readonly summarizer = new Summarizer();

  readonly #terms: TraceTerms;
  readonly #report: (report: TraceReport) => void;
  readonly #countsBySite = new Map<TraceSite, SiteCounts>();
  readonly #recorded = new Set<Query>();
  readonly #changed = new Set<Recording>();
  #recordings = 0;
  #events = 0;
  #reportedAt = now();
  #isReportDue = false;
  #haveTotalsChanged = false;

  constructor(terms: TraceTerms, report: (report: TraceReport) => void) {
    this.#terms = terms;
    this.#report = report;
  }

  built(query: Query, site: TraceSite): void {
    const counts = this.#countsOf(site);
    counts.unread++;
    counts.latest = query;
  }

  /** Notes that a query was read or built on. */
  used(query: Query): void {
    const call = query.calls.at(-1);
    if (call && query.plain && !query.isUsed) this.#countsOf(call.site).unread--;
    query.isUsed = true;
  }

  /** Counts an enumeration that ends at `site`, and records it unless there are too many. */
  begin(query: Query, site: TraceSite): Recording | undefined {
    const isRecorded = ++this.#countsOf(site).enumerations <= enumerationsPerSite;
    this.used(query);
    this.#count(query, isRecorded);
    if (isRecorded) return new Recording(this.#recordings++, this.#startOf(query, site), this);
    this.#reportIfLate();
    return undefined;
  }

  hasRoom(): boolean {
    return this.#events < maxEvents;
  }

  notify(recording: Recording, isEvent: boolean): void {
    this.#changed.add(recording);
    if (isEvent && ++this.#events <= eventsSentAtOnce) return this.flush();
    this.#reportIfLate();
    if (!isEvent || this.#isReportDue) return;
    this.#isReportDue = true;
    enqueue(() => {
      this.#isReportDue = false;
      this.flush();
    });
  }

  flush(): void {
    if (this.#changed.size === 0 && !this.#haveTotalsChanged) return;
    const enumerations = Array.from(this.#changed, recording => recording.takeUpdate());
    const totals = this.#haveTotalsChanged ? this.#totals() : undefined;
    this.#changed.clear();
    this.#haveTotalsChanged = false;
    this.#report({ kind: 'trace', enumerations, totals });
    this.#reportedAt = now();
  }

  #reportIfLate(): void {
    if (now() - this.#reportedAt >= reportEveryMs) this.flush();
  }

  #countsOf(site: TraceSite): SiteCounts {
    this.#haveTotalsChanged = true;
    let counts = this.#countsBySite.get(site);
    if (!counts) {
      counts = { id: this.#countsBySite.size, enumerations: 0, unread: 0 };
      this.#countsBySite.set(site, counts);
    }
    return counts;
  }

  #count(query: Query, isRecorded: boolean): void {
    query.enumerations++;
    if (isRecorded) this.#recorded.add(query);
    for (const input of query.inputs) this.#count(input, isRecorded);
  }

  #startOf(query: Query, site: TraceSite): EnumerationStart {
    const isInCallback = site.isInCallback || this.callbackDepth > 0;
    return {
      site: this.#countsOf(site).id,
      isInCallback,
      stages: stagesOf(query),
      terms: this.#terms,
    };
  }

  #totals(): Totals {
    const totals: Totals = { bySite: {}, byQuery: {}, unread: [] };
    for (const [{ isInCallback }, { id, enumerations, unread, latest }] of this.#countsBySite) {
      if (enumerations > 0) totals.bySite[id] = enumerations;
      if (latest && unread > 0) {
        totals.unread.push({
          site: id,
          isInCallback,
          stages: stagesOf(latest),
          terms: this.#terms,
          count: unread,
        });
      }
    }
    for (const { id, enumerations } of this.#recorded) {
      if (enumerations > 1) totals.byQuery[id] = enumerations;
    }
    return totals;
  }
}
