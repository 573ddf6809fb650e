import type { Language } from '../language.ts';
import { WorkerCompiler } from '../worker-compiler.ts';
import { joinFiles } from './text/join-files.ts';
import { withMainType } from './text/main-comment.ts';
import { looksLikeCSharp } from './text/recognise.ts';

export const csharp: Language = {
  id: 'csharp',
  name: 'C#',
  fileExtensions: ['cs'],
  features: ['files', 'input', 'method-syntax', 'sql', 'trace'],
  examples: { query: 'movies.Take(3)', dump: '.Dump()' },
  recognises: looksLikeCSharp,
  joinFiles,
  withEntryPoint: withMainType,
  compiler: new WorkerCompiler(
    () => new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' }),
  ),
  loadSandbox: () => import('virtual:sandbox/csharp'),
  loadEditorSupport: async () => (await import('./editor-support.ts')).editorSupport,
  loadDisplay: async () => (await import('./display.ts')).display,
};
