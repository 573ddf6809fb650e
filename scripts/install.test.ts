import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';

let project: string;

// A project whose dependencies are installed already, so that the script has nothing to fetch.
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'linq-lab-install-'));
  for (const path of ['package.json', 'scripts/install.js']) cpSync(path, join(project, path));
  mkdirSync(join(project, 'node_modules'));
  writeFileSync(join(project, 'package-lock.json'), '{}');
  const stamp = createHash('sha256').update('{}').digest('hex');
  writeFileSync(join(project, 'node_modules/.installed-lock'), stamp);
  return () => rmSync(project, { recursive: true });
});

test('the stated versions of Node are those that the bundler runs on', () => {
  const rangeOf = (path: string) => JSON.parse(readFileSync(path, 'utf8')).engines.node;
  expect(rangeOf('package.json')).toBe(rangeOf('node_modules/vite/package.json'));
});

test.each([
  ['20.18.3', false],
  ['20.19.0', true],
  ['21.7.0', false],
  ['22.11.0', false],
  ['22.12.0', true],
  ['24.0.0', true],
])('Node %s is supported: %s', (version, isSupported) => {
  const code = `Object.defineProperty(process.versions, 'node', { value: '${version}' });
    import('./scripts/install.js');`;
  const run = spawnSync(process.execPath, ['-e', code], { cwd: project, encoding: 'utf8' });
  expect(run).toMatchObject(
    isSupported
      ? { status: 0 }
      : { status: 1, stderr: expect.stringContaining(`this is ${version}`) },
  );
});
