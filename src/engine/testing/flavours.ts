import { AsyncEnumerable, Enumerable, from, fromAsync } from '../index.ts';

/** Gives an async query the names of a sync one, so that one test, by awaiting, serves both. */
function withSyncNames(query: object): object {
  return new Proxy(query, {
    get(target, key) {
      const name = typeof key === 'string' && `${key}Async` in target ? `${key}Async` : key;
      const member = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => {
        const result = member.apply(target, args);
        return result instanceof AsyncEnumerable ? withSyncNames(result) : result;
      };
    },
  });
}

export const flavours = [
  { flavour: 'sync', from, Enumerable },
  {
    flavour: 'async',
    from: (source => withSyncNames(fromAsync(source as never))) as typeof from,
    Enumerable: withSyncNames(AsyncEnumerable) as typeof Enumerable,
  },
];

/** The error of some work, whether it throws or rejects. */
export async function failureOf(work: () => unknown): Promise<Error & { hint?: string }> {
  try {
    await work();
  } catch (error) {
    return error as Error;
  }
  throw new Error('Expected a failure, but there was none.');
}

export function operatorNames(owner: object): string[] {
  const builtIn = ['constructor', 'prototype', 'length', 'name'];
  return Object.getOwnPropertyNames(owner).filter(name => !builtIn.includes(name));
}
