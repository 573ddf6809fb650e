import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const testFiles = ['src', 'scripts', 'bench'].flatMap(folder =>
  readdirSync(join(import.meta.dirname, folder), { recursive: true, encoding: 'utf8' })
    .filter(path => /\.test\.tsx?$/.test(path))
    .map(path => `${folder}/${path.replaceAll('\\', '/')}`),
);

/**
 * Mocks, fake storage and the app's stores would outlast the file that changes them. And a file
 * that inspects a prototype must not see the operators that LINQ to XML adds when it is imported.
 */
const needsIsolation = (path: string): boolean =>
  /\bvi\.|fake-indexeddb|\.(get|set)State\(|\bprototype\b/.test(
    readFileSync(join(import.meta.dirname, path), 'utf8'),
  );

/** C#'s runtime adds members to JavaScript's own prototypes, so its tests share a process of their own. */
const csharpFiles = testFiles.filter(path => /\bcsharp\b/.test(path));

const isolatedFiles = testFiles.filter(path => !csharpFiles.includes(path) && needsIsolation(path));

export default defineConfig({
  test: {
    // The same version, built as a native program. The WebAssembly one takes a second to start.
    alias: { 'esbuild-wasm': 'esbuild' },
    maxWorkers: Math.min(availableParallelism(), 8),
    // Generous, because some tests start a compiler, and none of them measures time.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        // Files take turns in one process, so that the compilers are loaded and warmed up once.
        test: {
          name: 'shared',
          isolate: false,
          include: ['{src,scripts,bench}/**/*.test.{ts,tsx}'],
          exclude: [...isolatedFiles, ...csharpFiles],
        },
      },
      { extends: true, test: { name: 'csharp', isolate: false, include: csharpFiles } },
      { extends: true, test: { name: 'isolated', include: isolatedFiles } },
    ],
  },
});
