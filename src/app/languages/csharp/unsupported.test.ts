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
  ['typeof(int).CustomAttributes', 'unsupported'],
  ['Type.GetType("System.Int32")', 'unsupported'],
  ['Task.Factory.StartNew(state => (int)state * 2, 3);', 'unsupported'],
  ['Task.Run(state => 2);', 'CS1593'],
  ['int n = 1; unsafe { Twice(&n); }', 'unsupported'],
  ['typeof(List<>)', 'unsupported'],
  ['typeof(Dictionary<,>.KeyCollection)', 'unsupported'],
  ['nameof(List<>)', 'runs'],
  ['List<> list = null;', 'CS7003'],
  ['global::Missing.Type value;', 'CS0400'],
  ['using static System.Net.Mime.MediaTypeNames; 1', 'runs'],
  ['using static System.Net.Mime.MediaTypeNames; Text.Plain', 'unsupported'],
  [
    'class Loop : System.ComponentModel.BackgroundWorker { void Stop() => CancelAsync(); }',
    'unsupported',
  ],
  [
    'using Microsoft.EntityFrameworkCore; class Shop : DbContext { public override void Dispose() { } }',
    'unsupported',
  ],
  ['class A { Missing next; A Next() => next.TryGet(out A a) ? a : null; }', 'CS0246'],
  [
    'interface I<T> { void F(T a); } class A : I<A> { public void F(A a) { } } class B : A, I<B> { public void F(B b) { } }',
    'unsupported',
  ],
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
