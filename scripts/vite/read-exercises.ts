import { fileURLToPath } from 'node:url';
import type { Exercise, ExerciseChapter } from '../../src/app/content/exercise.ts';
import { defaultLanguageId, type LanguageId } from '../../src/app/program/source.ts';
import { readChapterFolders } from './read-samples.ts';

export const exercisesFolder = fileURLToPath(new URL('../../public/exercises', import.meta.url));

const languagesByTag = new Map<string, LanguageId>([
  ['ts', defaultLanguageId],
  ['typescript', defaultLanguageId],
  ['csharp', 'csharp'],
  ['cs', 'csharp'],
]);

/** Each of these may also be written for one language, as in `## Hint (csharp)`. */
const proseHeadings = ['Title', 'Task', 'Hint'];
const headings = [...proseHeadings, 'Order', 'Starter', 'Solutions', 'Probe', 'Mistakes'];

interface Section {
  heading: string;
  language?: LanguageId;
  text: string;
}

const paragraphs = (text: string): string[] =>
  text
    .trim()
    .split(/\n{2,}/)
    .filter(Boolean)
    .map(paragraph => paragraph.replaceAll('\n', ' '));

/**
 * Reads the Markdown that CONTRIBUTING.md describes. It gives a version of the exercise for each
 * language that has a block of code there.
 */
export function parseExercise(id: string, markdown: string): Exercise[] {
  const fail = (fault: string): never => {
    throw new Error(`Exercise ${id} ${fault}.`);
  };
  const languageOf = (tag: string): LanguageId =>
    languagesByTag.get(tag) ??
    fail(`names the language "${tag}", not one of ${[...languagesByTag.keys()].join(', ')}`);

  function parseSection(text: string): Section {
    const [line, ...lines] = text.split('\n');
    const [, heading = line, tag] = /^(\w+) \((.+)\)$/.exec(line) ?? [];
    if (!headings.includes(heading)) fail(`has "## ${line}", not one of ${headings.join(', ')}`);
    if (tag && !proseHeadings.includes(heading)) fail(`cannot name a language in "## ${line}"`);
    return { heading, language: tag && languageOf(tag), text: lines.join('\n') };
  }

  const [opening, ...rest] = markdown.split(/^## /m);
  const [, title, task] = /^# (.+)\n([^]*)/.exec(opening) ?? fail('must start with "# Title"');
  const sections: Section[] = [
    ...rest.map(parseSection),
    { heading: 'Title', text: title },
    { heading: 'Task', text: task },
  ];
  const blocks = sections.flatMap(({ heading, text }) =>
    Array.from(text.matchAll(/^```(.*?)\n(.*?)^```$/gms), ([, tag, code]) => ({
      heading,
      language: languageOf(tag),
      code,
    })),
  );
  const textOf = (heading: string, language?: LanguageId): string | undefined =>
    sections.find(each => each.heading === heading && each.language === language)?.text;

  const order = textOf('Order')?.trim() ?? '';
  if (order !== '' && order !== 'matters') fail('may only say "matters" under "## Order"');

  function versionIn(language: LanguageId): Exercise {
    const prose = (heading: string): string[] =>
      paragraphs(textOf(heading, language) ?? textOf(heading) ?? '');
    const code = (heading: string): string[] =>
      blocks
        .filter(block => block.heading === heading && block.language === language)
        .map(block => block.code);
    const required = (what: string, parts: string[]): string[] =>
      parts.length > 0 ? parts : fail(`has no ${what} for ${language}`);
    const needsProbe = blocks.some(({ heading }) => heading === 'Probe');
    return {
      id,
      title: required('title', prose('Title'))[0],
      language,
      task: required('task', prose('Task')),
      hint: required('hint', prose('Hint')),
      orderMatters: order === 'matters',
      starter: required('starter', code('Starter'))[0],
      solutions: required('solution', code('Solutions')),
      probe: needsProbe ? required('probe', code('Probe'))[0] : undefined,
      mistakes: code('Mistakes'),
    };
  }

  const languages = [...new Set(blocks.map(({ language }) => language))];
  return languages.length > 0 ? languages.map(versionIn) : fail('has no starter');
}

export function readExercises(): ExerciseChapter[] {
  const chapters = readChapterFolders(exercisesFolder, parseExercise);
  return chapters.map(({ title, items }) => ({ title, exercises: items.flat() }));
}
