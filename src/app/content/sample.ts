import type { Source } from '../program/source.ts';

export interface Sample extends Source {
  /** Links name it, so it never changes. */
  id: string;
  title: string;
}

export interface Chapter {
  title: string;
  samples: Sample[];
}

/** The chapters with only the samples that have every word of the search, in title or code. */
export function searchSamples(chapters: Chapter[], search: string): Chapter[] {
  const words = search.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every(word => text.includes(word));
  return chapters
    .map(({ title, samples }) => ({
      title,
      samples: samples.filter(({ code }) => matches(`${title}\n${code}`.toLowerCase())),
    }))
    .filter(({ samples }) => samples.length > 0);
}
