import { breakablePieces } from './wording.ts';

/** The places of the columns, in pixels. */
export interface Grid {
  widths: number[];
  lefts: number[];
  gutter: number;
}

export interface ColumnTexts {
  heading: string;
  labels: string[];
}

const minWidth = 104;
const maxWidth = 230;
/** Of a heading's monospaced code, and of the padding and border around it. */
const characterWidth = 7.4;
const headingPadding = 16;
/** The same for a label, whose padding includes an icon, an ellipsis and the rest of a short word. */
const labelCharacterWidth = 6;
const labelPadding = 52;

const clamp = (value: number, least: number, most: number): number =>
  Math.floor(Math.max(least, Math.min(most, value)));

/** The width in which no word of a heading has to be broken. */
function headingWidth(heading: string): number {
  const words = breakablePieces(heading).flatMap(piece => piece.split(' '));
  const longest = words.reduce((length, word) => Math.max(length, word.length), 0);
  return longest * characterWidth + headingPadding;
}

/** The width in which different labels still look different when their ends are cut off. */
function labelsWidth(labels: string[]): number {
  const distinct = [...new Set(labels)];
  const areDistinctAt = (length: number): boolean =>
    new Set(distinct.map(label => label.slice(0, length))).size === distinct.length;
  let length = 0;
  while (!areDistinctAt(length)) length++;
  return length * labelCharacterWidth + labelPadding;
}

/** Gives each column the width that its texts need, and shares out the rest. */
export function gridFor(available: number, columns: ColumnTexts[]): Grid {
  const count = columns.length;
  const needed = columns.map(({ heading, labels }) =>
    clamp(Math.max(headingWidth(heading), labelsWidth(labels)), minWidth, maxWidth),
  );
  const spare = available - needed.reduce((sum, width) => sum + width, 0);
  const gutter = clamp(spare / count / 2 + 8, 16, 56);
  const extra = (spare - (count - 1) * gutter) / count;
  const widths = needed.map(width => clamp(width + extra, width, maxWidth));
  const lefts = [0];
  for (const width of widths.slice(0, -1)) lefts.push(lefts[lefts.length - 1] + width + gutter);
  return { widths, lefts, gutter };
}
