// The messages between the snippet's worker and a pool worker.
import type { Callback } from '../../../engine/host.ts';
import type { Serialized } from './serialization/serialize.ts';
import type { Mutation } from './serialization/mutations.ts';

/** An operator that runs in the workers, one element at a time. */
export interface Stage {
  kind: 'where' | 'select' | 'selectMany';
  callback: Callback;
  resultSelector?: Callback;
  /** Whether `callback` reads its second argument. */
  isIndexed: boolean;
}

/** What a worker makes of a chunk's elements after the last stage: its partial result. */
export type Reduction =
  | { kind: 'elements' }
  | { kind: 'forAll'; action: Callback }
  | { kind: 'count' | 'any' | 'all'; predicate?: Callback }
  | { kind: 'sum'; selector?: Callback }
  | { kind: 'extreme'; direction: -1 | 1; selector?: Callback }
  /** Without `groupsInWorker`, each element is a group of its own, for a comparer to merge. */
  | { kind: 'groups'; keySelector: Callback; elementSelector?: Callback; groupsInWorker: boolean }
  | { kind: 'aggregate'; func: Callback; seedFactory?: Callback };

/** The same for every chunk of a job, and sent to each worker once. */
export interface Setup {
  /** Holds the stages and the reduction. */
  work: Serialized;
  /** Holds an aggregate's seed, of which every chunk gets a new copy. */
  seed: Serialized;
}

/** Consecutive whole numbers. */
export interface Range {
  first: number;
  count: number;
}

export interface Task {
  /** The index of the first element in the source. */
  start: number;
  elements: Serialized | Range;
  /** After this long the worker hands back the elements that it has not begun. */
  limitMs: number;
}

export type Request =
  | { type: 'ping' }
  | { type: 'run'; job: number; task: Task; setup?: Setup }
  | { type: 'release'; job: number };

export interface ChunkStats {
  /** How many of the chunk's elements were begun. */
  processed: number;
  busyMs: number;
  /** The part of `busyMs` that does not depend on the size of the chunk. */
  fixedMs: number;
}

export type ChunkOutcome =
  | { type: 'done'; values: Serialized }
  /** `values` came before the failure. */
  | { type: 'threw'; values: Serialized; error: Serialized }
  | { type: 'mutated'; mutation: Mutation }
  | { type: 'refused'; message: string; hint: string };

export type Reply = { type: 'pong' } | (ChunkOutcome & ChunkStats);
