import type { DataFile } from '../../../data/files/data-file.ts';
import { spellType } from './spell-type.ts';

/** Adds the user's files to the `Files` interface that the editor knows. */
export function declareFiles(files: readonly Pick<DataFile, 'name' | 'type'>[]): string {
  const members = files.map(
    ({ name, type }) => `    ${JSON.stringify(name)}: ${spellType(type)};\n`,
  );
  return `export {};
declare module '../src/app/languages/typescript/typings/files.ts' {
  interface Files {
${members.join('')}  }
}
`;
}
