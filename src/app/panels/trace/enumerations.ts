import type { TraceTerms } from '../../program/trace.ts';
import type { Report } from '../../sandbox/messages.ts';
import type {
  EnumerationStart,
  Stage,
  Totals,
  TraceEvent,
} from '../../sandbox/packs/trace/report.ts';

export interface Enumeration extends EnumerationStart {
  id: number;
  events: TraceEvent[];
  counts: number[];
  isOver: boolean;
}

/** A query that ran more than once, and which of those times this is. */
export interface Repeat {
  /** The last stage of the part that ran more than once. */
  stage: number;
  ordinal: number;
  total: number;
}

/** A line in the list of queries. */
export interface Entry {
  key: string;
  stages: Stage[];
  terms: TraceTerms;
  isInCallback: boolean;
  /** Empty for a query that was never enumerated; several if they share this line. */
  enumerations: Enumeration[];
  /** How many there were, recorded or not. For a query never enumerated, how many were built. */
  total: number;
  repeat?: Repeat;
}

/** More enumerations than this from one place in the snippet share a line. */
const maxListedApart = 3;

function mergeReports(reports: readonly Report[]): [Enumeration[], Totals] {
  const enumerations = new Map<number, Enumeration>();
  let totals: Totals = { bySite: {}, byQuery: {}, unread: [] };
  for (const report of reports) {
    if (report.kind !== 'trace') continue;
    totals = report.totals ?? totals;
    for (const { id, start, events, counts, isOver } of report.enumerations) {
      if (start) enumerations.set(id, { ...start, id, events: [], counts, isOver });
      const enumeration = enumerations.get(id) as Enumeration;
      for (const event of events) enumeration.events.push(event);
      Object.assign(enumeration, { counts, isOver });
    }
  }
  return [[...enumerations.values()], totals];
}

function findRepeats(all: Enumeration[], { byQuery }: Totals): Map<Enumeration, Repeat> {
  const seen = new Map<number, number>();
  const repeats = new Map<Enumeration, Repeat>();
  for (const enumeration of all) {
    enumeration.stages.forEach(({ query, flow, provider }, stage) => {
      const total = byQuery[query];
      if (!total || (flow === 'source' && !provider)) return;
      const ordinal = (seen.get(query) ?? 0) + 1;
      seen.set(query, ordinal);
      repeats.set(enumeration, { stage, ordinal, total });
    });
  }
  return repeats;
}

/** A run's queries in the order they ran, then those that never did, then those in callbacks. */
export function listEntries(reports: readonly Report[]): Entry[] {
  const [all, totals] = mergeReports(reports);
  const repeats = findRepeats(all, totals);
  const entries: Entry[] = [];
  const sharedLines = new Map<number, Entry>();

  for (const enumeration of all) {
    const { id, site, stages, terms, isInCallback } = enumeration;
    const shared = sharedLines.get(site);
    if (shared) {
      shared.enumerations.push(enumeration);
      continue;
    }
    const isShared = isInCallback || totals.bySite[site] > maxListedApart;
    const entry = {
      key: `ran-${id}`,
      stages,
      terms,
      isInCallback,
      enumerations: [enumeration],
      total: isShared ? totals.bySite[site] : 1,
      repeat: repeats.get(enumeration),
    };
    entries.push(entry);
    if (isShared) sharedLines.set(site, entry);
  }
  for (const { site, stages, terms, isInCallback, count } of totals.unread) {
    entries.push({
      key: `unread-${site}`,
      stages,
      terms,
      isInCallback,
      enumerations: [],
      total: count,
    });
  }
  return entries.sort((a, b) => Number(a.isInCallback) - Number(b.isInCallback));
}
