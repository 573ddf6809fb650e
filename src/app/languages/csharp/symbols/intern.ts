import type { MethodSymbol } from './members.ts';
import type { Type } from './types.ts';

type Part = Type | MethodSymbol;

interface Entry {
  readonly id: number;
  /** It mentions something that a snippet declares. */
  readonly isTransient: boolean;
  derived: Map<string, Part> | undefined;
}

const entries = new WeakMap<Part, Entry>();
const withoutParts = new Map<string, Part>();
let lastId = 0;

function register(symbol: Part, isTransient: boolean): Entry {
  const entry = { id: ++lastId, isTransient, derived: undefined };
  entries.set(symbol, entry);
  return entry;
}

/**
 * Creates one symbol for each list of parts and each name, so that equal symbols are identical. It is
 * kept by a part of the snippet's, if it has one, so that the library holds on to no program.
 */
export function intern<T extends Part>(parts: readonly Part[], name: string, create: () => T): T {
  let key = name;
  let keeper: Entry | undefined;
  for (const part of parts) {
    const entry = entries.get(part) ?? register(part, 'isLibrary' in part && !part.isLibrary);
    key += ` ${entry.id}`;
    if (!keeper?.isTransient) keeper = entry;
  }
  const derived = keeper ? (keeper.derived ??= new Map()) : withoutParts;
  let symbol = derived.get(key);
  if (!symbol) {
    derived.set(key, (symbol = create()));
    register(symbol, keeper?.isTransient ?? false);
  }
  return symbol as T;
}
