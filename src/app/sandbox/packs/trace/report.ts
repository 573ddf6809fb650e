import type { TracePlace, TraceTerms } from '../../../program/trace.ts';
import type { ValueSummary } from '../../../program/trace-values.ts';
import type { Flow, Role } from '../../../program/trace-operators.ts';

/** A stage's elements are recorded up to this many, and only counted from there on. */
export const elementsPerStage = 200;
/** The enumerations from one place in the snippet are recorded up to this many. */
export const enumerationsPerSite = 20;

/** Within an enumeration, the same value has the same number. */
export interface Identity {
  id: number;
  /** The ids of the first members of an array or a group; -1 for one that was not seen before. */
  parts?: number[];
}

export interface RecordedValue extends Identity {
  summary: ValueSummary;
}

export type Provider = 'database' | 'parallel';

export interface Stage {
  /** The engine's name for it, without `Async`. Empty for a source. */
  operator: string;
  /** The operator as the language spells it. */
  name: string;
  flow: Flow;
  /** Several where `thenBy` adds to a sort, or a provider's query was built in steps. */
  places: TracePlace[];
  /** The stages that it reads, its receiver first. They stand before it. */
  inputs: number[];
  /** Identifies the query object, which several enumerations may share. */
  query: number;
  provider?: Provider;
  /** The count given to `takeLast`. */
  amount?: number;
  /** A source's size and its first elements, if they are known without running the user's code. */
  size?: number | 'infinite';
  firstElements?: RecordedValue[];
}

export type TraceEvent = { stage: number } & (
  | { type: 'asked' }
  /** `index` is set if the reader went straight to the element. It is -1 for the last of a sort. */
  | { type: 'gave'; value: RecordedValue; index?: number }
  /** It has given more elements than are recorded. */
  | { type: 'overflowed' }
  | { type: 'ended' }
  /** The positions of a sort's recorded inputs, in sorted order. */
  | { type: 'sorted'; order: number[] }
  | { type: 'called'; role: Role; args: Identity[]; result: RecordedValue; isTrue: boolean }
  | { type: 'returned'; value: RecordedValue }
  | { type: 'threw'; error: ValueSummary; element?: RecordedValue }
);

export interface EnumerationStart {
  /** The same for all enumerations whose last operator stands at one place in the snippet. */
  site: number;
  isInCallback: boolean;
  stages: Stage[];
  terms: TraceTerms;
}

export interface EnumerationUpdate {
  id: number;
  start?: EnumerationStart;
  events: TraceEvent[];
  /** How many elements each stage has given. */
  counts: number[];
  isOver: boolean;
}

export interface Totals {
  /** How many enumerations there were at each site, recorded or not. */
  bySite: Record<number, number>;
  /** How often a query was enumerated, for those recorded and enumerated more than once. */
  byQuery: Record<number, number>;
  /** Queries that nothing has read or built on. */
  unread: (EnumerationStart & { count: number })[];
}

/** What has happened since the last report. */
export interface TraceReport {
  kind: 'trace';
  enumerations: EnumerationUpdate[];
  totals?: Totals;
}
