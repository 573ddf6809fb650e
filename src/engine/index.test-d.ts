import { expectTypeOf, test } from 'vitest';
import {
  type AsyncEnumerable,
  type Dictionary,
  Enumerable,
  from,
  fromAsync,
  fromObservable,
  type Grouping,
  type HashSet,
  type KeyValuePair,
  type Lookup,
  type Observer,
  StringComparer,
} from './index.ts';

interface Pet {
  name: string;
  age: number;
  town: string | null;
}

declare abstract class Animal {
  legs: number;
}

declare const pets: Enumerable<Pet>;
declare const mixed: Enumerable<string | number | null>;
declare const asyncPets: AsyncEnumerable<Pet>;
declare const signal: AbortSignal;
const anyCase = StringComparer.ordinalIgnoreCase;

test('from finds the element type of every kind of source', () => {
  expectTypeOf(from([1])).toEqualTypeOf<Enumerable<number>>();
  expectTypeOf(from('abc').first()).toEqualTypeOf<string>();
  expectTypeOf(from(new Map([['a', 1]])).first()).toEqualTypeOf<[string, number]>();
  expectTypeOf(
    from(function* () {
      yield Math.PI;
    }).first(),
  ).toEqualTypeOf<number>();
  expectTypeOf(Enumerable.sequence(1n, 2n, 1n).first()).toEqualTypeOf<bigint>();
});

test('a sequence is covariant', () => {
  expectTypeOf(pets).toExtend<Enumerable<{ name: string }>>();
  expectTypeOf(asyncPets).toExtend<AsyncEnumerable<unknown>>();
  expectTypeOf<Enumerable<{ name: string }>>().not.toExtend<Enumerable<Pet>>();
});

test('type guards, ofType and cast narrow', () => {
  expectTypeOf(mixed.where(x => typeof x === 'string').toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(mixed.where(x => x !== null).first()).toEqualTypeOf<string | number>();
  expectTypeOf(mixed.first(x => typeof x === 'number')).toEqualTypeOf<number>();
  expectTypeOf(mixed.ofType('string').first()).toEqualTypeOf<string>();
  expectTypeOf(mixed.cast(Animal).first()).toEqualTypeOf<Animal>();
});

test('what may be missing says so', () => {
  expectTypeOf(pets.firstOrDefault()).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(from([1]).firstOrDefault(0)).toEqualTypeOf<number>();
  expectTypeOf(pets.lastOrDefault(p => p.age > 1, null)).toEqualTypeOf<Pet | null>();
  expectTypeOf(pets.defaultIfEmpty().first()).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(pets.maxBy(p => p.town, anyCase)).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(pets.max(p => p.age)).toEqualTypeOf<number>();
  expectTypeOf(pets.min(p => p.town)).toEqualTypeOf<string | undefined>();
  expectTypeOf(from(['a']).min(anyCase)).toEqualTypeOf<string>();
  expectTypeOf(from([1, null]).average()).toEqualTypeOf<number | undefined>();
  expectTypeOf(pets.average(p => p.age)).toEqualTypeOf<number>();
});

test('sum is only for numbers and bigints', () => {
  expectTypeOf(from([1, null]).sum()).toEqualTypeOf<number>();
  expectTypeOf(pets.sum(p => BigInt(p.age))).toEqualTypeOf<bigint>();
  // @ts-expect-error Text cannot be added up.
  from(['a']).sum();
  // @ts-expect-error Nor can it when it is selected.
  pets.average(p => p.name);
});

test('thenBy exists only after an ordering', () => {
  expectTypeOf(pets.orderBy(p => p.age).thenBy(p => p.name, anyCase)).toHaveProperty('thenBy');
  expectTypeOf(pets).not.toHaveProperty('thenBy');
  expectTypeOf(pets.orderBy(p => p.age).take(1)).not.toHaveProperty('thenBy');
});

test('groupBy tells an element selector from a result selector', () => {
  expectTypeOf(pets.groupBy(p => p.name, anyCase).first()).toEqualTypeOf<Grouping<string, Pet>>();
  expectTypeOf(
    pets
      .groupBy(
        p => p.age,
        p => p.name,
      )
      .first(),
  ).toEqualTypeOf<Grouping<number, string>>();
  expectTypeOf(
    pets
      .groupBy(
        p => p.age,
        (age, group) => age + group.first().name,
      )
      .first(),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    pets
      .groupBy(
        p => p.age,
        p => p.age,
        (_, ages) => ages.sum(),
      )
      .first(),
  ).toEqualTypeOf<number>();
  // @ts-expect-error A comparer of text does not fit numbers.
  pets.groupBy(p => p.age, anyCase);
});

test('joins type both sides, and insist on keys of one type', () => {
  const towns = [{ name: 'Oslo' }];
  type Town = (typeof towns)[number];
  expectTypeOf(
    pets
      .join(
        towns,
        p => p.town,
        t => t.name,
        (p, t) => p.age + t.name,
      )
      .first(),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    pets
      .leftJoin(
        towns,
        p => p.town,
        t => t.name,
      )
      .first(),
  ).toEqualTypeOf<[Pet, Town | undefined]>();
  expectTypeOf(
    pets
      .rightJoin(
        towns,
        p => p.town,
        t => t.name,
        p => p,
      )
      .first(),
  ).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(
    pets
      .groupJoin(
        towns,
        p => p.town,
        t => t.name,
        anyCase,
      )
      .first(),
  ).toEqualTypeOf<Grouping<Pet, Town>>();
  const [age, name] = [(p: Pet) => p.age, (t: Town) => t.name];
  // @ts-expect-error A number never equals a string.
  pets.join(towns, age, name);
});

test('tuples, pairs and seeds are inferred', () => {
  expectTypeOf(pets.zip([1], 'a').first()).toEqualTypeOf<[Pet, number, string]>();
  expectTypeOf(pets.index().first()).toEqualTypeOf<[number, Pet]>();
  expectTypeOf(
    pets.aggregate(
      '',
      (text, p) => text + p.name,
      text => text.length,
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    pets
      .aggregateBy(
        p => p.name,
        0,
        (sum, p) => sum + p.age,
      )
      .first(),
  ).toEqualTypeOf<KeyValuePair<string, number>>();
  expectTypeOf(
    pets
      .aggregateBy(
        p => p.age,
        (): Pet[] => [],
        (all, p) => [...all, p],
      )
      .first().value,
  ).toEqualTypeOf<Pet[]>();
});

test('the collections fit where a Map or a Set is wanted', () => {
  const counts = pets.countBy(p => p.name).toDictionary();
  expectTypeOf(counts).toEqualTypeOf<Dictionary<string, number>>();
  expectTypeOf(counts.where(pair => pair.value > 1).first().key).toEqualTypeOf<string>();
  expectTypeOf(counts).toExtend<Map<string, number>>();
  expectTypeOf<HashSet<Pet>>().toExtend<Set<Pet>>();
  expectTypeOf(
    pets.toLookup(
      p => p.age,
      p => p.name,
    ),
  ).toEqualTypeOf<Lookup<number, string>>();
  // @ts-expect-error Only pairs need no key selector.
  pets.toDictionary();
});

test('fromAsync finds the element type of every kind of source', () => {
  type Numbers = AsyncEnumerable<number>;
  expectTypeOf(
    fromAsync(async function* () {
      yield Math.PI;
    }),
  ).toEqualTypeOf<Numbers>();
  expectTypeOf(fromAsync([Promise.resolve(1)])).toEqualTypeOf<Numbers>();
  expectTypeOf(fromAsync(Promise.resolve([1]))).toEqualTypeOf<Numbers>();
  expectTypeOf(fromAsync(Promise.resolve(1))).toEqualTypeOf<Numbers>();
  expectTypeOf(fromAsync(new ReadableStream<number>())).toEqualTypeOf<Numbers>();
  expectTypeOf(fromAsync(pets)).toEqualTypeOf<AsyncEnumerable<Pet>>();
  expectTypeOf(fromObservable({ subscribe(_: Observer<number>) {} })).toEqualTypeOf<Numbers>();
});

test('async callbacks are unwrapped, and a signal comes last', async () => {
  expectTypeOf(await asyncPets.select(async p => p.age).sumAsync(signal)).toEqualTypeOf<number>();
  expectTypeOf(await asyncPets.selectMany(async p => [p.name]).toArrayAsync()).toEqualTypeOf<
    string[]
  >();
  expectTypeOf(await asyncPets.maxAsync(async p => p.name, signal)).toEqualTypeOf<string>();
  expectTypeOf(await asyncPets.firstOrDefaultAsync(signal)).toEqualTypeOf<Pet | undefined>();
  expectTypeOf(
    await asyncPets.aggregateAsync(0, async (sum, p) => sum + p.age, signal),
  ).toEqualTypeOf<number>();
  expectTypeOf(await asyncPets.toDictionaryAsync(async p => p.name, anyCase, signal)).toEqualTypeOf<
    Dictionary<string, Pet>
  >();
  expectTypeOf(
    await asyncPets.toLookupAsync(
      p => p.age,
      async p => p.name,
    ),
  ).toEqualTypeOf<Lookup<number, string>>();
  expectTypeOf(
    await asyncPets
      .groupBy(
        async p => p.age,
        async (_, g) => g.count(),
      )
      .firstAsync(),
  ).toEqualTypeOf<number>();
  asyncPets.where((_pet, _index, given) => expectTypeOf(given).toEqualTypeOf<AbortSignal>());
});
