import type { LanguageId, Source } from '../program/source.ts';

export interface Sample extends Source {
  /** Links name it, so it never changes. Its twins in other languages have the same one. */
  id: string;
  title: string;
}

export interface Chapter<Item = Sample> {
  title: string;
  samples: Item[];
}

/** A sample and its twins without their code, which is downloaded when it is needed. */
export interface SampleListing {
  id: string;
  /** One for each language that the sample is written in. */
  titles: Record<LanguageId, string>;
}

export type SampleHeading = Omit<Sample, 'code'>;

/** The sample in the wanted language, or else in the one that it has. */
export function headingIn({ id, titles }: SampleListing, wanted: LanguageId): SampleHeading {
  const language = Object.hasOwn(titles, wanted) ? wanted : Object.keys(titles)[0];
  return { id, title: titles[language], language };
}

/** The chapters as a learner of one language sees them: those that it lacks come last. */
export function chaptersIn(
  contents: Chapter<SampleListing>[],
  language: LanguageId,
): Chapter<SampleHeading>[] {
  const lacks = ({ samples }: Chapter<SampleHeading>): number =>
    Number(samples.every(sample => sample.language !== language));
  return contents
    .map(({ title, samples }) => ({
      title,
      samples: samples.map(sample => headingIn(sample, language)),
    }))
    .sort((a, b) => lacks(a) - lacks(b));
}

/** The chapters with only the samples that have every word of the search, in title or text. */
export function searchSamples<Item>(
  chapters: Chapter<Item>[],
  search: string,
  textOf: (sample: Item) => string,
): Chapter<Item>[] {
  const words = search.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every(word => text.includes(word));
  return chapters
    .map(({ title, samples }) => ({
      title,
      samples: samples.filter(sample => matches(`${title}\n${textOf(sample)}`.toLowerCase())),
    }))
    .filter(({ samples }) => samples.length > 0);
}
