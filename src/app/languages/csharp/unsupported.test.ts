import { expect, test } from 'vitest';
import { compile } from './compile.ts';
import { library } from './testing/library.ts';

function outcomeOf(source: string) {
  const compilation = compile(source, library);
  return compilation.ok ? 'runs' : compilation.errors.map(({ kind, code }) => kind ?? code).join();
}

test.each([
  ['new List<int>().FindLastIndex(0, n => true);', 'unsupported'],
  ['new List<int>().FindLastIndex("0", n => true);', 'CS1501'],
  ['new int[1].GetValue(new[] { 0 });', 'unsupported'],
  ['new int[1].GetValue("0");', 'CS1503'],
  ['new System.Collections.DictionaryEntry(1, 2).Deconstruct(out _, out _);', 'unsupported'],
  ['var entry = new System.Collections.DictionaryEntry(1, 2); entry.Key = 3;', 'unsupported'],
  ['new List<int>().Count = 3;', 'CS0200'],
  ['new System.Net.Sockets.TcpClient();', 'unsupported'],
  ['new System.Net.Sockets.TcpKlient();', 'CS0234'],
])('what .NET has and we lack is told from a mistake: %s', (source, outcome) => {
  expect(outcomeOf(source)).toBe(outcome);
});

const where = (count: number) => `new[] { 1 }${'.Where(n => n > 0)'.repeat(count)}.Count()`;

test.each([
  [where(500), 'runs'],
  [where(20_000), 'unsupported'],
  [`${'('.repeat(5000)}1${')'.repeat(5000)}`, 'unsupported'],
])('long chains run, and endless ones are refused by name (%#)', (source, outcome) => {
  expect(outcomeOf(source)).toBe(outcome);
});
