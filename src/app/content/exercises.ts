import chapters from 'virtual:exercises';
import type { Exercise } from './exercise.ts';

export { chapters };

export const exercises = chapters.flatMap(chapter => chapter.exercises);

export const findExercise = (id: string): Exercise | undefined =>
  exercises.find(exercise => exercise.id === id);
