import { sampleFileName } from '../data/files/names.ts';
import type { Uses } from './program.ts';

/** The files that a link to a snippet lacks: those it names, and those it may reach otherwise. */
export function neededFiles({ files, anyFile }: Uses, storedNames: string[]): string[] {
  const names = new Set([...files, ...(anyFile ? storedNames : [])]);
  names.delete(sampleFileName);
  return [...names];
}
