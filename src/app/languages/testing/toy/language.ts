// Each line of a snippet names a data set, and the program shows how many rows it has.
import { type Compilation, runtimeName } from '../../../program/program.ts';
import type { Language } from '../../language.ts';
import { unknownLanguage } from '../../unknown-language.ts';

function compile(text: string): Compilation {
  const globals = text.split('\n');
  const line = globals.findIndex(name => !/^[a-z]+$/.test(name)) + 1;
  if (line > 0)
    return { ok: false, errors: [{ message: 'Name a data set.', position: { line, column: 1 } }] };

  const code = globals.map(name => `${runtimeName}.count('${name}', ${name});`).join('\n');
  const mappings = globals.map((_, index) => (index === 0 ? 'AAAA' : 'AACA')).join(';');
  return {
    ok: true,
    program: {
      javascript: code,
      code,
      map: { version: 3, sources: ['toy'], names: [], mappings },
      uses: { packs: [], files: [], anyFile: false, globals, members: [], modules: [] },
    },
  };
}

export const toy: Language = {
  ...unknownLanguage('toy'),
  name: 'Toy',
  fileExtensions: ['toy'],
  compiler: {
    isReady: true,
    load: async () => {},
    compile: async code => ({ compilation: compile(code), compileMs: 0 }),
  },
};
