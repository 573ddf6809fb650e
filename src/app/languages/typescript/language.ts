import type { Language } from '../language.ts';
import { WorkerCompiler } from '../worker-compiler.ts';
import { findPrecompiled } from './precompiled.ts';

export const typescript: Language = {
  id: 'typescript',
  name: 'TypeScript',
  fileExtensions: ['ts', 'js'],
  features: ['files', 'method-syntax', 'network', 'sql', 'trace'],
  examples: { query: 'movies.take(3)', dump: '.dump()' },
  compiler: new WorkerCompiler(
    () => new Worker(new URL('./compiler/compiler.worker.ts', import.meta.url), { type: 'module' }),
  ),
  findPrecompiled,
  loadSandbox: () => import('virtual:sandbox/typescript'),
  loadEditorSupport: async () => (await import('./editor-support.ts')).editorSupport,
  loadDisplay: async () => (await import('./display.ts')).display,
};
