import { Provider } from '../../../../../../providers/sql/provider.ts';
import { startSqlite } from '../../../../../../sandbox/packs/sql/start-sqlite.ts';
import { sqlData } from '../../../../../../sandbox/packs/sql/testing/sql-pack.ts';
import { runCSharp } from '../../../../testing/run-csharp.ts';
import { engine } from '../context.ts';

/** Runs a program in this thread, and gives the lines that it wrote and the statements that it ran. */
export async function runWithDatabase(
  source: string,
): Promise<{ lines: string[]; statements: string[] }> {
  const statements: string[] = [];
  engine.sqlite ??= await startSqlite(sqlData.wasm);
  engine.provider = new Provider({
    started: ({ sql }) => (statements.push(sql), () => {}),
    untimed: work => work(),
  });
  return { lines: (await runCSharp(source)).split('\n').slice(0, -1), statements };
}

/** Gives each expression's value as JSON, or its exception. */
export async function evaluateAll(expressions: string[], declarations = ''): Promise<string[]> {
  const { lines } = await runWithDatabase(`
    using System.Linq.Expressions;
    using System.Text.Json;
    using Microsoft.EntityFrameworkCore;
    void Show<T>(Func<T> read) {
      try { Console.WriteLine(JsonSerializer.Serialize(read())); }
      catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
    }
    ${declarations}
    ${expressions.map(each => `Show(() => ${each});`).join('\n')}
    record Pay(string Name, decimal Amount) { public string Label => $"{Name}!"; }
    class Card { public Card(string name) { Name = name.ToUpper(); } public string Name { get; } public int Age { get; set; } }
    enum Level { Low, High }`);
  return lines;
}
