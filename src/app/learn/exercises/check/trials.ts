import type { Exercise } from '../../../content/exercise.ts';
import { type DataSets, withGaps, withTies } from './other-data.ts';

export interface Trial {
  /** Ends the sentence "It is not right on …". */
  description: string;
  /** What takes the place of the bundled data. */
  data?: Partial<DataSets>;
  /** The data sets that the exercise is about. */
  names: (keyof DataSets)[];
}

/** The visible data, and then other data, if the exercise reads any. */
export function trialsFor({ solutions, probe = '' }: Exercise): Trial[] {
  // A name before a colon is a property or a parameter, and one in quotes is no variable either.
  const code = `${solutions[0]}\n${probe}`.replace(/\/\/.*|'.*?'|(?<!\$)".*?"/g, '');
  const names = (Object.keys(withTies) as (keyof DataSets)[]).filter(name =>
    new RegExp(`(?<![\\w.])${name}(?![\\w:])`).test(code),
  );
  const visible = { description: 'the data that you see', names };
  if (names.length === 0) return [visible];
  return [
    visible,
    { description: 'data with ties and borderline values', data: withTies, names },
    { description: 'data with gaps and missing matches', data: withGaps, names },
  ];
}
