import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readContents, readSamples } from '../../../../scripts/vite/read-samples.ts';
import {
  checksumOf,
  type Recordings,
  recordingsFile,
  runsOnDotNet,
  type Shown,
} from './testing/recordings.ts';
import { runSample } from './testing/run-sample.ts';

const recordings = JSON.parse(readFileSync(recordingsFile, 'utf8')) as Recordings;
const csharpSamples = readSamples('csharp');
const typescriptSamples = readSamples('typescript');

/** The titles and lines that one twin shows and the other does not, by sample. */
const unshared: Record<string, string[] | undefined> = {
  dump: ['Look-alikes stay apart', 'The console works too.'],
  'parallel-ordering': ['As they were ready', 'Their sum'],
  'parallel-shared-state': [
    'Pushing to a captured array',
    'With a ConcurrentBag',
    'With aggregate',
    'Letters, with Aggregate',
  ],
  'parallel-cancellation': ['The search for an odd one ended with', 'No odd one in half a second.'],
  // C#'s Dump has no options.
  'dump-options': ['Only three rows', 'Only one level', 'Only two columns'],
  'sql-cannot-translate': ['The error'],
  // TypeScript's new row gets its id last.
  'submit-changes': ['After the changes'],
};

/** Leaves out what is each language's own: the case of names, and the words of an error. */
function withoutSpelling(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutSpelling);
  // A day is a `DateTime` in C#.
  if (typeof value === 'string') return value.replace(/T00:00:00$/, '');
  if (typeof value !== 'object' || value === null) return value;
  if ('error' in value) return 'an error';
  return Object.entries(value).map(([key, each]) => [
    key.toLowerCase().replaceAll(' ', ''),
    withoutSpelling(each),
  ]);
}

/** .NET draws none. */
const isChart = (shown: Shown): boolean => typeof shown !== 'string' && 'chart' in Object(shown[1]);

const sharedValues = (id: string, shown: Shown[]): unknown[] =>
  shown
    .filter(each => !unshared[id]?.includes(typeof each === 'string' ? each : (each[0] ?? '')))
    .map(each => (typeof each === 'string' ? each.toLowerCase() : withoutSpelling(each[1])));

test('each C# sample was recorded as it is now: if not, run scripts/csharp/record-samples.ts', () => {
  expect(Object.entries(recordings).map(([id, { checksum }]) => [id, checksum])).toEqual(
    csharpSamples.filter(runsOnDotNet).map(({ id, code }) => [id, checksumOf(code)]),
  );
});

test('a sample lacks a C# twin only if it is about something that C# lacks', () => {
  const providerChapters = ['Files', 'LINQ to XML', 'Charts', 'Parallel'];
  const alone = readContents()
    .filter(({ title }) => !providerChapters.includes(title))
    .flatMap(({ samples }) => samples.filter(({ titles }) => !titles.csharp).map(({ id }) => id));
  expect(alone).toEqual(['to-output', 'async-readable-stream']);
});

describe.each(csharpSamples)('$id', sample => {
  const { id } = sample;
  const twin = typescriptSamples.find(other => other.id === id);

  test(`shows what .NET shows${twin ? ', and what its TypeScript twin shows' : ''}`, async () => {
    const shown = await runSample(sample);
    if (runsOnDotNet(sample))
      expect(shown.filter(each => !isChart(each))).toEqual(recordings[id].shown);
    if (twin) expect(sharedValues(id, shown)).toEqual(sharedValues(id, await runSample(twin)));
  });
});
