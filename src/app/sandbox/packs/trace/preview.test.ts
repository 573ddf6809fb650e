import { expect, test } from 'vitest';
import { traceSnippet } from '../../../panels/trace/testing/trace-snippet.ts';

const previews: Record<string, [label: string, text?: string]> = {
  null: ['null'],
  '10n': ['10n'],
  '"a"': ['"a"'],
  'new Date(2020, 0, 2)': ['2020-01-02'],
  'new Date(2020, 0, 2, 23, 30)': ['2020-01-02 23:30:00'],
  'new Date(NaN)': ['Invalid Date'],
  'new Set([1, 2])': ['Set of 2'],
  '[1].select(x => x)': ['(lazy query)'],
  'Array(8).fill(1)': ['[1, 1, 1, 1, 1, 1, … 2 more]'],
  '{ id: 1, title: "Dune" }': ['Dune', '{ id: 1, title: "Dune" }'],
  '{ get a() { return 1; } }': ['a: (getter)', '{ a: (getter) }'],
  'new (class Point { x = 1 })()': ['x: 1', 'Point { x: 1 }'],
  'new Grouping("k", [1, 2])': ['"k"', '"k" → [1, 2]'],
  'new RangeError("far")': ['RangeError: far'],
  'new XElement("year", 1965)': ['<year>1965</year>'],
  'new XAttribute("id", 1)': ['id="1"'],
  'XElement.parse(`<book id="1"><year>1965</year></book>`)': ['<book id="1">…</book>'],
};

test('each kind of element has a short label and a fuller text', async () => {
  const source = `[${Object.keys(previews)}].toArray().length`;
  const { stories } = await traceSnippet(source, { xml: undefined });
  const values = stories[0].columns[0].cells.map(({ value }) => value);
  expect(values.map(({ label, text }) => [label, text])).toEqual(
    Object.values(previews).map(([label, text = label]) => [label, text]),
  );
  expect(values.at(-1)?.fields).toEqual([
    ['id', '"1"'],
    ['year', '"1965"'],
  ]);
});
