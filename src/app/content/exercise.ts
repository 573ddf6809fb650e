import type { LanguageId } from '../program/source.ts';

export interface Exercise {
  /** Links, attempts and progress name it, so it never changes. */
  id: string;
  title: string;
  language: LanguageId;
  /** Paragraphs, in which backticks mark code. */
  task: string[];
  hint: string[];
  /** Whether the elements of a sequence must come in the solution's order. */
  orderMatters: boolean;
  starter: string;
  /** The first is what an answer is compared with. */
  solutions: string[];
  /** A function body that uses the answer's function, and returns what it saw. */
  probe?: string;
  /** Likely wrong answers. A test proves that Check refuses them. */
  mistakes: string[];
}

export interface ExerciseChapter {
  title: string;
  exercises: Exercise[];
}

/** The exercise that follows; after the last, the first other one that is still unsolved. */
export function nextExercise(
  exercises: Exercise[],
  id: string,
  solved: ReadonlySet<string>,
): Exercise | undefined {
  const following = exercises.at(exercises.findIndex(exercise => exercise.id === id) + 1);
  return following ?? exercises.find(other => other.id !== id && !solved.has(other.id));
}
