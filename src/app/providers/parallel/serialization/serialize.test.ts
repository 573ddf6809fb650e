import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dictionary, from, type Lookup } from '../../../../engine/index.ts';
import { IdentityTable } from './identity-table.ts';
import { serialize, deserialize } from './serialize.ts';
import type { Environment } from './environment.ts';
import { trackMutations } from './mutations.ts';

// Data needs nothing of the environment; functions are tested with the compiler, in the playground's pack.
const environment = {} as Environment;
const emptyTable = new IdentityTable('built-in');

function roundTrip<T>(value: T) {
  const [serialized, originals] = serialize([value], 'element', emptyTable, environment);
  const [[copy], copies] = deserialize(
    structuredClone(serialized),
    'element',
    emptyTable,
    environment,
  );
  return { copy: copy as T, originals, copies };
}

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

test('a copy equals its original, counts as unchanged, and comes back as the original', () => {
  fc.assert(
    fc.property(anything, value => {
      const { copy, originals, copies } = roundTrip(value);
      expect(fc.stringify(copy)).toBe(fc.stringify(value));
      expect(trackMutations(copies, environment)()).toBeUndefined();

      const [serialized] = serialize([copy], 'result', copies, environment);
      expect(deserialize(structuredClone(serialized), 'result', originals, environment)[0][0]).toBe(
        value,
      );
    }),
    { seed: 8, numRuns: 300 },
  );
});

test('a long chain with cycles keeps its shape', () => {
  interface Link {
    next?: Link;
    first?: Link;
  }
  const first: Link = {};
  for (let link = first, count = 0; count < 30_000; count++) link = link.next = { first };

  const { copy } = roundTrip(first);
  let [last, length] = [copy, 0];
  for (; last.next; length++) last = last.next;
  expect([length, last.first === copy]).toEqual([30_000, true]);
});

test('keys are complete before they are hashed, wherever else they are found', () => {
  const key = { parts: [[1], { at: new Date(5) }] };
  const lookup = from([1, 2]).toLookup(() => key);
  const { copy } = roundTrip({ key, byKey: new Dictionary([[key, new Map([['in', lookup]])]]) });
  const found = copy.byKey.get(structuredClone(key))?.get('in') as Lookup<unknown, number>;
  expect(found.get(structuredClone(key)).toArray()).toEqual([1, 2]);
  expect(copy.key).toEqual(key);
});

test('what a message would drop is kept', () => {
  const bytes = new Uint8Array([1, 2, 3, 4]);
  const holey = Object.assign([1, 2], { extra: 3 });
  Reflect.deleteProperty(holey, 0);
  const { copy } = roundTrip({
    match: /(?<word>b)/.exec('ab')!,
    views: [bytes, bytes.subarray(2)],
    holey,
    odd: JSON.parse('{ "__proto__": 1 }'),
  });
  copy.views[0][3] = 9;
  expect([copy.match.index, copy.match.groups?.word]).toEqual([1, 'b']);
  expect([[...copy.views[1]], bytes[3]]).toEqual([[3, 9], 4]);
  expect(Object.keys(copy.holey)).toEqual(['1', 'extra']);
  expect(Object.entries(copy.odd)).toEqual([['__proto__', 1]]);
});
