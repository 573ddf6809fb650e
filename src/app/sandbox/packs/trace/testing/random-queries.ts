import fc from 'fast-check';

/** Sources, callbacks and comparers that log all that is done to them. */
export const prelude = `
let log = [];
const text = value => JSON.stringify(value, (_, v) => v instanceof Enumerable ? ['sequence', v.key, ...v] : v);
const spy = (name, f) => Object.defineProperty(
  (...args) => (log.push(name + text(args)), f(...args)), 'length', { value: f.length });
const n = x => typeof x === 'number' ? x : text(x ?? null).length;
const even = spy('even', x => n(x) % 2 === 0), small = spy('small', x => n(x) < 6);
const key = spy('key', x => n(x) % 3), twice = spy('twice', x => n(x) * 2);
const add = spy('add', (a, b) => n(a) + n(b)), compare = spy('compare', (a, b) => n(a) - n(b));
const risky = spy('risky', x => { if (n(x) === 4) throw new Error('four'); return x; });
const slow = spy('slow', async x => (await 0, risky(x)));
const alike = { equals: spy('equals', (a, b) => n(a) % 4 === n(b) % 4), hashCode: spy('hash', x => n(x) % 2) };
function* pulls(items) {
  log.push('open');
  try { for (const item of items) { log.push('pull ' + item); yield item; } } finally { log.push('close'); }
}
async function* ticks(items) { for (const item of pulls(items)) yield await item; }
function read(query, limit) {
  const items = [];
  for (const item of query) if (items.push(item) === limit) break;
  return items;
}
async function readAsync(query, limit) {
  const items = [];
  for await (const item of query) if (items.push(item) === limit) break;
  return items;
}
async function check(query) {
  log = [];
  const outcome = await query().then(text, error => error.name + ': ' + error.message);
  console.log(outcome + ' after ' + log.join());
}
`;

const list = (text: string) => fc.constantFrom(...text.trim().split(/\s*[;\n]\s*/));

const numbers = fc.array(fc.nat(9), { maxLength: 7 }).map(items => `[${items}]`);

const syncSource = fc
  .tuple(
    list(`$; $; from($); new Set($); pulls($); from(() => pulls($)); Enumerable.range(1, 6)
      Enumerable.range(0, 20).select(x => (x * 7) % 11).toArray()
      $.toLookup(key); $.toHashSet(); $.groupBy(key).firstOrDefault(from($))
      Enumerable.infiniteSequence(0, 1).take(9)`),
    numbers,
  )
  .map(([form, items]) => `from(${form.replaceAll('$', items)})`);

const lazy = list(`
  where(even); where(small); select(twice); select(risky); select(add); index(); ofType('number')
  cast('number'); selectMany(x => pulls([n(x), 1])); selectMany(x => [1, 2].select(twice), add)
  take(0); take(2); take(4); skip(1); skip(3); take({ start: 1, end: fromEnd(1) }); takeLast(2)
  take({ start: fromEnd(3) }); skipLast(1); takeWhile(small); skipWhile(small); chunk(2)
  append(4); prepend(1); defaultIfEmpty(7); concat($); reverse(); distinct(); distinct(alike)
  distinctBy(key); union($); unionBy($, key); except($, alike); exceptBy($, key); intersect($)
  intersectBy($, key); zip($); zip($, add); zip($, [1, 2, 3]); order(compare); orderDescending(compare)
  orderBy(key, compare); orderBy(twice, compare).skip(1).take(2); orderByDescending(risky, compare)
  orderBy(key).skip(2).skip(1).take(3).skip(1); order(compare).take(3).skip(4); orderBy(n).skip(0)
  orderBy(key).thenBy(twice, compare); orderBy(even).thenByDescending(key, compare).thenBy(n)
  groupBy(key); groupBy(key, twice); groupBy(n, alike); groupBy(key, add); groupBy(key, twice, add)
  countBy(key); aggregateBy(key, 0, add); aggregateBy(key, twice, add); join($, key, key, add)
  join($, n, n, alike); leftJoin($, key, twice); rightJoin($, key, key, add); fullJoin($, key, twice)
  groupJoin($, key, key); groupJoin($, key, key, add); pipe(q => q.where(small))`);

const immediate = list(`
  toArray(); toList(); count(); count(even); longCount(); first(); first(even); firstOrDefault(9)
  last(); last(even); lastOrDefault(small, 0); single(); singleOrDefault(even); elementAt(1)
  elementAtOrDefault(fromEnd(2)); any(); any(even); all(small); contains(3, alike); sum(twice)
  average(n); min(key); max({ compare }); minBy(key); maxByWithTies(key, compare); aggregate(add)
  aggregate(0, add, twice); toDictionary(n, twice); toHashSet(alike); toLookup(key, twice)
  forEach(risky); sequenceEqual($); toOutput({ write: twice })`);

const withSecond = (call: fc.Arbitrary<string>) =>
  fc
    .tuple(call, syncSource, list(`; .where(small); .orderBy(key, compare)`))
    .map(([text, second, more]) => `.${text.replace('$', second + more)}`);

const chain = (source: fc.Arbitrary<string>, call: fc.Arbitrary<string>) =>
  fc
    .tuple(source, fc.array(withSecond(call), { maxLength: 4 }))
    .map(([start, calls]) => start + calls.join(''));

export const syncQuery = fc
  .tuple(
    chain(syncSource, fc.oneof({ arbitrary: lazy, weight: 20 }, list('asEnumerable()'))),
    withSecond(immediate),
    list(`q$; q$; q$; [q$, q$]; [read(q, 2), q$]; [q.tryGetNonEnumeratedCount(), [...q], q$]`),
  )
  .map(([query, end, use]) => `(q => ${use.replaceAll('$', end)})(${query})`);

const asyncSource = fc.oneof(
  syncSource.map(source => `${source}.select(twice).toAsyncEnumerable()`),
  numbers.map(items => `fromAsync(ticks(${items}))`),
  numbers.map(items => `fromAsync(() => ticks(${items}))`),
);

export const asyncQuery = fc
  .tuple(
    chain(asyncSource, fc.oneof({ arbitrary: lazy, weight: 5 }, list('select(slow); where(slow)'))),
    withSecond(immediate.map(call => call.replace('(', 'Async('))),
    list(`q$; q$; [await q$, await q$]; [await readAsync(q, 2), await q$]`),
  )
  .map(([query, end, use]) => `(async q => ${use.replaceAll('$', end)})(${query})`);
