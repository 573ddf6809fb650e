// Small files as people really have them, each with a query and its right result.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { Reading, Settings } from '../../data/files/data-file.ts';
import { nameFor } from '../../data/files/names.ts';
import { sqlData } from '../../sandbox/packs/sql/testing/sql-pack.ts';
import { runSnippet } from '../../testing/run-snippet.ts';
import cases from './fixtures/cases.json';
import { read } from './read.ts';
import { setTimeZone } from './time-zones.ts';

type NamedFile = Awaited<ReturnType<typeof read>> & { name: string };

export const fixture = (fileName: string): Uint8Array =>
  readFileSync(new URL(`./fixtures/${fileName}`, import.meta.url));

export async function readFixture(fileName: string, choices?: Settings): Promise<NamedFile> {
  return { ...(await read(fixture(fileName), fileName, choices)), name: nameFor(fileName) };
}

/** What a snippet shows when it runs with these files. */
export async function runWithFiles(
  code: string,
  files: (Reading & { name: string })[],
): Promise<unknown[]> {
  const databases = files.filter(({ kind }) => kind === 'sqlite');
  const { shown } = await runSnippet(code, {
    files,
    packs: {
      ...(files.some(({ kind }) => kind === 'xml') && { xml: undefined }),
      files: { used: files, names: files.map(({ name }) => name) },
      ...(databases.length > 0 && { sql: { ...sqlData, databases } }),
    },
  });
  return shown;
}

/** The ids in fixtures/cases.json that start with one of the prefixes. */
export const caseIds = (...prefixes: string[]): string[] =>
  cases.map(({ id }) => id).filter(id => prefixes.some(prefix => id.startsWith(prefix)));

/** Checks a case, in its own time zone unless another is given. */
export async function checkCase(id: string, timeZone?: string): Promise<void> {
  const found = cases.find(each => each.id === id);
  if (!found) throw new Error(`There is no case ${id}.`);
  setTimeZone(timeZone ?? found.timeZone ?? 'UTC');
  const files = await Promise.all(found.files.map(fileName => readFixture(fileName)));
  expect(await runWithFiles(found.expression, files)).toEqual([{ dump: found.expected }]);
}
