import { expect, test } from 'vitest';
import workspace from '../../../../e2e/fixtures/files-v2/workspace.json';
import type { DataFile } from '../../data/files/data-file.ts';
import { runWithFiles } from '../testing/cases.ts';
import { migrateFile } from './version-1.ts';

const [snippets, files] = workspace.stored.databases;

const toBlobs = (_: string, value: { $blob?: string } | null): unknown =>
  value?.$blob === undefined ? value : new Blob([Buffer.from(value.$blob, 'base64')]);

test('a stored file of each kind gives the rows that it gave in version 2', async () => {
  const records: DataFile[] = JSON.parse(JSON.stringify(files.records), toBlobs);
  const { code } = snippets.records.at(-1) as { code: string };
  expect(await runWithFiles(code, records.map(migrateFile))).toEqual([
    { dump: workspace.shows.snippets['From files'] },
  ]);
});
