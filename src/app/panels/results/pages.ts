import { textLength } from '../../sandbox/append-output.ts';
import type { Output } from '../../sandbox/messages.ts';

/** A run of outputs that is drawn, or left out, as one. */
export interface Page {
  start: number;
  end: number;
}

const maxOutputs = 13;
const maxCharacters = 2500;

function sizeOf(output: Output): number {
  switch (output.kind) {
    case 'dump':
    case 'error':
      return output.value.snapshot.length;
    case 'console':
      return output.parts.reduce(
        (size, part) => size + (typeof part === 'string' ? part : part.snapshot).length,
        0,
      );
    case 'text':
      return textLength(output);
    case 'notice':
      return output.text.length;
  }
}

/** Cuts outputs into pages that are each quick to draw. More outputs never move a cut. */
export function paginate(outputs: Output[]): Page[] {
  const pages: Page[] = [];
  let [start, size] = [0, 0];
  outputs.forEach((output, index) => {
    size += sizeOf(output);
    const end = index + 1;
    if (end - start < maxOutputs && size < maxCharacters && end < outputs.length) return;
    pages.push({ start, end });
    [start, size] = [end, 0];
  });
  return pages;
}

const usualPageHeight = 400;
const textLineHeight = 20;
const lineCounts = new WeakMap<Output, number>();

function lineCountOf(output: Output): number {
  if (output.kind !== 'text') return 0;
  const count =
    lineCounts.get(output) ??
    output.parts.reduce((sum, { text }) => sum + text.split('\n').length - 1, 0);
  lineCounts.set(output, count);
  return count;
}

/** Text is counted, so that the scroll bar leads to the end of a long console. */
export function estimateHeight(outputs: Output[], { start, end }: Page): number {
  const lines = outputs.slice(start, end).reduce((sum, output) => sum + lineCountOf(output), 0);
  return Math.max(usualPageHeight, lines * textLineHeight);
}
