import { describe, expect, test } from 'vitest';
import { programOf, runCSharp } from '../../languages/csharp/testing/run-csharp.ts';
import { traceCSharp } from '../../languages/csharp/testing/trace-csharp.ts';
import { listEntries } from './enumerations.ts';
import { origins, picture } from './testing/trace-snippet.ts';
import { buildTimeline } from './timeline/build-timeline.ts';
import { plainText, stageText } from './wording.ts';

const declarations = `
  enum Kind { Dog, Cat }
  record Pet(string Name, int Age, Kind Kind)
  {
      public static List<Pet> All = [new("Rex", 3, Kind.Dog), new("Tom", 5, Kind.Cat), new("Ace", 5, Kind.Dog)];
  }`;

/** Also checks that tracing changes nothing that the program prints. */
async function trace(code: string) {
  const source = code + declarations;
  const { output, reports } = await traceCSharp(source);
  expect(output).toBe(await runCSharp(source));
  const entries = listEntries(reports);
  const timelines = entries.flatMap(({ enumerations: [first] }) =>
    first ? buildTimeline(first, source) : [],
  );
  const [timeline] = timelines;
  return {
    output,
    entries,
    timelines,
    timeline,
    stages: timeline.columns.map(({ stage }) => stageText(stage, source)),
    steps: timeline.steps.map(({ text }) => plainText(text)),
  };
}

test.each([
  ['Console.WriteLine(new List<int>().Count);', false],
  ['var q = from c in "ab" select c;', true],
  ['Copy("ab"); IEnumerable<char> Copy(string s) { foreach (var c in s) yield return c; }', true],
])('whether %s has something to trace is known before it runs', (code, expected) => {
  for (const trace of [false, true])
    expect(programOf(code, { trace }).uses.isTraceable).toBe(expected);
});

describe('a C# query', () => {
  test('has a stage for each clause, with its range variables', async () => {
    const { stages, timeline } = await trace(`
      var query = from p in Pet.All
                  let initial = p.Name[0]
                  let isOld = p.Age > 3
                  where isOld
                  orderby p.Age descending, initial
                  select (p.Kind, initial);
      foreach (var row in query) Console.WriteLine(row);`);
    expect(stages).toEqual([
      'from p in Pet.All',
      'let initial = p.Name[0]',
      'let isOld = p.Age > 3',
      'where isOld',
      'orderby p.Age descending, initial',
      'select (p.Kind, initial)',
    ]);
    expect(picture(timeline).slice(3)).toEqual([
      "Rex, 'R', False✗ Tom, 'T', True Ace, 'A', True",
      "Ace, 'A', True Tom, 'T', True",
      "(Dog, 'A') (Cat, 'T')",
    ]);
  });

  test('shows a select with the join that it is merged into', async () => {
    const { stages, timeline } = await trace(
      '(from p in Pet.All join k in new[] { Kind.Cat } on p.Kind equals k select p.Age * 1.50m).ToList();',
    );
    expect(stages.slice(1)).toEqual([
      'new[] { Kind.Cat }',
      'join k in new[] { Kind.Cat } on p.Kind equals k select p.Age * 1.50m',
      'ToList()',
    ]);
    expect(picture(timeline)[2]).toBe('Rex✗ 7.50 Ace✗');
  });

  test.each([
    ['Average(p => p.Age * 3)', 'Rex Tom Ace', '13'],
    ['Sum(p => p.Age * 0.10m)', 'Rex Tom Ace', '1.30'],
    ['Max(p => p.Age)', 'Rex✗ Tom Ace✗', '5'],
    [
      'ToDictionary(p => p.Name[0], p => p.Kind)',
      'Rex Tom Ace',
      "['R' → Dog, 'T' → Cat, 'A' → Dog]",
    ],
    ['FirstOrDefault(p => p.Age > 9)', 'Rex✗ Tom✗ Ace✗', 'null'],
  ])('has %s as one stage, with its own result', async (call, cells, result) => {
    const { stages, timeline } = await trace(`Pet.All.${call};`);
    expect(stages).toEqual(['Pet.All', call]);
    expect(picture(timeline)[1]).toBe(cells);
    expect(timeline.columns[1].result?.value.label).toBe(result);
  });

  test('is traced through AsQueryable', async () => {
    const { timeline } = await trace('Pet.All.AsQueryable().Where(p => p.Age > 3).Count();');
    expect(picture(timeline)).toEqual(['Rex Tom Ace', 'Rex✗ Tom Ace', 'Tom Ace']);
  });

  test('links a count to the elements of its key', async () => {
    const { timeline } = await trace('Pet.All.CountBy(p => p.Kind).ToArray();');
    expect(origins(timeline, 1)).toEqual(['0:0 0:2', '0:1']);
  });

  test('sorts what nobody reads, unless that would run a comparer of the user', async () => {
    const { timelines } = await trace(`
      var prices = new[] { 3m, 1m, 2m };
      prices.Order().First();
      prices.Order(Comparer<decimal>.Create((a, b) => { Console.Write("c"); return a.CompareTo(b); })).First();`);
    expect(timelines.map(timeline => picture(timeline)[1])).toEqual(['1 2⧗ 3⧗', '1 3⧗ 2⧗']);
  });

  test('knows the types in generic code, and runs no getter or ToString', async () => {
    const { timelines, output } = await trace(`
      Keep("a"); Keep([97]); Keep([new Loud()]);
      void Keep<T>(IEnumerable<T> items) => items.ToList();
      class Loud
      {
          char grade = 'B';
          public char Grade { get { Console.Write("read"); return grade; } }
          public override string ToString() => $"{Grade}";
      }`);
    expect(output).toBe('');
    expect(timelines.map(({ columns }) => columns[0].cells[0].value.text)).toEqual([
      "'a'",
      '97',
      "Loud { grade = 'B' }",
    ]);
  });

  test('names the exception, and the element at fault', async () => {
    const { steps } = await trace('Pet.All.Select(p => 10 / (p.Age - 5)).ToList();');
    expect(steps.at(-1)).toBe(
      'Select throws on Tom: DivideByZeroException: Attempted to divide by zero.',
    );
  });

  test('is marked when it runs twice, never, or in a callback', async () => {
    const { entries } = await trace(`
      var old = Pet.All.Where(p => p.Age > 3);
      old.Any(p => p.Name.Any(char.IsDigit));
      Console.WriteLine(string.Join(", ", old));
      var forgotten = old.Skip(1);`);
    expect(
      entries.map(each => [each.repeat?.total, each.enumerations.length, each.isInCallback]),
    ).toEqual([
      [2, 1, false],
      [2, 1, false],
      [undefined, 0, false],
      [undefined, 2, true],
    ]);
  });

  test('keeps what depends on the class of its source', async () => {
    const { output } = await trace(`
      void Try(Action action) { try { action(); } catch (Exception e) { Console.WriteLine(e.Message); } }
      var list = new List<int> { 1, 2, 3 };
      foreach (var n in list.Take(4)) if (n == 1) list.Add(4); else Console.Write(n);
      Try(() => { foreach (var n in list.Where(n => true)) list[0] = n; });
      Try(() => list.ElementAt(9));
      Try(() => Pet.All.Order().First());
      Try(() => Pet.All.Order().Take(1).ToList());
      Try(() => Pet.All.Order().ToList());
      IEnumerable<string> names = new HashSet<string>(["a"], StringComparer.OrdinalIgnoreCase);
      Console.WriteLine(Enumerable.Contains(names, "A"));
      Console.WriteLine(list.Where(n => n > 1).Select(n => n));
      Console.WriteLine(list.Order().CreateOrderedEnumerable(n => n, null, true).Last());`);
    expect(output).toMatch(/^234Collection was modified/);
  });
});

describe("a user's iterator", () => {
  test('is a stage under the name that it is called by, and shows its test', async () => {
    const { stages, timeline, steps, entries } = await trace(`
      foreach (var n in new[] { 1, 2, 3, 4, 5 }.Filter(n => n % 2 == 0).Take(2)) Console.WriteLine(n);
      static class Operators
      {
          public static IEnumerable<T> Filter<T>(this IEnumerable<T> source, Func<T, bool> test)
          {
              ArgumentNullException.ThrowIfNull(source);
              return Iterate();
              IEnumerable<T> Iterate()
              {
                  Console.WriteLine(source is T[]);
                  foreach (var item in source) if (test(item)) yield return item;
              }
          }
      }`);
    expect(entries).toHaveLength(1);
    expect(stages.slice(1)).toEqual(['Filter(n => n % 2 == 0)', 'Take(2)']);
    expect(picture(timeline)).toEqual(['1 2 3 4 5?', '1✗ 2 3✗ 4', '2 4']);
    expect(steps).toContain('Filter yields nothing for 1: its test gives False.');
  });

  test('links what it yields to what it has held back', async () => {
    const { timelines } = await trace(`
      Pairs([1, 2, 3, 4]).ToList();
      Backwards("abc").ToList();
      IEnumerable<int> Pairs(IEnumerable<int> numbers)
      {
          using var reader = numbers.GetEnumerator();
          while (reader.MoveNext()) { var first = reader.Current; reader.MoveNext(); yield return first * 10 + reader.Current; }
      }
      IEnumerable<char> Backwards(string text)
      {
          var stack = new Stack<char>();
          foreach (var letter in text) stack.Push(letter);
          foreach (var letter in stack) yield return letter;
      }`);
    expect(timelines.map(timeline => [picture(timeline)[1], origins(timeline, 1)])).toEqual([
      ['12 34', ['0:0 0:1', '0:2 0:3']],
      ["'c' 'b' 'a'", ['0:2', '0:1', '0:0']],
    ]);
  });

  test('is a source if it reads no sequence', async () => {
    const { stages, timeline } = await trace(`
      Powers().First(n => n > 2);
      IEnumerable<long> Powers() { for (long n = 1; ; n *= 2) yield return n; }`);
    expect([stages[0], picture(timeline)[0]]).toEqual(['Powers()', '1 2 4']);
  });
});
