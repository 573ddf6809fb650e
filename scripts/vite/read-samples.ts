import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Chapter, Sample } from '../../src/app/content/sample.ts';
import { defaultLanguageId } from '../../src/app/program/source.ts';

export const samplesFolder = fileURLToPath(new URL('../../public/samples', import.meta.url));

const numbered = (folder: string): string[] =>
  readdirSync(folder)
    .filter(name => /^\d+-/.test(name))
    .sort();

/** Reads the files `<NN>-<chapter>/<NN>-<id>.<extension>`, in the order of their numbers. */
export function readChapterFolders<Item>(
  root: string,
  parse: (id: string, text: string) => Item,
): { title: string; items: Item[] }[] {
  return numbered(root).map(name => {
    const read = (file: string): string => readFileSync(join(root, name, file), 'utf8');
    return {
      title: read('chapter.txt').split('\n')[0],
      items: numbered(join(root, name)).map(file =>
        parse(file.replace(/^\d+-|\.\w+$/g, ''), read(file)),
      ),
    };
  });
}

function parseSample(id: string, code: string): Sample {
  const title = /^\/\/ (.+)/.exec(code)?.[1];
  if (!title) throw new Error(`Sample ${id} must start with a comment that holds its title.`);
  return { id, title, code, language: defaultLanguageId };
}

export function readChapters(): Chapter[] {
  const chapters = readChapterFolders(samplesFolder, parseSample);
  return chapters.map(({ title, items }) => ({ title, samples: items }));
}
