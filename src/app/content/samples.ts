import chapters from 'virtual:samples';
import type { Sample } from './sample.ts';

export { chapters };

export const samples = chapters.flatMap(chapter => chapter.samples);

export const welcomeSample = samples[0];

export const findSample = (id: string): Sample | undefined =>
  samples.find(sample => sample.id === id);
