import { mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { cached } from './cached.ts';

let root: string;
const write = (path: string, text: string) => writeFileSync(join(root, path), text);
const get = (value: string, name = 'step') => cached(name, () => value, root);

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'linq-lab-cached-'));
  for (const folder of ['src/deep', 'scripts']) mkdirSync(join(root, folder), { recursive: true });
  for (const path of ['src/deep/a.ts', 'scripts/b.ts', 'package-lock.json']) write(path, '1');
  return () => rmSync(root, { recursive: true });
});

test('each step is made once, and editing a test does not make it again', async () => {
  await get('first');
  write('src/deep/a.test.ts', '1');
  expect([await get('second'), await get('other', 'other step')]).toEqual(['first', 'other']);
});

test.each(['src/deep/a.ts', 'src/new.json', 'scripts/b.ts', 'package-lock.json'])(
  'writing %s makes it again',
  async path => {
    await get('first');
    write(path, '2');
    expect(await get('second')).toBe('second');
  },
);

test('renaming a file makes it again', async () => {
  await get('first');
  renameSync(join(root, 'src/deep/a.ts'), join(root, 'src/deep/c.ts'));
  expect(await get('second')).toBe('second');
});

test('what was made during an edit is not kept', async () => {
  await cached('step', () => (write('src/deep/a.ts', '2'), 'mixed'), root);
  write('src/deep/a.ts', '1');
  expect(await get('second')).toBe('second');
});
