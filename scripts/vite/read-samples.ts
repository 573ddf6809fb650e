import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Chapter, Sample } from '../../src/app/learn/samples/sample.ts';

export const samplesFolder = fileURLToPath(new URL('../../public/samples', import.meta.url));

const numbered = (folder: string): string[] =>
  readdirSync(folder)
    .filter(name => /^\d+-/.test(name))
    .sort();

function readSample(folder: string, file: string): Sample {
  const code = readFileSync(join(folder, file), 'utf8');
  const title = /^\/\/ (.+)/.exec(code)?.[1];
  if (!title) throw new Error(`${file} must start with a comment that holds its title.`);
  return { id: file.replace(/^\d+-|\.ts$/g, ''), title, code };
}

export function readChapters(): Chapter[] {
  return numbered(samplesFolder).map(name => {
    const folder = join(samplesFolder, name);
    return {
      title: readFileSync(join(folder, 'chapter.txt'), 'utf8').split('\n')[0],
      samples: numbered(folder).map(file => readSample(folder, file)),
    };
  });
}
