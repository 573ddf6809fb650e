// A toy language, in which a character, an enum and an amount of money are all plain numbers.
import { expect, test } from 'vitest';
import { chartOfTable } from '../chart/from-table.ts';
import { csvRows, sheetsOf, textOf } from '../export/testing/read-back.ts';
import { sizeLabel, typeLabel } from '../table/heading.ts';
import { fullName, tableOf } from '../table/layout.ts';
import { previewText } from '../table/preview.ts';
import { sortRows } from '../table/sorting.ts';
import { numericColumns } from '../table/statistics.ts';
import { type LanguageDescriber, TypedValue } from './index.ts';
import { captureLive, counter } from './testing/snap.ts';

const typed = (value, type) => new TypedValue(value, type);
const scalar = (form, value, more = {}) => ({ kind: 'scalar', form, text: value, value, ...more });

/** A type is a function that describes the values of that type. */
const describer: LanguageDescriber<(value: unknown) => never> = (value, type) =>
  value === null ? undefined : type?.(value);

const char = code => {
  const letter = String.fromCharCode(code);
  return scalar('label', letter, { text: `'${letter}'`, sortKey: code });
};
const size = index => scalar('label', ['Small', 'Large'][index], { sortKey: index });
const cents = count => scalar('number', String(count).replace(/\d\d$/, '.$&'));
const date = iso => scalar('date', iso);
const hours = count => scalar('duration', `${count}:00:00`, { ms: count * 3_600_000 });
const record =
  (type, fields, kind = 'object') =>
  value => ({
    kind,
    type,
    keys: Object.keys(fields),
    read: key => typed(value[key], fields[key]),
  });
const list = (type, element) => values => ({
  kind: 'sequence',
  type,
  count: values.length,
  elements: {
    *[Symbol.iterator]() {
      for (const value of values) yield typed(value, element);
    },
  },
});

const captured = (value, type, limits = {}) => captureLive(typed(value, type), limits, describer);
const snap = (value, type, limits = {}) => captured(value, type, limits).root();

const shirt = record('Shirt', { Code: char, Size: size, Price: cents, Made: date, Worn: hours });
const shirts = snap(
  [
    {
      Worn: 26,
      Made: '2025-01-31T19:00:00.0000002',
      Price: 900719925474099302n,
      Size: 1,
      Code: 97,
    },
    { Worn: 9, Made: '2025-01-31T19:00:00.0000001', Price: 900719925474099301n, Size: 0, Code: 66 },
    { Worn: 3, Made: '2025-01-31', Price: -1250n, Size: null, Code: 65 },
  ],
  list('List<Shirt>', shirt),
);

test('types have their own names, and properties their declared order', () => {
  expect(`${typeLabel(shirts)} ${sizeLabel(shirts)}`).toBe('List<Shirt> 3 items');
  expect(
    tableOf(shirts).columns.map(column => `${column.name} ${previewText(column.cellAt(2))}`),
  ).toEqual(["Code 'A'", 'Size null', 'Price -12.50', 'Made 2025-01-31', 'Worn 3:00:00']);
});

test('each scalar sorts by its value, exactly, and not by its text', () => {
  for (const column of tableOf(shirts).columns) {
    expect(sortRows(column, 3, 'ascending'), column.name).toEqual([2, 1, 0]);
  }
});

test('an exact number is aligned, summed and charted as a number', () => {
  const summary = { total: '18014398509481973.53', average: '6004799503160657.84' };
  expect(numericColumns(shirts)).toEqual([
    undefined,
    undefined,
    { decimals: 2, summary },
    undefined,
    undefined,
  ]);
  const chart = chartOfTable(shirts, { type: 'line', label: 'Made', value: 'Price' });
  expect(chart.points[0]).toEqual({ x: +new Date(2025, 0, 31), y: -12.5 });
});

test('scalars are exported by their values', async () => {
  expect((await csvRows(shirts)).slice(2)).toEqual([
    ['B', 'Small', '9007199254740993.01', '2025-01-31 19:00:00.0000001', '9:00:00'],
    ['A', '', '-12.50', '2025-01-31', '3:00:00'],
  ]);
  expect(await textOf(shirts, 'json')).toContain('"Price": 9007199254740993.01,');
  const [{ data }] = await sheetsOf(shirts);
  expect(data[2][2], 'Excel would round it').toBe('9007199254740993.01');
  expect(data[3].slice(0, 4)).toEqual(['A', null, -12.5, new Date('2025-01-31T00:00Z')]);
});

test('dictionaries, lookups and tuples have their usual forms', () => {
  const dictionary = entries => ({
    kind: 'dictionary',
    type: 'Dictionary<char, Size>',
    elements: entries.map(([key, value]) => [typed(key, char), typed(value, size)]),
  });
  expect(previewText(snap([[97, 1]], dictionary))).toBe("Dictionary<char, Size> ['a' → Large]");

  const grouping = ([key, ...elements]) => ({
    kind: 'grouping',
    type: 'Group',
    key: typed(key, size),
    elements,
  });
  const lookup = snap([[0, 'x', 'y']], list('Lookup<Size, string>', grouping));
  expect(sizeLabel(lookup)).toBe('1 group');
  expect(tableOf(lookup).columns.map(column => previewText(column.cellAt(0)))).toEqual([
    'Small',
    '2',
    'Group Small → ["x", "y"]',
  ]);

  const tuples = snap(
    [{ Letter: 97, Item2: 1 }],
    list('Pairs', record('(char, int)', { Letter: char, Item2: undefined }, 'tuple')),
  );
  expect(previewText(tuples)).toBe("Pairs [('a', 1)]");
  expect(tableOf(tuples).columns.map(fullName)).toEqual(['Letter', 'Item2']);
});

test('limits, failures and async sequences work as for JavaScript', async () => {
  const { log, numbers, asyncNumbers } = counter();
  expect(snap(numbers(), list('Chars', char), { rows: 2 }).end).toEqual({
    kind: 'cut',
    cut: 'rows',
  });
  expect(log).toEqual({ pulled: 3, closed: 1 });

  const error = new Error('torn');
  const torn = {
    [Symbol.iterator]() {
      throw error;
    },
  };
  expect(captured(torn, list('Chars', char)).failure).toEqual({ error });

  const stream = captured(
    asyncNumbers(),
    elements => ({ kind: 'asyncSequence', type: 'Stream', elements }),
    { rows: 2 },
  );
  await stream.settled;
  expect(stream.root()).toMatchObject({ type: 'Stream', items: [3, 4] });
});

test('a cycle is found through the wrappers, and a faulty scalar spoils only its cell', () => {
  const link = record('Link', { Next: value => link(value), Made: date });
  const loop = { Made: 'yesterday' };
  expect(snap(Object.assign(loop, { Next: loop }), link).values).toMatchObject([
    { kind: 'cycle', type: 'Link' },
    { kind: 'thrown', error: { message: expect.stringContaining('yesterday') } },
  ]);
});
