import { expect, test } from 'vitest';
import { picture, traceSnippet } from './testing/trace-snippet.ts';
import { plainText } from './wording.ts';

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
  const { timelines } = await traceSnippet(source, { xml: undefined });
  const values = timelines[0].columns[0].cells.map(({ value }) => value);
  expect(values.map(({ label, text }) => [label, text])).toEqual(
    Object.values(previews).map(([label, text = label]) => [label, text]),
  );
  expect(values.at(-1)?.fields).toEqual([
    { name: 'id', label: '"1"', text: 'id: "1"' },
    { name: 'year', label: '"1965"', text: 'year: "1965"' },
  ]);
});

const lastColumns: Record<string, string> = {
  'employees.take(3).groupBy(e => ({ id: e.departmentId, gender: e.gender }))':
    '{ 1, "Male" } { 1, "Female" } { 2, "Male" }',
  'employees.take(2).countBy(e => ({ name: e.name, isOld: e.age > 29 }))':
    '{ "John", true } → 1 { "Jane", false } → 1',
  'employees.take(2).groupBy(e => [e.departmentId, e.gender])': '[1, "Male"] [1, "Female"]',
  'concerts.take(2)': '{ 1, 53, 1979 } { 1, 74, 1980 }',
  'students.take(1).selectMany(s => s.subjects, (s, subject) => ({ name: s.name, subject }))':
    'John · Maths John · Physics',
  'from s in students.take(1) from x in s.subjects where x select { s, x }':
    '{ John, "Maths" } { John, "Physics" }',
  '[1, 2].select(n => ({ a: 0, b: 0, c: n, d: 0, e: 0 }))': 'c: 1 c: 2',
  '[1, 2].select(n => ({ name: "Ann", pet: { age: n } }))': 'Ann · pet: age: 1 Ann · pet: age: 2',
  '[1, 1].select(n => ({ name: "Ann", n }))': 'Ann Ann',
  '["a", "b"].select(t => new XElement("book", new XElement("title", t)))':
    'a · <book>…</book> b · <book>…</book>',
};

test('labels tell the rows of a query apart, and a key shows all of its parts', async () => {
  const source = Object.keys(lastColumns).map(query => `dump(${query});`);
  const { timelines } = await traceSnippet(source.join('\n'), { xml: undefined });
  expect(timelines.map(timeline => picture(timeline).at(-1))).toEqual(Object.values(lastColumns));
  expect(timelines[0].columns[2].cells[0].value.group).toEqual({ members: ['John'], size: 1 });
  expect(timelines[0].steps.map(({ text }) => plainText(text))).toContain(
    'groupBy puts Jane in the group with the key { 1, "Female" }.',
  );
});
