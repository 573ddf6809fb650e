import { describe, expect, it } from 'vitest';
import { applyEdits } from '../edits.ts';
import { service } from '../testing/ask.ts';

function fixed(source: string, title = /./): string | undefined {
  const [problem] = service.problems(source).filter(({ severity }) => severity === 'error');
  const fixes = service.fixes(source, problem);
  expect(problem.hasFixes).toBe(fixes.length > 0);
  const fix = fixes.find(fix => title.test(fix.title));
  return fix && applyEdits(source, fix.edits);
}

const errorsIn = (source = ''): string[] =>
  service
    .problems(source)
    .flatMap(({ severity, message }) => (severity === 'warning' ? [] : message));

describe('fixes', () => {
  it.each([
    ['movies.where(m => true)', 'movies.Where(m => true)'],
    ['Console.WritLine();', 'Console.WriteLine();'],
    ['var total = 1; totl++;', 'var total = 1; total++;'],
    ['new list<int>()', 'new List<int>()'],
    ['// Note\nnew StringBuilder()', '// Note\nusing System.Text;\n\nnew StringBuilder()'],
    [
      'using System;\nRegex.Escape("")',
      'using System;\nusing System.Text.RegularExpressions;\nRegex.Escape("")',
    ],
    ['List<char> a = "a".Skip(1);', 'List<char> a = "a".Skip(1).ToList();'],
    ['char[] a = "a".Skip(1);', 'char[] a = "a".Skip(1).ToArray();'],
    ['List<char> a = from c in "a" select c;', 'List<char> a = (from c in "a" select c).ToList();'],
    [
      'F("a".Skip(1)); void F(List<char> a) { }',
      'F("a".Skip(1).ToList()); void F(List<char> a) { }',
    ],
    ['"a".Skip(1).ForEach(c => { });', '"a".Skip(1).ToList().ForEach(c => { });'],
    ['var a = "a".Skip(1); a.Add(\'b\');', 'var a = "a".Skip(1).ToList(); a.Add(\'b\');'],
    ['var a = "a".Skip(1); a[0].Dump();', 'var a = "a".Skip(1).ToList(); a[0].Dump();'],
  ])('mend %s', (source, expected) => {
    expect(fixed(source)).toBe(expected);
    expect(errorsIn(expected)).toEqual([]);
  });

  it('add to no list that would be thrown away', () => {
    expect(fixed('void F(IEnumerable<int> a) { a.Add(1); }')).toBeUndefined();
  });
});

describe('a missing class', () => {
  function written(source: string): string | undefined {
    const result = fixed(source, /^Write/);
    expect(errorsIn(result)).toEqual([]);
    return result
      ?.slice(source.length)
      .replaceAll(' { get; set; }', ';')
      .replaceAll('public ', '')
      .replace(/\s+/g, ' ')
      .trim();
  }

  it('is written in the usual style', () => {
    expect(fixed('new Pupil { Id = 1 }', /^Write/)).toBe(
      'new Pupil { Id = 1 }\n\npublic class Pupil\n{\n    public int Id { get; set; }\n}\n',
    );
  });

  it.each([
    [
      'new Student { StudentID = 1, StudentName = "Ann" }',
      'class Student { int StudentID; string StudentName; }',
    ],
    [
      'List<P> all = [new() { A = 1, B = null }, new P { A = 2.5, B = 1 }];',
      'class P { double A; int? B; }',
    ],
    [
      'new P { Tags = ["a"], Marks = { 1 } }',
      'class P { List<string> Tags; List<int> Marks; = new(); }',
    ],
    [
      'new P { Sex = Sex.Male }.Sex == Sex.Female',
      'class P { Sex Sex; } enum Sex { Male, Female }',
    ],
    [
      'var all = new List<P> { new P { Pets = new List<Q> { new Q { Name = "a" } } } }; all.SelectMany(p => p.Pets).Where(q => q.Legs > 2)',
      'class P { List<Q> Pets; } class Q { string Name; int Legs; }',
    ],
    [
      'from p in new List<P>() where p.Active select p.Name.Length',
      'class P { bool Active; string Name; }',
    ],
    [
      'var p = new P(1, "Ann"); $"{p.Name} {p.Id}"',
      'class P { int Id; string Name; P(int id, string name) { Id = id; Name = name; } }',
    ],
    ['new Movie { Id = "a" }', 'class Movie { string Id; }'],
    ['new Movie { Id = 1 }.Plot', 'class Movie { int Id; string Plot; }'],
    ['new P(size: 1m)', 'class P { decimal Size; P(decimal size) { Size = size; } }'],
  ])('suits %s', (source, expected) => expect(written(source)).toBe(expected));

  it('does not guess which of two like arguments a property means', () => {
    const result = fixed('var p = new P("Ann", "Lee"); p.Surname.Dump();', /^Write/);
    expect(result).toContain('public P(string value1, string value2)');
    expect(errorsIn(result)).toEqual([expect.stringMatching(/CS1061.*Surname/)]);
  });

  it('is not offered for a mistake about the bundled data', () => {
    expect(fixed('movies.Select(m => m.Plot)', /^Write/)).toBeUndefined();
  });

  it('can be written with all the others', () => {
    expect(errorsIn(fixed('new P { A = 1 }.Dump(); new Q { B = 2 }.Dump();', /all/))).toEqual([]);
  });
});
