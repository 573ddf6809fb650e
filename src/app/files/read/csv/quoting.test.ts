import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { columnOf, read, readAfterPressing } from '../../testing/read.ts';
import { splitRows } from './split-rows.ts';

/** A table with the cell in its middle column and middle row. */
const tableWith = (cell: string, delimiter = ','): string =>
  [
    ['id', 'text', 'n'],
    [1, 'first', 5],
    [2, cell, 6],
    [3, `"last${delimiter} quoted"`, 8],
  ]
    .map(row => row.join(delimiter))
    .join('\n');

describe.each([',', ';'])('between %j', delimiter => {
  test.each([
    ['"Pro" keyboard', '"Pro" keyboard'],
    ['"A" and "B"', '"A" and "B"'],
    ['"5" nails', '"5" nails'],
    ['"Yes, sir" he said', '"Yes, sir" he said'],
    ['"so it begins', '"so it begins'],
    ['"Monitor 27" black"', 'Monitor 27" black'],
    ['"Monitor 27""', 'Monitor 27"'],
    ['"He said "no", twice"', 'He said "no", twice'],
    ['"say "hi""', 'say "hi"'],
    ['""Pro" keyboard"', '"Pro" keyboard'],
  ])('%s is read with a note that names its line', async (cell, text) => {
    const table = await read(tableWith(cell, delimiter));
    expect(columnOf(table, 'text')).toEqual(['first', text, `last${delimiter} quoted`]);
    expect(columnOf(table, 'n')).toEqual([5, 6, 8]);
    expect(table.notes).toEqual([expect.stringContaining('on line 3')]);
  });

  test.each([
    ['Monitor 27" black', 'Monitor 27" black'],
    [String.raw`"a \"big\" box, red"`, 'a "big" box, red'],
    [String.raw`"27\""`, '27"'],
    [String.raw`"\"C:\\new\" in C:\temp"`, String.raw`"C:\new" in C:\temp`],
    [`one\\${delimiter} two`, `one${delimiter} two`],
    ['"C:\\data\\"', 'C:\\data\\'],
    ['C:\\data\\', 'C:\\data\\'],
    [String.raw`"{""a"":""x\""y""}"`, String.raw`{"a":"x\"y"}`],
    ["'s-Hertogenbosch", "'s-Hertogenbosch"],
    ["'quoted'", "'quoted'"],
    ['"Main St 1, Flat 2\nLeeds, Yorkshire, UK"', 'Main St 1, Flat 2\nLeeds, Yorkshire, UK'],
  ])('%s needs no note', async (cell, text) => {
    const table = await read(tableWith(cell, delimiter));
    expect(columnOf(table, 'text')).toEqual(['first', text, `last${delimiter} quoted`]);
    expect(table.notes).toEqual([]);
  });
});

test('an escape is found also far down a file', async () => {
  const table = await read(`id,text\n${'7,"plain, quoted text"\n'.repeat(6000)}2,"a \\"b\\", c"`);
  expect(columnOf(table, 'text').at(-1)).toBe('a "b", c');
});

test.each([
  ["id,name\n1,'Lee, Ann'\n2,Bob", ['Lee, Ann', 'Bob']],
  ["'id','name'\n'1','O''Brien'\n'2','Bob'", ["O'Brien", 'Bob']],
  ["'id';'name'\n1;'O\\'Brien'\n2;'a \"b\"'", ["O'Brien", 'a "b"']],
  ["id,name\n1,'O'Brien'\n2,'Bob'", ["O'Brien", 'Bob']],
  ["'id','name','a;b'\n1,'x;y',z\n2,'z;w',z", ['x;y', 'z;w']],
])('single quotes enclose the cells of %j', async (text, names) => {
  const table = await read(text);
  expect(columnOf(table, 'name')).toEqual(names);
  expect(table.notes[0]).toBe('Single quotes were taken to enclose cells.');
});

test('apostrophes that keep zeros are no quotes', async () => {
  const table = await read("zip,owner\n'01067,Jones'\n'04109,Lee");
  expect(columnOf(table, 'zip')).toEqual(["'01067", "'04109"]);
});

test('tab-separated text with a stray quote has no quoting at all', async () => {
  const text = 'id\ttext\n1\t"Hello"\n2\t"Pro" keyboard\n3\t""\n4\tx\n5\t"the end';
  const table = await read(text);
  expect(columnOf(table, 'text')).toEqual(['"Hello"', '"Pro" keyboard', '""', 'x', '"the end']);
  expect(table.notes).toEqual([expect.stringMatching(/^All quotes were kept.* line 3/)]);
  expect((await read(text, 'a.csv', table.settings)).value).toEqual(table.value);
});

test('cells that a spreadsheet copied keep their line breaks', async () => {
  const table = await read('address\tn\n"Main St 1\nLeeds"\t1\nYork\t2');
  expect(columnOf(table, 'address')).toEqual(['Main St 1\nLeeds', 'York']);
  expect(table.notes).toEqual([]);
});

describe('a stray quote never swallows rows in silence', () => {
  test.each([
    ['id,text\n1,"so it begins\n2,goes on\n3,and ends"\n4,last', 4],
    ['id,text,n\n1,",5\n2,b,6\n3,",8', 3],
    ['id;text\n1;"open\n2;TV 27"\n3;last', 3],
    ['who\ttext\nAnn\t"so it begins\nBob\tand ends"', 2],
    ['a,b\r\n1,2\r\n3,"x\r\n4,5', 3],
  ])('%j has %i rows', async (text, length) => {
    const { value, notes } = await read(text);
    expect(value).toHaveLength(length);
    expect(notes[0]).toMatch(/line [23]/);
  });

  test.each([
    ['who,text\nAnn,"so it begins\nBob,goes on\nEve,and ends"', 1, 3],
    ['id,text,n\n1,"so it begins,5\n2,short\n3,and ends",6', 1, 3],
    ['id,text\n1,"two\nlines"\n2,"so it begins\n3,and ends"', 2, 4],
    ['text\n"so it begins\nand ends"\nlast', 2, 3],
  ])('%j offers both readings', async (text, asCell, asRows) => {
    expect((await read(text)).value).toHaveLength(asCell);
    expect((await readAfterPressing('Read each line as a row', text)).value).toHaveLength(asRows);
  });

  test('and rows can be made one cell again', async () => {
    const { value } = await readAfterPressing('Read them as one row', 'id,x\n1,"a\n2,b"');
    expect(value).toEqual([{ id: 1, x: 'a\n2,b' }]);
  });
});

test.each([
  ['id,"tags (a;b)"\n1,"x;y"\n2,"z;w"', ','],
  ['"a;b",id\n"x;y",1\n"z;w",2', ','],
  ['List\nid,"a|b",n\n1,"x|y",3\n2,"z|w"', ','],
  ['id;"Lee, Ann"\n1;"x,y"\n2;"z,w"', ';'],
  ['id,"a\tb"\n1,"x\ty"', ','],
  ['Name;Preis, netto\nTee;1,5\nMilch;2,5', ';'],
])('%j is split at %j', async (text, delimiter) => {
  expect((await read(text)).settings.delimiter).toBe(delimiter);
});

test('two separators that fit equally well get a note', async () => {
  const text = 'id,tags (a;b)\n1,x;y\n2,z;w';
  expect((await read(text)).notes).toEqual([
    'The rows were split at commas, but semicolons would fit too.',
  ]);
  expect(columnOf(await readAfterPressing('Split at semicolons', text), 'b)')).toEqual(['y', 'w']);
});

const dialect = {
  delimiter: ',',
  quote: '"',
  hasBackslashEscapes: false,
  hasMultilineCells: true,
} as const;
const anyText = fc.string({ unit: fc.constantFrom(...'a1,"\'\\\n ') });

test('well-formed text is split as it was written', () => {
  const row = fc.array(anyText, { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(row), fc.boolean(), (rows, quotes) => {
      const split = splitRows(Papa.unparse(rows, { quotes, newline: '\n' }), dialect);
      expect(split.rows).toEqual(rows.map(cells => cells.map(cell => cell.trim())));
      expect(split.faults).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('no letter of any text is lost', () => {
  const lettersOf = (text: string): string => text.replace(/\W/g, '');
  fc.assert(
    fc.property(anyText, fc.boolean(), fc.boolean(), (text, escapes, hasMultilineCells) => {
      const varied = { ...dialect, hasBackslashEscapes: escapes, hasMultilineCells };
      expect(lettersOf(splitRows(text, varied).rows.join())).toBe(lettersOf(text));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
