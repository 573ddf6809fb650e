// Records what each C# sample shows on .NET. All are compiled as one program, which takes seconds.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundledData } from '../../src/app/data/catalog.ts';
import { rowClasses } from '../../src/app/languages/csharp/data/data-sets.ts';
import { propertyName, spellType } from '../../src/app/languages/csharp/data/spell-type.ts';
import {
  checksumOf,
  isTiming,
  recordingsFile,
  type Shown,
} from '../../src/app/learn/samples/testing/recordings.ts';
import { readSamples } from '../vite/read-samples.ts';
import { runOnDotNet } from './dotnet.ts';

const [sampleSeparator, dumpMark] = ['\x1d', '\x1e'];

function declareData(): string {
  const classes = rowClasses.map(({ name, fields }) => {
    const properties = fields.map(
      field => `public ${spellType(field.type)} ${propertyName(field.name)} { get; set; }`,
    );
    return `public class ${name} { ${properties.join(' ')} }`;
  });
  const { collections, shop } = bundledData();
  const lists = [...collections, ...shop].map(({ name, row, rows }) => {
    // The app's dates have no time zone in C#.
    const json = JSON.stringify(JSON.stringify(rows).replaceAll('.000Z"', '"'));
    return `public static List<${spellType(row)}> ${name} => Load<${spellType(row)}>("${name}", ${json});`;
  });
  return `namespace LinqLab { ${classes.join('\n')}\npartial class Data { ${lists.join('\n')} } }`;
}

/** A sample has its usings first, then its statements, and then its types. */
function declareSample(code: string, index: number): string {
  const usingPattern = /^using [\w.]+;$/gm;
  const usings = code.match(usingPattern) ?? [];
  const rest = code.replace(usingPattern, '').replace(/^\/\/.*/gm, '');
  const typesStart = /^(static )?(class|record|struct|enum|interface) /m.exec(rest)?.index;
  const statements = rest.slice(0, typesStart).trimEnd();
  const dumpOfLast = /[;}]$/.test(statements) ? '' : '.Dump();';
  return `namespace Sample${index} {
    ${usings.join('\n')}
    static class Snippet { public static async Task Run() { ${statements}${dumpOfLast} } }
    ${typesStart === undefined ? '' : rest.slice(typesStart)}
  }`;
}

function runAll(codes: string[]): string {
  const calls = codes.map((_, index) => `await RunSample(Sample${index}.Snippet.Run);`);
  const program = [
    readFileSync(new URL('./sample-prelude.cs', import.meta.url), 'utf8'),
    declareData(),
    ...codes.map(declareSample),
    `class Program { static async Task Main() { ${calls.join('\n')} } }`,
  ];
  const folder = mkdtempSync(join(tmpdir(), 'linq-lab-'));
  try {
    writeFileSync(join(folder, 'samples.cs'), program.join('\n'));
    return runOnDotNet(join(folder, 'samples.cs'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const parseOutput = (output: string): Shown[] =>
  output
    .split('\n')
    .slice(0, -1)
    .map(line => (line.startsWith(dumpMark) ? (JSON.parse(line.slice(1)) as Shown) : line))
    .filter(shown => !isTiming(shown));

const samples = readSamples('csharp');
const [, ...outputs] = runAll(samples.map(({ code }) => code)).split(sampleSeparator);
if (outputs.length < samples.length) {
  throw new Error(`Sample ${samples[outputs.length - 1].id} failed:\n${outputs.at(-1)}`);
}

// One line for each output, so that a change is easy to review.
const entries = samples.map(({ id, code }, index) => {
  const lines = parseOutput(outputs[index]).map(shown => `  ${JSON.stringify(shown)}`);
  return `"${id}": {"checksum": "${checksumOf(code)}", "shown": [\n${lines.join(',\n')}\n]}`;
});
writeFileSync(recordingsFile, `{\n${entries.join(',\n')}\n}\n`);
console.log(`Recorded ${samples.length} samples.`);
