import type { LanguageId } from '../program/source.ts';

/** An exercise in one language. */
export interface Exercise {
  /** Links, attempts and progress name it, so it never changes. It is the same in each language. */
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

/** One version of each exercise: that in the wanted language, or else its first. */
export function versionsIn(exercises: Exercise[], language: LanguageId): Exercise[] {
  const byId = new Map<string, Exercise>();
  for (const version of exercises) {
    if (version.language === language || !byId.has(version.id)) byId.set(version.id, version);
  }
  return [...byId.values()];
}

/** The exercise that follows; after the last, the first other one that is still unsolved. */
export function nextExercise(
  exercises: Exercise[],
  id: string,
  solved: Pick<ReadonlySet<string>, 'has'>,
): Exercise | undefined {
  const following = exercises.at(exercises.findIndex(exercise => exercise.id === id) + 1);
  return following ?? exercises.find(other => other.id !== id && !solved.has(other.id));
}
