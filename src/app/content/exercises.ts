import chapters from 'virtual:exercises';
import type { LanguageId } from '../program/source.ts';
import { type Exercise, type ExerciseChapter, versionsIn } from './exercise.ts';

/** Each exercise once: in the wanted language, or else in one that it has. */
export const chaptersIn = (language: LanguageId): ExerciseChapter[] =>
  chapters.map(({ title, exercises }) => ({ title, exercises: versionsIn(exercises, language) }));

export const exercisesIn = (language: LanguageId): Exercise[] =>
  chaptersIn(language).flatMap(chapter => chapter.exercises);

export const findExercise = (id: string, language: LanguageId): Exercise | undefined =>
  exercisesIn(language).find(exercise => exercise.id === id);
