import welcomePrograms from 'virtual:sample-programs/welcome';
import { listings, loadSample } from '../../content/samples.ts';
import type { Program } from '../../program/program.ts';

/** esbuild is megabytes, so the build compiles the samples. */
export async function findPrecompiled(code: string): Promise<Program | undefined> {
  // The title is looked at first, so that other code downloads no samples.
  const listing = listings.find(({ titles }) => code.startsWith(`// ${titles.typescript}\n`));
  if (!listing || (await loadSample(listing, 'typescript')).code !== code) return undefined;
  const { id } = listing;
  return welcomePrograms[id] ?? (await import('virtual:sample-programs/all')).default[id];
}
