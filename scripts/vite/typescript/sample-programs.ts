import { transform } from 'esbuild-wasm';
import { compile } from '../../../src/app/languages/typescript/compiler/compile.ts';
import type { Program } from '../../../src/app/program/program.ts';
import type { Sample } from '../../../src/app/content/sample.ts';

export async function compileSamples(samples: Sample[]): Promise<Record<string, Program>> {
  const programs: Record<string, Program> = {};
  for (const { id, code } of samples) {
    const compilation = await compile(code, transform);
    if (!compilation.ok) throw new Error(`Sample ${id}: ${compilation.errors[0].message}`);
    programs[id] = compilation.program;
  }
  return programs;
}
