// Each program has .NET's output beside it: see scripts/csharp/record.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runCSharp } from './testing/run-csharp.ts';

const folder = new URL('./programs/', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, folder), 'utf8');
const programs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(path =>
  path.endsWith('.cs'),
);

test.each(programs)('%s prints what .NET prints', async path => {
  vi.stubEnv('TZ', 'UTC');
  expect(await runCSharp(read(path))).toBe(read(path.replace(/\.cs$/, '.txt')));
});
