import type { RuntimeType } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

/** All that a program can do outside itself. The sandbox gives one, and so do the tests. */
export interface Host {
  write(text: string, stream: 'out' | 'error'): void;
  /** Null at the end of the input. If the user may yet type more, it throws a `FatalError`. */
  readLine(): string | null;
  dump(type: RuntimeType, value: Value, title: string | null): void;
  /** A `FatalError` is on its way. .NET would run no `finally` block now, so theirs must not show. */
  halt?(error: Error): void;
  /** Tells the user, once, of output that is right in kind but not to the letter. */
  note(text: string): void;
  /** Milliseconds since 1970, with a fraction. A program that is replayed sees the same times. */
  now(): number;
  /** Whether a replay has yet to reach the point where the last run paused. Until then nothing waits. */
  isReplaying?(): boolean;
  /** From 0 up to 1. A program that is replayed gets the same numbers. */
  random(): number;
  /** Does work of our own, whose time is not counted as the program's. */
  untimed?<T>(work: () => T): T;
  /** Rows that take the place of bundled data sets, by name. */
  data?: Record<string, unknown[]>;
}

let current: Host | undefined;

export function setHost(host: Host): void {
  current = host;
}

export function host(): Host {
  if (!current) throw new Error('No C# program is running.');
  return current;
}

export function halt(error: Error): void {
  current?.halt?.(error);
}

/** State that starts afresh with each program, such as the current culture. */
export function perRun<T>(create: () => T): () => T {
  let owner: Host | undefined;
  let state: T;
  return () => {
    if (owner !== host()) [owner, state] = [current, create()];
    return state;
  };
}
