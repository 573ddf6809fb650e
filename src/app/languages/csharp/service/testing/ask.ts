import { library } from '../../testing/library.ts';
import { createService } from '../service.ts';

export const service = createService(() => library);

/** A source and the offset of the `‸` in it. */
export const cursorIn = (marked: string): [source: string, offset: number] => [
  marked.replace('‸', ''),
  marked.indexOf('‸'),
];

export const whole = (source: string): { start: number; end: number } => ({
  start: 0,
  end: source.length,
});
