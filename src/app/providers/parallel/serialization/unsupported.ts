import { closureOf } from '../../closure.ts';
import { hasOwnComparer } from '../../own-comparer.ts';
import { hasMethod, typeName } from '../../../../engine/host.ts';
import { AsyncEnumerable, Enumerable } from '../../../../engine/index.ts';
import type { Codec } from './codec.ts';
import type { Role } from './identity-table.ts';
import type { UnsupportedValue } from './errors.ts';

export const unsupportedSymbol: UnsupportedValue = {
  what: 'a symbol',
  advice: 'A symbol is equal only to itself, so it has no copy. Use a string.',
};

/** For an object that has no codec. */
export function unsupportedInstance(value: object): UnsupportedValue {
  if (value instanceof Enumerable || value instanceof AsyncEnumerable) {
    const method = value instanceof Enumerable ? 'toArray' : 'toArrayAsync';
    return {
      what: 'a query that has not run',
      advice: `A query is work still to be done, not data. Run it first, with ${method}().`,
    };
  }
  if (hasMethod(value, 'next') && hasMethod(value, Symbol.iterator)) {
    return { what: 'an iterator', advice: 'Read it first, with toArray().' };
  }
  if (value instanceof Promise) return { what: 'a promise', advice: 'Await it first.' };
  if (value instanceof AbortSignal || value instanceof AbortController) {
    return {
      what: `an ${typeName(value)}`,
      advice: 'Pass the signal to withCancellation: an abort ends the workers, busy ones too.',
    };
  }
  return {
    what: `an instance of the class ${typeName(value)}`,
    advice:
      'A copy would lose its methods and private fields. Use a plain object with the data that is needed, or leave the workers with asSequential().',
  };
}

function findUnsupportedFunction(fn: object, role: Role): UnsupportedValue | undefined {
  if (role === 'result') {
    return { what: 'a function', advice: 'Return the data that the function would use.' };
  }
  const { prototype } = fn as { prototype?: object };
  const isClass =
    /^class\b/.test(Function.prototype.toString.call(fn)) ||
    Object.keys(prototype ?? {}).length > 0;
  if (isClass) {
    return {
      what: 'a class',
      advice:
        'Declare the class inside the callback, or use plain objects and functions. To tell errors apart, give them a name or a cause.',
    };
  }
  if (closureOf(fn)) return undefined;
  return {
    what: 'a method, or a bound or built-in function',
    advice: 'Only a function that the snippet writes as x => … or with "function" can be copied.',
  };
}

function findUnsupportedProperty(value: object): UnsupportedValue | undefined {
  for (const key of Reflect.ownKeys(value)) {
    const { enumerable, get, set } = Object.getOwnPropertyDescriptor(value, key) ?? {};
    if (enumerable && !get && !set && typeof key === 'string') continue;
    const property = get || set ? 'getter or setter' : 'hidden property';
    return {
      what: `an object with the ${property} "${String(key)}"`,
      advice: 'A copy would lose that. Keep the data that is needed in a constant, and use that.',
    };
  }
  return undefined;
}

/** What a copy of an object that has a codec would lose, if anything. */
export function findUnsupported(
  value: object,
  codec: Codec,
  role: Role,
): UnsupportedValue | undefined {
  if (typeof value === 'function') return findUnsupportedFunction(value, role);
  if (codec.hashes && hasOwnComparer(value as Set<unknown>)) {
    return {
      what: `a ${typeName(value)} with a comparer of its own`,
      advice:
        'A copy would lose the comparer. Build it without one, from keys that are already alike, such as lower-case text.',
    };
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === Object.prototype || prototype === null;
  return isPlain ? findUnsupportedProperty(value) : undefined;
}
