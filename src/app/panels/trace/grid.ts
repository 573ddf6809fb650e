import { breakablePieces } from './wording.ts';

/** The places of the columns, in pixels. */
export interface Grid {
  widths: number[];
  lefts: number[];
  gutter: number;
}

const minWidth = 104;
const maxWidth = 230;
/** Of a heading's monospaced code, and of the padding and border around it. */
const characterWidth = 7.4;
const headingPadding = 16;

const clamp = (value: number, least: number, most: number): number =>
  Math.floor(Math.max(least, Math.min(most, value)));

/** The width in which no word of a heading has to be broken. */
function neededWidth(heading: string): number {
  const words = breakablePieces(heading).flatMap(piece => piece.split(' '));
  const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
  return clamp(longest * characterWidth + headingPadding, minWidth, maxWidth);
}

/** Gives each column the width that its heading needs, and shares out the rest. */
export function gridFor(available: number, headings: string[]): Grid {
  const count = headings.length;
  const needed = headings.map(neededWidth);
  const spare = available - needed.reduce((sum, width) => sum + width, 0);
  const gutter = clamp(spare / count / 2 + 8, 16, 56);
  const extra = (spare - (count - 1) * gutter) / count;
  const widths = needed.map(width => clamp(width + extra, width, maxWidth));
  const lefts = [0];
  for (const width of widths.slice(0, -1)) lefts.push(lefts[lefts.length - 1] + width + gutter);
  return { widths, lefts, gutter };
}
