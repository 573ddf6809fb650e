// Every export of a random table is read back by a reader that is not ours.
import fc from 'fast-check';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { expect, test } from 'vitest';
import { defaultLimits } from '../snapshot/index.ts';
import { snap } from '../snapshot/testing/snap.ts';
import { needsQuotes } from '../table/text.ts';
import { toHtml } from './html/page.ts';
import { csvRows, sheetsOf, textOf } from './testing/read-back.ts';

const inheritedNames = Object.getOwnPropertyNames(Object.prototype);
const fragments = [
  ...' \t\n\r,;"\'\\|<>&*_`[]=+-@#!~aü0😀\u0001\uffff',
  '_x0041_',
  '_x0041',
  '&amp;',
  '<br>',
  ']]>',
];
const text = fc.oneof(
  fc.constantFrom(...inheritedNames, 'true', '007', '1e3', '2025-01-31'),
  fc.string({ unit: fc.constantFrom(...fragments), minLength: 1, maxLength: 6 }),
);
const number = fc.oneof(
  fc.integer(),
  fc.double({ min: 1e-300, max: 1e14, noNaN: true }),
  fc.double({ min: -1e14, max: -1e-300, noNaN: true }),
);

/** A header and its rows. A first column of row numbers keeps every row from being blank. */
const tables = fc.uniqueArray(text, { minLength: 1, maxLength: 4 }).chain(names => {
  const length = { minLength: names.length, maxLength: names.length };
  const row = fc.array(fc.oneof(text, text, number, fc.boolean(), fc.constant(null)), length);
  return fc
    .array(row, { minLength: 1, maxLength: 4 })
    .map(rows =>
      rows.map((cells, id) =>
        Object.fromEntries([['id', id], ...names.map((name, at) => [name, cells[at]])]),
      ),
    );
});

function checkTables(check) {
  const inherited = inheritedNames.map((word, id) => ({
    id,
    constructor: word,
    ['__proto__']: word,
    toString: word,
  }));
  const property = fc.asyncProperty(tables, objects =>
    check(snap(objects), [Object.keys(objects[0]), ...objects.map(Object.values)], objects),
  );
  return fc.assert(property, { seed: 15, numRuns: 100, examples: [[inherited]] });
}

const mapCells = (rows, change) => rows.map(row => row.map(change));
const oneLineEnd = value => value.replace(/\r\n?/g, '\n');

test('JSON', () =>
  checkTables(async (node, _rows, objects) => {
    expect(await textOf(node, 'json')).toBe(`${JSON.stringify(objects, null, 2)}\n`);
  }));

test.each(['csv', 'tsv'])('%s, but for the apostrophe before a formula', format =>
  checkTables(async (node, rows) => {
    const isFormula = cell => typeof cell === 'string' && /^(\s*[=+@-]|[\t\r])/.test(cell);
    const expected = mapCells(rows, cell => (isFormula(cell) ? `'${cell}` : String(cell ?? '')));
    expect(await csvRows(node, format)).toEqual(expected);
  }),
);

test('xlsx', () =>
  checkTables(async (node, rows) => {
    const [{ data }] = await sheetsOf(node);
    expect(data).toEqual(rows);
  }));

test('Markdown', () =>
  checkTables(async (node, rows) => {
    const tree = fromMarkdown(await textOf(node, 'md'), {
      extensions: [gfm()],
      mdastExtensions: [gfmFromMarkdown()],
    });
    const read = part =>
      part.type === 'html' ? '\n' : (part.value ?? part.children.map(read).join(''));
    const expected = mapCells(rows, cell => oneLineEnd(String(cell ?? '')));
    expect(tree.children[0].children.map(row => row.children.map(read))).toEqual(expected);
  }));

test('HTML, where text is quoted as on screen', () =>
  checkTables(async (root, [header, ...rows]) => {
    const html = toHtml({
      title: '',
      code: '',
      entries: [{ parts: [{ root, limits: defaultLimits }] }],
    });
    const entities = { amp: '&', lt: '<', gt: '>', quot: '"' };
    const cells = Array.from(
      html.matchAll(/<(?:th scope="col"|td(?! class="heading"))[^>]*>(.*?)<\/t[hd]>/gs),
      ([, cell]) =>
        cell
          .replaceAll('<br>', '\n')
          .replace(/<[^>]*>/g, '')
          .replace(/&(\w+);/g, (_, name) => entities[name]),
    );
    const shown = cell =>
      typeof cell === 'string' && needsQuotes(cell) ? JSON.stringify(cell) : String(cell);
    expect(cells).toEqual([...header, ...rows.flat().map(shown)].map(oneLineEnd));
  }));
