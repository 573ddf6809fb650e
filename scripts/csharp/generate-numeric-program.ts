// Prints a random C# program about numbers, whose output can be compared with that of .NET.
// Usage: tsx scripts/csharp/generate-numeric-program.ts SEED [CASES]
import {
  compoundAssignment,
  decimalOperation,
  expressionOnConstants,
  expressionOnVariables,
} from './numeric-programs/arithmetic.ts';
import { Chooser } from './numeric-programs/chooser.ts';
import { conversion, formatting, parsing, rounding } from './numeric-programs/library-calls.ts';

const [seed, count = 200] = process.argv.slice(2).map(Number);
if (!Number.isInteger(seed) || !Number.isInteger(count)) {
  console.error('Give a whole number as the seed, and perhaps the number of cases.');
  process.exit(2);
}

const kinds = [
  expressionOnVariables,
  expressionOnVariables,
  expressionOnVariables,
  expressionOnConstants,
  compoundAssignment,
  decimalOperation,
  formatting,
  formatting,
  parsing,
  conversion,
  rounding,
];

const choose = new Chooser(seed);
const cases = Array.from(
  { length: count },
  (_, index) => `Show(${index}, () => ${choose.pick(kinds)(choose)});`,
);

console.log(`// Made by scripts/csharp/generate-numeric-program.ts ${seed} ${count}
using System.Globalization;

${cases.join('\n')}

static void Show<T>(int number, Func<T> compute)
{
    try
    {
        object value = compute();
        Console.WriteLine($"{number}: {(value is char letter ? (int)letter : value)} {value?.GetType().Name}");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{number}: {error.GetType().Name} {error.Message}");
    }
}`);
