import chapters from 'virtual:exercises';
import type { LanguageId } from '../program/source.ts';
import type { Exercise } from './exercise.ts';

export { chapters };

export const exercises = chapters.flatMap(chapter => chapter.exercises);

/** The exercise in the wanted language, or else in one that it has. */
export function findExercise(id: string, language?: LanguageId): Exercise | undefined {
  const versions = exercises.filter(exercise => exercise.id === id);
  return versions.find(exercise => exercise.language === language) ?? versions.at(0);
}
