import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Chapter, Sample, SampleListing } from '../../src/app/content/sample.ts';
import { defaultLanguageId, type LanguageId } from '../../src/app/program/source.ts';

export const samplesFolder = fileURLToPath(new URL('../../public/samples', import.meta.url));

const numbered = (folder: string): string[] =>
  readdirSync(folder)
    .filter(name => /^\d+-/.test(name))
    .sort();

/** Reads the files `<NN>-<chapter>/<NN>-<id>.<extension>`, in the order of their numbers. */
export function readChapterFolders<Item>(
  root: string,
  parse: (id: string, text: string, extension: string) => Item,
): { title: string; items: Item[] }[] {
  return numbered(root).map(name => {
    const read = (file: string): string => readFileSync(join(root, name, file), 'utf8');
    return {
      title: read('chapter.txt').split('\n')[0],
      items: numbered(join(root, name)).map(file =>
        parse(file.replace(/^\d+-|\.\w+$/g, ''), read(file), extname(file)),
      ),
    };
  });
}

const languagesByExtension: Record<string, LanguageId> = {
  '.ts': defaultLanguageId,
  '.cs': 'csharp',
};

export const sampleLanguages = Object.values(languagesByExtension);

function parseSample(id: string, code: string, extension: string): Sample {
  const title = /^\/\/ (.+)/.exec(code)?.[1];
  if (!title) throw new Error(`Sample ${id} must start with a comment that holds its title.`);
  const language = languagesByExtension[extension];
  if (!language) throw new Error(`Sample ${id}${extension} is in no language of the app.`);
  return { id, title, code, language };
}

/** The chapters that have samples in a language, with just those. */
export function readChapters(language: LanguageId = defaultLanguageId): Chapter[] {
  return readChapterFolders(samplesFolder, parseSample)
    .map(({ title, items }) => ({
      title,
      samples: items.filter(sample => sample.language === language),
    }))
    .filter(({ samples }) => samples.length > 0);
}

export const readSamples = (language?: LanguageId): Sample[] =>
  readChapters(language).flatMap(chapter => chapter.samples);

/** Every chapter, with each sample listed once for all its languages. */
export function readContents(): Chapter<SampleListing>[] {
  return readChapterFolders(samplesFolder, parseSample).map(({ title, items }) => {
    const listings = new Map<string, SampleListing>();
    for (const { id, language, title } of items) {
      listings.set(id, { id, titles: { ...listings.get(id)?.titles, [language]: title } });
    }
    return { title, samples: [...listings.values()] };
  });
}
