import welcomePrograms from 'virtual:sample-programs/welcome';
import { samples } from '../../content/samples.ts';
import type { Program } from '../../program/program.ts';

/** esbuild is megabytes, so the build compiles the samples. */
export async function findPrecompiled(code: string): Promise<Program | undefined> {
  const id = samples.find(sample => sample.code === code)?.id;
  if (id === undefined) return undefined;
  return welcomePrograms[id] ?? (await import('virtual:sample-programs/all')).default[id];
}
