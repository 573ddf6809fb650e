import { fileURLToPath } from 'node:url';
import type { Exercise, ExerciseChapter } from '../../src/app/content/exercise.ts';
import { readChapterFolders } from './read-samples.ts';
import { defaultLanguageId } from '../../src/app/program/source.ts';

export const exercisesFolder = fileURLToPath(new URL('../../public/exercises', import.meta.url));

const headings = ['Order', 'Hint', 'Starter', 'Solutions', 'Probe', 'Mistakes'];

const paragraphs = (text: string): string[] =>
  text
    .trim()
    .split(/\n{2,}/)
    .filter(Boolean)
    .map(paragraph => paragraph.replaceAll('\n', ' '));

const codeBlocks = (text: string): string[] =>
  Array.from(text.matchAll(/^```ts\n(.*?)^```$/gms), ([, code]) => code);

/** Reads an exercise from the Markdown that docs/guide/learning.md describes. */
export function parseExercise(id: string, markdown: string): Exercise {
  const fail = (fault: string): never => {
    throw new Error(`Exercise ${id} ${fault}.`);
  };
  const [opening, ...rest] = markdown.split(/^## /m);
  const sections = new Map(
    rest.map(section => {
      const [heading, ...lines] = section.split('\n');
      if (!headings.includes(heading))
        fail(`has "## ${heading}", not one of ${headings.join(', ')}`);
      return [heading, lines.join('\n')];
    }),
  );
  const section = (heading: string): string => sections.get(heading) ?? '';
  const required = (what: string, parts: string[]): string[] =>
    parts.length > 0 ? parts : fail(`has no ${what}`);

  const [, title, task] = /^# (.+)\n([^]*)/.exec(opening) ?? fail('must start with "# Title"');
  const order = section('Order').trim();
  if (order !== '' && order !== 'matters') fail('may only say "matters" under "## Order"');
  return {
    id,
    title,
    language: defaultLanguageId,
    task: required('task', paragraphs(task)),
    hint: required('hint', paragraphs(section('Hint'))),
    orderMatters: order === 'matters',
    starter: required('starter', codeBlocks(section('Starter')))[0],
    solutions: required('solution', codeBlocks(section('Solutions'))),
    probe: codeBlocks(section('Probe')).at(0),
    mistakes: codeBlocks(section('Mistakes')),
  };
}

export function readExercises(): ExerciseChapter[] {
  const chapters = readChapterFolders(exercisesFolder, parseExercise);
  return chapters.map(({ title, items }) => ({ title, exercises: items }));
}
