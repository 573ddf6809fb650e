import welcomePrograms from 'virtual:sample-programs/welcome';
import chapters from 'virtual:samples';
import type { Program } from '../program/program.ts';
import type { Sample } from './sample.ts';

export { chapters };

const samples = chapters.flatMap(chapter => chapter.samples);

export const welcomeSample = samples[0];

export const findSample = (id: string): Sample | undefined =>
  samples.find(sample => sample.id === id);

/** The program that the build compiled from this very text, if it is a sample's. */
export async function findPrecompiled(code: string): Promise<Program | undefined> {
  const id = samples.find(sample => sample.code === code)?.id;
  if (id === undefined) return undefined;
  return welcomePrograms[id] ?? (await import('virtual:sample-programs/all')).default[id];
}
