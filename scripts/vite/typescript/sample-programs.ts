import { transform } from 'esbuild-wasm';
import type { Plugin } from 'vite';
import { compile } from '../../../src/app/languages/typescript/compiler/compile.ts';
import type { Program } from '../../../src/app/program/program.ts';
import type { Sample } from '../../../src/app/content/sample.ts';
import { readChapters, samplesFolder } from '../read-samples.ts';
import { virtualJson } from '../virtual-json.ts';

async function compileAll(samples: Sample[]): Promise<Record<string, Program>> {
  const programs: Record<string, Program> = {};
  for (const { id, code } of samples) {
    const compilation = await compile(code, transform);
    if (!compilation.ok) throw new Error(`Sample ${id}: ${compilation.errors[0].message}`);
    programs[id] = compilation.program;
  }
  return programs;
}

const readSamples = (): Sample[] => readChapters().flatMap(chapter => chapter.samples);

/** Serves the samples, and the programs that let them run before the compiler has loaded. */
export function samples(): Plugin {
  return virtualJson('samples', samplesFolder, {
    'virtual:samples': readChapters,
    'virtual:sample-programs/welcome': () => compileAll(readSamples().slice(0, 1)),
    'virtual:sample-programs/all': () => compileAll(readSamples()),
  });
}
