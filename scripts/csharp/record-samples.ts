// Records what each C# sample shows on .NET. All are compiled as one program, which takes seconds.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundledData } from '../../src/app/data/catalog.ts';
import { type PackedTable, unpackTable } from '../../src/app/data/files/content/tables.ts';
import { readFile } from '../../src/app/files/read/read-file.ts';
import { fileTypes } from '../../src/app/languages/csharp/data/file-types.ts';
import { propertyNames } from '../../src/app/languages/csharp/data/property-names.ts';
import { rowClasses } from '../../src/app/languages/csharp/data/data-sets.ts';
import { spellType } from '../../src/app/languages/csharp/data/spell-type.ts';
import {
  checksumOf,
  isTiming,
  recordingsFile,
  runsOnDotNet,
  type Shown,
} from '../../src/app/learn/samples/testing/recordings.ts';
import { readSamples } from '../vite/read-samples.ts';
import { runOnDotNet } from './dotnet.ts';

const [sampleSeparator, dumpMark] = ['\x1d', '\x1e'];

function declareData(): string {
  const classes = [...rowClasses, ...fileTypes([]).classes].map(({ name, fields }) => {
    const names = propertyNames(fields.map(field => field.name));
    const properties = fields.map(
      (field, index) => `public ${spellType(field.type)} ${names[index]} { get; set; }`,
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

async function declareSampleFile(): Promise<string> {
  const path = new URL('../../src/app/files/bundled/sample-sales.csv', import.meta.url);
  const { content } = await readFile(new Uint8Array(readFileSync(path)), 'sample-sales.csv');
  const table = JSON.parse(await content.text()) as PackedTable;
  const names = propertyNames(table.map(({ name }) => name));
  const columns = table.map(({ isDate, values }, index) => ({
    name: names[index],
    isDate: false,
    values: isDate ? values.map(ms => new Date(ms as number).toISOString().slice(0, 10)) : values,
  }));
  const json = JSON.stringify(JSON.stringify(unpackTable(columns)));
  return `namespace LinqLab { static class files { public static List<SampleSalesRow> SampleSales => Load<SampleSalesRow>("file", ${json}); } }`;
}

const sampleFile = await declareSampleFile();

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
    sampleFile,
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

const samples = readSamples('csharp').filter(runsOnDotNet);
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
