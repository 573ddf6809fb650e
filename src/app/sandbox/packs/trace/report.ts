import type { Span } from '../../../program/source.ts';
import type { Flow, Role } from './catalog.ts';

/** A stage's elements are recorded up to this many, and only counted from there on. */
export const elementsPerStage = 200;
/** The same for the enumerations that start at one place in the snippet. */
export const enumerationsPerSite = 20;

/** Within an enumeration, the same value has the same number. */
export interface Identity {
  id: number;
  /** The ids of the first members of an array or a group; -1 for one that was not seen before. */
  parts?: number[];
}

/** A value as it was at one moment. */
export interface Preview extends Identity {
  /** A few words to know it by. */
  label: string;
  /** All of it that fits a few lines. */
  text: string;
  /** The properties that the label leaves out. */
  fields?: [name: string, label: string][];
  /** The labels of a group's first members, and how many it has. */
  group?: { members: string[]; size: number };
}

export type Provider = 'database' | 'parallel';

export interface Stage {
  /** Empty for a source. */
  name: string;
  flow: Flow;
  /** Several where `thenBy` adds to a sort, or a provider's query was built in steps. */
  spans: Span[];
  /** The stages that it reads, its receiver first. They stand before it. */
  inputs: number[];
  /** Tells one query object from another, whatever enumerates it. */
  query: number;
  provider?: Provider;
  /** The count given to `takeLast`. */
  amount?: number;
  /** How many elements a source has, and the first of them, where looking runs no code. */
  size?: number | 'infinite';
  stock?: Preview[];
}

export type TraceEvent = { stage: number } & (
  | { type: 'asked' }
  /** `index` is the element's place in an array that is not read from its start. */
  | { type: 'gave'; value: Preview; index?: number }
  /** It has given more elements than are recorded. */
  | { type: 'overflowed' }
  | { type: 'ended' }
  | { type: 'called'; role: Role; args: Identity[]; result: Preview }
  | { type: 'returned'; value: Preview }
  | { type: 'threw'; error: string; element?: Preview }
);

export interface EnumerationStart {
  /** The same for all enumerations whose last operator stands at one place in the snippet. */
  site: number;
  isInCallback: boolean;
  stages: Stage[];
}

export interface EnumerationNews {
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
  enumerations: EnumerationNews[];
  totals?: Totals;
}
