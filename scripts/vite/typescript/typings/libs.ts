import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { libFolder, libs } from '../../../../src/app/languages/typescript/service/layout.ts';

/** TypeScript's declarations for what a worker has, with all that they refer to. */
export function readLibs(): Record<string, string> {
  const folder = dirname(ts.getDefaultLibFilePath({}));
  const files: Record<string, string> = {};
  const names = new Set(libs);
  for (const name of names) {
    const text = readFileSync(join(folder, `lib.${name}.d.ts`), 'utf8');
    files[`${libFolder}/lib.${name}.d.ts`] = text;
    for (const [, other] of text.matchAll(/^\/\/\/ <reference lib="(.+)"/gm)) names.add(other);
  }
  return files;
}
