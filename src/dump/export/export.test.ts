import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { Enumerable, from } from '../../engine/index.ts';
import { XDocument } from '../../engine/xml/index.ts';
import { addDescriber, defaultLimits } from '../snapshot/index.ts';
import { snap } from '../snapshot/testing/snap.ts';
import { describeXml } from '../snapshot/xml.ts';
import { idOf, tableOf } from '../table/layout.ts';
import { rememberSort } from '../table/row-order.ts';
import { formatsOf, toFile } from './formats.ts';
import { toHtml } from './html/page.ts';
import { omissionsOf } from './omissions.ts';
import { csvRows, sheetsOf, textOf } from './testing/read-back.ts';

const text = (value, format, notes = []) => textOf(snap(value), format, notes);
const workbook = (value, title = 'T', notes = []) => sheetsOf(snap(value), title, notes);

describe('CSV', () => {
  test('has the columns on screen, and nested values as JSON', async () => {
    const rows = [
      { a: 'x,"y"\nz', b: -1.5, c: [1, { d: 2n }] },
      { a: null, b: -2n, e: new Date(2025, 0, 2) },
    ];
    expect(Papa.parse((await text(rows, 'csv')).trimEnd()).data).toEqual([
      ['a', 'b', 'c', 'e'],
      ['x,"y"\nz', '-1.5', '[1,{"d":"2"}]', ''],
      ['', '-2', '', '2025-01-02'],
    ]);
    expect(
      await text(
        from([1, 3]).groupBy(n => ({ odd: n % 2 })),
        'csv',
      ),
    ).toBe('key.odd,count,items\r\n1,2,"[1,3]"\r\n');
    expect(await text({ a: 1 }, 'tsv')).toBe('key\tvalue\r\na\t1\r\n');
  });

  test.each(['=1+1', '+1', '-1', '@A1', '\t=1', ' =1', '=1\n+1'])(
    '%j is no formula, in a cell or a header',
    async formula => {
      expect(
        Papa.parse((await text([{ [formula]: formula }], 'csv')).trimEnd(), { delimiter: ',' })
          .data,
      ).toEqual([[`'${formula}`], [`'${formula}`]]);
    },
  );

  test('keeps a row that is only null, and quotes other separators', async () => {
    expect(await text([null, 'a;=1'], 'csv')).toBe('value\r\n""\r\n"a;=1"\r\n');
  });

  test('starts with a byte order mark in a file', async () => {
    const { content } = await toFile(snap([1]), 'csv', 'T', { notes: [] });
    expect([...new Uint8Array(await content.arrayBuffer()).slice(0, 3)]).toEqual([
      0xef, 0xbb, 0xbf,
    ]);
  });
});

test('JSON keeps the nesting, and spells out what it has no form for', async () => {
  const value = [{ ['__proto__']: 1, n: NaN, groups: from([1]).groupBy(n => n) }];
  expect(JSON.stringify(JSON.parse(await text(value, 'json')))).toBe(
    '[{"__proto__":1,"n":"NaN","groups":[{"key":1,"items":[1]}]}]',
  );
});

test('Markdown escapes its markup, aligns numbers, and has the notes', async () => {
  expect(await text([{ 'a|b': '<b>\\|\n*', n: 10 }], 'md', ['Cut.'])).toBe(
    String.raw`| a\|b            |   n |
| --------------- | --: |
| \<b\>\\\|<br>\* |  10 |

Cut.
`,
  );
});

describe('xlsx', () => {
  test('keeps types, and text as text', async () => {
    const row = {
      f: '=1+1',
      zip: '01067',
      pad: ' <b>& ',
      n: -1.5,
      id: 12345678901234567890n,
      ok: true,
      none: null,
      nan: NaN,
      at: new Date(2025, 2, 31, 12),
      old: new Date(1815, 11, 10),
    };
    expect(await workbook([row], "'a/b: [c]?'")).toEqual([
      {
        sheet: 'a b   c',
        data: [
          Object.keys(row),
          [
            '=1+1',
            '01067',
            ' <b>& ',
            -1.5,
            '12345678901234567890',
            true,
            null,
            'NaN',
            new Date(Date.UTC(2025, 2, 31, 12)),
            '1815-12-10',
          ],
        ],
      },
    ]);
  });

  test('lists what was cut on a second sheet', async () => {
    const [table, cuts] = await workbook([{ list: Array(900).fill('x'.repeat(50)) }], 'T', [
      'Cut.',
    ]);
    expect(table.data[1][0]).toHaveLength(32_767);
    expect(cuts.data).toEqual([['Cut.'], [expect.stringContaining('32,767 characters: 1 cell')]]);
  });
});

describe('omissions', () => {
  const of = value => omissionsOf(snap(value), defaultLimits);

  test('a whole table has none', () => expect(of([{ a: [1] }])).toEqual({ notes: [] }));

  test('a cut one says how to get the rest', () => {
    expect(of(Enumerable.range(0, 3000))).toEqual({
      notes: [
        "It holds only the first 1,000 of 3,000 items. To get the rest, raise the limit: dump('Title', { rows: 3000 }).",
      ],
      higherLimits: { rows: 1_000_000, depth: 5 },
    });
  });

  test('cuts inside cells count', () => {
    expect(of([{ a: Enumerable.range(0, 3000) }]).notes[0]).toContain(
      'inside it stop at the row limit',
    );
    expect(of([{ a: 'x'.repeat(20_000) }]).notes[0]).toContain('size limit');
    expect(of([[[[[[[1]]]]]]]).higherLimits).toEqual({ rows: 1000, depth: 10 });
  });

  test('no other run is offered for what has no end', () => {
    expect(of(Enumerable.infiniteSequence(1, 1))).toEqual({
      notes: [expect.stringContaining('take')],
    });
    expect(of(from([1, 0]).select(n => n || n.a.b))).toEqual({
      notes: [expect.stringContaining('then an error')],
    });
  });
});

test('HTML holds every row, says what was cut, and leaves text as text', () => {
  const tag = '<img src=x>';
  const snapshot = value => ({ root: snap(value), limits: defaultLimits });
  const html = toHtml({
    title: tag,
    code: tag,
    entries: [
      {
        title: tag,
        parts: [
          tag,
          snapshot([
            { [tag]: tag, list: [tag], error: new Error(tag), map: new Map([[tag, { [tag]: 1 }]]) },
          ]),
        ],
      },
      { parts: [snapshot(Enumerable.range(0, 1500))] },
    ],
  });
  expect(html).not.toContain('<img');
  expect(html).toContain('<h2>&lt;img src=x&gt;</h2>');
  expect(html).toContain('>999</td>');
  expect(html).toContain('first 1,000 of 1,500 items. To get the rest');
});

test('every format keeps the order on screen, in nested tables too', async () => {
  const root = snap([
    { n: 1, parts: [5, 6] },
    { n: 2, parts: [] },
  ]);
  for (const node of [root, root.items[0][2]]) {
    rememberSort(node, { column: idOf(tableOf(node).columns[0]), direction: 'descending' });
  }
  expect(await csvRows(root)).toEqual([
    ['n', 'parts'],
    ['2', '[]'],
    ['1', '[6,5]'],
  ]);
  expect(JSON.parse(await textOf(root, 'json'))).toEqual([
    { n: 2, parts: [] },
    { n: 1, parts: [6, 5] },
  ]);
  const html = toHtml({
    title: '',
    code: '',
    entries: [{ parts: [{ root, limits: defaultLimits }] }],
  });
  expect(html.match(/(?<=<td class="number">)\d/g)).toEqual(['2', '1', '6', '5']);
});

test.each(['csv', 'xlsx', 'json', 'md'])(
  '%s reports progress, and can be cancelled',
  async format => {
    const node = snap(Enumerable.range(0, 8000), { rows: 8000 });
    const controller = new AbortController();
    const fractions = [];
    const onProgress = fraction => fractions.push(fraction) === 2 && controller.abort('enough');
    const control = { signal: controller.signal, onProgress };
    await expect(toFile(node, format, 'T', { notes: [], control })).rejects.toBe('enough');
    expect(fractions).toEqual([0.25, 0.5]);
  },
);

test('rows stay whole and in order from one batch to the next', async () => {
  const numbers = Enumerable.range(0, 4001).toArray();
  const node = snap(numbers, { rows: 5000 });
  expect((await csvRows(node)).slice(1).map(Number)).toEqual(numbers);
  expect((await sheetsOf(node))[0].data.slice(1).flat()).toEqual(numbers);
  expect(JSON.parse(await textOf(node, 'json'))).toEqual(numbers);
});

test('text is saved as it is, and XML with the encoding that the file has', async () => {
  addDescriber(describeXml);
  const saved = async value => {
    const node = snap(value);
    const { content } = await toFile(node, formatsOf(node).files[0], 'T', { notes: [] });
    return [content.type, await content.text()];
  };
  expect(await saved('=1\n"ü" ')).toEqual(['text/plain;charset=utf-8', '=1\n"ü" ']);
  expect(
    await saved(XDocument.parse('<?xml version="1.0" encoding="utf-16"?><a>ü &amp;</a>')),
  ).toEqual([
    'application/xml;charset=utf-8',
    '<?xml version="1.0" encoding="utf-8"?>\n<a>ü &amp;</a>',
  ]);
});
