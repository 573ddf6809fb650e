import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { runCSharp } from '../testing/run-csharp.ts';
import { toDotNetProgram } from './standalone.ts';

const withData = `record Pair(int A);
// The best
Movie best = movies.MaxBy(m => m.Rating);
Console.WriteLine($"{best.Name} {orders.Sum(o => o.Lines.Sum(l => l.Quantity))} {products.Sum(p => p.Price)} {new Pair(1)} {1.5:C}");
Console.WriteLine(orders.Max(o => o.Date));
students.Count`;

const linqPadStyle = `int calls = 0;
void Main() { Console.WriteLine(Next() + Next() + singers.Count); }
int Next() => ++calls;`;

const severalFiles = `// Main: Shop.B
// File: A.cs
using System.Text;
namespace Shop;
class Student { public override string ToString() => new StringBuilder("mine").ToString(); }
class A { static void Main() { } }
// File: B.cs
namespace Shop { class B { static void Main() { var students = new[] { new Student() }; Console.WriteLine(students[0]); } } }`;

const bodyOf = (code: string) => toDotNetProgram(code).replace(/^#:.*\n/gm, '');

test.each([withData, linqPadStyle, severalFiles])(
  'the program is one file with its statements first (%#)',
  code => {
    const { diagnostics, files } = parse(bodyOf(code).replace(/^\/\/ File: .*/gm, ''));
    expect(diagnostics).toEqual([]);
    const [{ statements, types, namespaces, members, result }] = files;
    expect([members, result]).toEqual([[], undefined]);
    expect(
      [...types, ...namespaces].every(({ start }) => start > (statements.at(-1)?.start ?? -1)),
    ).toBe(true);
  },
);

test('only the data that is named comes along, and comments stay', () => {
  const program = toDotNetProgram(withData);
  expect(
    program
      .match(/static List<\w+> \w+/g)
      ?.map(text => text.split(' ')[2])
      .sort(),
  ).toEqual(['movies', 'orders', 'products', 'students']);
  expect(program).toContain('// The best\nMovie best');
});

const hasDotNet = spawnSync('dotnet', ['--version']).status === 0;

test.runIf(hasDotNet).each([withData, linqPadStyle, severalFiles])(
  '.NET prints the same (%#)',
  async code => {
    const folder = mkdtempSync(join(tmpdir(), 'linq-lab-'));
    writeFileSync(join(folder, 'file.cs'), toDotNetProgram(code));
    const env = {
      ...process.env,
      DOTNET_NOLOGO: '1',
      DOTNET_GENERATE_ASPNET_CERTIFICATE: 'false',
      DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    };
    const options = ['--disable-build-servers', '-p:WarningLevel=0'];
    const { stdout } = spawnSync('dotnet', ['run', 'file.cs', ...options], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    rmSync(folder, { recursive: true });
    expect(stdout).toBe(await runCSharp(code));
  },
  300_000,
);
