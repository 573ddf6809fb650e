import type { Environment } from './environment.ts';

/** How one type of object is taken apart and put together. Its properties are handled for it. */
export interface Codec<T extends object = object> {
  /** What it holds other than properties, as a new list. */
  contents(value: T, environment: Environment): unknown[];
  /** The names of its properties, where `Object.keys` would also list its contents. */
  keys?(value: T): string[];
  /** Makes it, empty if it has a `fill`. Objects among the contents may still be empty. */
  create(contents: () => unknown[], environment: Environment): T;
  /** May be called twice, and then replaces what it put in. */
  fill?(value: T, contents: unknown[]): void;
  /** Set if it hashes its keys, which must be complete by the time it is filled, or else created. */
  hashes?: 'on fill' | 'on create';
  /** The way to one of its contents, as code: `[2]`, `.get("a")`. */
  step?(contents: unknown[], slot: number): string;
}

export const noKeys = (): string[] => [];

export const indexStep = (_contents: unknown[], slot: number): string => `[${slot}]`;

export function sameItems(a: unknown[], b: unknown[], from = 0): boolean {
  if (a.length !== b.length) return false;
  for (let at = from; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

export function replaceItems(array: unknown[], items: unknown[]): void {
  array.length = 0;
  for (let at = 0; at < items.length; at++) array.push(items[at]);
}

type MapLike = Pick<Map<unknown, unknown>, 'clear'> &
  Iterable<readonly unknown[]> & { set(key: unknown, value: unknown): unknown };

export function mapCodec(create: () => MapLike): Codec<MapLike> {
  return {
    create,
    contents(map) {
      const contents: unknown[] = [];
      for (const [key, value] of map) contents.push(key, value);
      return contents;
    },
    fill(map, contents) {
      map.clear();
      for (let at = 0; at < contents.length; at += 2) map.set(contents[at], contents[at + 1]);
    },
    step(contents, slot) {
      if (slot % 2 === 0) return `.keys()[${slot / 2}]`;
      const key = contents[slot - 1];
      return `.get(${typeof key === 'string' ? `'${key}'` : typeof key === 'number' ? key : '…'})`;
    },
  };
}

type SetLike = Iterable<unknown> & { clear(): void; add(item: unknown): unknown };

export function setCodec(create: () => SetLike): Codec<SetLike> {
  return {
    create,
    contents: set => [...set],
    fill(set, contents) {
      set.clear();
      for (const item of contents) set.add(item);
    },
    step: indexStep,
  };
}
