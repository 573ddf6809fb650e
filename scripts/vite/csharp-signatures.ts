import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const suffix = '?signatures';

/** `import text from './x.cs?signatures'` gives that file without its comments and indentation. */
export function csharpSignatures(): Plugin {
  return {
    name: 'csharp-signatures',
    enforce: 'pre',
    load: {
      filter: { id: /\.cs\?signatures$/ },
      async handler(id) {
        const path = id.slice(0, -suffix.length);
        this.addWatchFile(path);
        const text = (await readFile(path, 'utf8')).replace(/^\s*(?:\/\/.*\r?\n\s*)*/gm, '');
        return `export default ${JSON.stringify(text)};`;
      },
    },
  };
}
