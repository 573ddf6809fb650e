import { expect, test } from 'vitest';
import { analyze } from '../analyze.ts';
import { library } from '../testing/library.ts';

const messagesOf = (source: string): string[] =>
  analyze(source, library).diagnostics.map(({ message }) => message);

test.each([
  ['var a = students[0].Shoes;', "This Student is the one of LINQ Lab's bundled data."],
  ['var a = new Student { Shoes = 1 };', "This Student is the one of LINQ Lab's bundled data."],
  [
    'void F(IEnumerable<Student> a) { } F(students); class Student { }',
    "Two types are named Student: this is the one of LINQ Lab's bundled data, not your own.",
  ],
  [
    'A.Pet a = new B.Pet(); namespace A { class Pet { } } namespace B { class Pet { } }',
    'Two types are named Pet: this is B.Pet, not A.Pet.',
  ],
  ['void F(List<int> a) { } F(Enumerable.Range(1, 2));', 'Add .ToList().'],
  ['List<int> a = ParallelEnumerable.Range(1, 2);', 'Add .ToList().'],
  ['new[] { 1 }.ForAll(n => { });', 'Call AsParallel() first.'],
  ['new[] { 1 }.AsOrdered();', 'Call AsParallel() first.'],
])('%s is told: %s', (source, advice) => {
  expect(messagesOf(source)).toEqual([expect.stringContaining(advice)]);
});

test.each([
  'using Microsoft.VisualBasic; using Microsoft.Win32;',
  'using static System.Runtime.InteropServices.JavaScript.JSType;',
  'using static System.Net.Mime.MediaTypeNames;',
])('a using that an editor added by accident is harmless: %s', using => {
  expect(messagesOf(`${using} Console.WriteLine(1);`)).toEqual([]);
});

test('what is inherited from a class that we lack is not called a mistake', () => {
  const source = `class A : System.IO.FileSystemWatcher { }
    class B : A { protected override void Dispose(bool all) => EndInit(); }`;
  expect(messagesOf(source)).toEqual([expect.stringContaining('does not run')]);
});
