import contents from 'virtual:sample-contents';
import welcomeCode from 'virtual:sample-code/welcome';
import type { LanguageId } from '../program/source.ts';
import { headingIn, type Sample, type SampleListing } from './sample.ts';

export { contents };

export const listings = contents.flatMap(chapter => chapter.samples);

export const findListing = (id: string): SampleListing | undefined =>
  listings.find(listing => listing.id === id);

export const welcomeId = listings[0].id;

/** The first screen waits for no download. */
export function welcomeSample(language: LanguageId): Sample {
  const heading = headingIn(listings[0], language);
  return { ...heading, code: welcomeCode[heading.language] };
}

const codeModules: Record<LanguageId, () => Promise<{ default: Record<string, string> }>> = {
  typescript: () => import('virtual:sample-code/typescript'),
  csharp: () => import('virtual:sample-code/csharp'),
};

/** The code of a language's samples, by id. */
export const loadSampleCode = async (language: LanguageId): Promise<Record<string, string>> =>
  (await codeModules[language]()).default;

/** The sample in the wanted language, or else in the one that it has. */
export async function loadSample(listing: SampleListing, wanted: LanguageId): Promise<Sample> {
  if (listing.id === welcomeId) return welcomeSample(wanted);
  const heading = headingIn(listing, wanted);
  return { ...heading, code: (await loadSampleCode(heading.language))[listing.id] };
}
