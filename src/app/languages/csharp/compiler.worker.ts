import { expose } from 'comlink';
import type { CompilerApi } from '../worker-compiler.ts';
import { compile } from './compile.ts';
import { libraryMaker } from './library/create.ts';
import { warmUpWith } from './warm-up.ts';

// Only the editor needs the library's comments, and a link's first result waits for this download.
const declarations = import.meta.glob<string>('./library/**/*.cs', {
  query: '?signatures',
  import: 'default',
  eager: true,
});
const libraryFor = libraryMaker(Object.values(declarations));

const warmUpInPauses = warmUpWith(code => compile(code, libraryFor()));

expose({
  start: async () => warmUpInPauses(),
  async compile(code, options) {
    const began = performance.now();
    const compilation = compile(code, libraryFor(options.files ?? []), options);
    warmUpInPauses();
    return { compilation, compileMs: performance.now() - began };
  },
} satisfies CompilerApi);
