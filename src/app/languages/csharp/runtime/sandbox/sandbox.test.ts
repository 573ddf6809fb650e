import { describe, expect, test } from 'vitest';
import { textOf } from '../../../../../dump/export/testing/read-back.ts';
import { typeLabel } from '../../../../../dump/table/heading.ts';
import { previewText } from '../../../../../dump/table/preview.ts';
import type { CollectionNode, ValueNode } from '../../../../../dump/snapshot/nodes.ts';
import { nodeSandbox, type ProgramOptions, runProgram } from '../../../../testing/run-program.ts';
import { toPlain } from '../../../../testing/to-plain.ts';
import { compile } from '../../compile.ts';
import { capture, defaultLimits } from '../../../../../dump/snapshot/index.ts';
import type { Reporter } from '../../../../sandbox/worker/reporter.ts';
import { runtime } from './runtime.ts';
import { library } from '../../testing/library.ts';

const sandbox = nodeSandbox('csharp', new URL('../../testing/node-worker.ts', import.meta.url));

async function run(code: string, options?: ProgramOptions) {
  const compilation = compile(code, library, { trace: 'trace' in (options?.packs ?? {}) });
  if (!compilation.ok) throw new Error(JSON.stringify(compilation.errors));
  const result = await runProgram(await sandbox(), compilation.program, options);
  const values = result.outputs.flatMap(output =>
    'value' in output ? [result.rootOf(output.value)] : [],
  );
  return { ...result, values };
}

/** Dumps each expression in one program, and gives its node by its text. */
async function dumpAll(
  expressions: string[],
  declarations = '',
): Promise<Record<string, ValueNode>> {
  const { values } = await run(
    expressions.map(each => `(${each}).Dump();\n`).join('') + declarations,
  );
  return Object.fromEntries(expressions.map((each, index) => [each, values[index]]));
}

const mapValues = <T>(nodes: Record<string, ValueNode>, map: (node: ValueNode) => T) =>
  Object.fromEntries(Object.entries(nodes).map(([key, node]) => [key, map(node)]));

describe('a dump', () => {
  const declarations = `
    async IAsyncEnumerable<char> Letters() { await Task.Delay(1); yield return 'a'; }
    enum Size { Small, Large }
    record Pet(string Name, Size? Size);
    class Link { public Link Next; public int Length => Next.Length; }`;

  test('shows values as C# has them', async () => {
    const expected = {
      "'a'": 'a',
      '(object)Size.Large': 'Large',
      '(object)5': '5',
      '1.50m': '1.50',
      'long.MaxValue': '9223372036854775807',
      '0.1f': '0.1',
      '1e21': '1E+21',
      'TimeSpan.FromHours(26)': '1.02:00:00',
      'new DateOnly(2025, 1, 31)': '1/31/2025',
      'Guid.Empty': '"00000000-0000-0000-0000-000000000000"',
      "(Letter: 'a', 2L)": '(a, 2)',
      'new { B = 1, A = (int?)null }': '{ B: 1, A: null }',
      'new Pet("Rex", Size.Small)': 'Pet { Name: "Rex", Size: Small }',
      "new Dictionary<char, Size> { ['x'] = Size.Large }": 'Dictionary<char, Size> [x → Large]',
      'Task.Run(() => 1m)': 'Task<decimal> { Status: RanToCompletion, Result: 1 }',
      'Letters()': 'IAsyncEnumerable<char> [a]',
      'new[,] { { 1, 2 }, { 3, 4 } }': 'int[,] [int[] [1, 2], int[] [3, 4]]',
      'movies[0]': 'Movie { Name: "Titanic", ReleaseYear: 1998, Rating: 4.5 }',
    };
    const nodes = await dumpAll(Object.keys(expected), declarations);
    expect(mapValues(nodes, node => previewText(node))).toEqual(expected);
  });

  test('names a collection by its class, and a query by its interface', async () => {
    const expected = {
      movies: 'List<Movie>',
      'bands.ToArray()': 'string[]',
      'movies.Where(m => m.Rating > 4)': 'IEnumerable<Movie>',
      'movies.OrderBy(m => m.Name)': 'IOrderedEnumerable<Movie>',
      'singers.GroupBy(s => s.BirthYear)': 'IEnumerable<IGrouping<int, Singer>>',
      'singers.GroupBy(s => s.BirthYear).First()': 'IGrouping<int, Singer>',
      'singers.ToLookup(s => s.LastName[0])': 'ILookup<char, Singer>',
    };
    const nodes = await dumpAll(Object.keys(expected));
    expect(mapValues(nodes, node => typeLabel(node as CollectionNode))).toEqual(expected);
  });

  test('exports exact values', async () => {
    const { values } = await run(
      'new { Tiny = -1.5e-7, Big = 1e21f, Day = new DateTime(2025, 1, 31), Time = new TimeOnly(7, 5), At = orders[0].Date.TimeOfDay }',
    );
    expect((await textOf(values[0], 'json')).replace(/\s/g, '')).toBe(
      '{"Tiny":-0.00000015,"Big":1000000000000000000000,"Day":"2025-01-31T00:00:00","Time":"07:05:00","At":"12:00:00"}',
    );
  });

  test('returns its argument, ends at the limit, and keeps a throwing property to its cell', async () => {
    const { shown, values } = await run(`
      Console.Write(2.Dump("Two") + 1);
      Enumerable.InfiniteSequence(0, 1).Dump();
      new Link().Dump();
      ${declarations}`);
    expect(shown.slice(0, 2)).toEqual([['Two', 2], '3']);
    expect(values[1]).toMatchObject({ end: { kind: 'cut', cut: 'rows' } });
    expect(values[2]).toMatchObject({
      values: [null, { kind: 'thrown', error: { name: 'System.NullReferenceException' } }],
    });
  });

  test('of a last expression that dumps is shown once', async () => {
    expect((await run('1.Dump("One")')).shown).toEqual([['One', 1]]);
  });

  test('of a query that throws shows the exception once, after what the query wrote', async () => {
    const { shown, failed } = await run(
      'new[] { "a", null }.Select(s => { Console.Write("x"); return s.Length; }).Dump();',
    );
    expect(shown).toEqual([
      'xx',
      { dump: [1, expect.stringContaining('System.NullReferenceException')] },
    ]);
    expect(failed).toBe(true);
  });
});

describe('the bundled data', () => {
  test('has fitting types, and can be changed', async () => {
    const { shown } = await run(`
      decimal total = orders.SelectMany(o => o.Lines).Sum(l => l.UnitPrice * l.Quantity);
      int? department = employees.Last().DepartmentId;
      movies.Add(new Movie { Name = "Up" });
      Console.Write($"{total > 0} {employees.Count(e => e.DepartmentId == null)} {movies.Count} {movies[^1].Rating} {orders.Count}");`);
    expect(shown).toEqual(['True 1 7 0 3000']);
  });

  test("gives way to other rows, and to the user's own names", async () => {
    const code = `
      var singers = new[] { new Movie(7) };
      Console.Write($"{movies.Single().Name} {singers[0]}");
      record Movie(int Id);`;
    const data = { movies: [{ name: 'Up', releaseYear: 2009, rating: 5 }] };
    expect((await run(code, { data })).shown).toEqual(['Up Movie { Id = 7 }']);
  });
});

describe('input', () => {
  const code = `
    try {
      Console.Write($"{Random.Shared.Next()} {Guid.NewGuid()} {DateTime.Now.Ticks} ");
      while (Console.ReadLine() is string line) Console.Write($"<{line}>");
    } catch { Console.Write("caught"); } finally { Console.Write("end"); }`;

  test('that runs out pauses the program, whose replay does the same and goes on', async () => {
    const first = await run(code, { input: 'a' });
    expect(first.shown).toEqual([expect.stringMatching(/ «input:a\n»<a>$/)]);
    expect(first.failed).toBe(false);

    const replay = { ...first.replay!, isInputEnded: true };
    const second = await run(code, { input: 'a\n\n', replay });
    expect(second.shown).toEqual([`${first.shown[0]}«input:\n»<>end`]);
    expect(second.replay).toBeUndefined();
  });
});

describe('the end of a program', () => {
  test('by an exception shows its type, message, advice, line and inner exception', async () => {
    const { values } = await run(`
      try { new int[0].First(); }
      catch (Exception inner) {
        throw new Refusal(inner);
      }
      class Refusal(Exception inner) : Exception("No", inner) { public char Code => 'x'; }`);
    expect(values).toMatchObject([
      {
        name: 'Refusal',
        message: 'No',
        frames: [{ line: 4 }],
        details: { keys: ['Code'], values: [{ text: 'x' }] },
        cause: {
          name: 'System.InvalidOperationException',
          message: 'Sequence contains no elements',
          hint: expect.stringContaining('FirstOrDefault'),
          frames: [{ line: 2 }],
        },
      },
    ]);
  });

  test.each([
    ['Environment.Exit(0);', []],
    ['int Deep() => Deep() + 1; Deep();', [{ thrown: expect.stringContaining('Stack overflow') }]],
    [
      'new System.Text.RegularExpressions.Regex("(?<a-b>x)(?<b>y)").IsMatch("");',
      [{ unsupported: expect.stringContaining('valid C#') }],
    ],
  ])('by %s runs no finally block', async (statements, ending) => {
    const { shown } = await run(
      `try { Console.Write("a"); ${statements} } finally { Console.Write("b"); }`,
    );
    expect(shown).toEqual(['a', ...ending]);
  });

  test('brings each note once', async () => {
    const { reports } = await run(
      'for (int i = 0; i < 2; i++) Console.Write(bands.Where(b => true));',
    );
    expect(reports).toEqual([{ kind: 'note', text: expect.stringContaining('not its elements') }]);
  });
});

test("a spare worker's warm-up runs to its end", () => {
  const shown: unknown[] = [];
  const options = {
    ...runtime.captureOptions,
    limits: defaultLimits,
    locate: () => [],
    onPatch() {},
  };
  const dump = (value: unknown) => shown.push(toPlain(capture(value, options).snapshot.root));
  runtime.dumpExamples?.({ dump } as unknown as Reporter);
  expect(shown).toEqual([
    [
      {
        key: 1,
        items: [
          { Item1: 'A', Item2: 2 },
          { Item1: 'b', Item2: 0.5 },
        ],
      },
    ],
    ['0.50', '2.00'],
  ]);
});

test('of several Mains the first runs, or the one that a comment names', async () => {
  const code = `
    class A { static void Main() => Console.Write("a"); }
    namespace N { class B { static void Main() => Console.Write("b"); } }`;
  expect(compile(code, library)).toMatchObject({
    program: { entryPoints: { names: ['A', 'N.B'], chosen: 'A' } },
  });
  expect((await run(`// Main: N.B\n${code}`)).shown).toEqual(['b']);
});

test('the trace arrives as a pack, and an exception still leads to its line', async () => {
  const code = 'Console.Write("a");\nEnumerable.Range(1, 3)\n.First(n => n > 5);';
  const [plain, traced] = await Promise.all([
    run(code),
    run(code, { packs: { trace: undefined } }),
  ]);
  expect(traced.shown).toEqual(plain.shown);
  expect(traced.values).toMatchObject([{ frames: [{ line: 2 }] }]);
  const { stages } = traced.reports.find(report => report.kind === 'trace')!.enumerations[0].start!;
  expect(stages).toMatchObject([{ size: 3, firstElements: { length: 3 } }, { name: 'First' }]);
});
