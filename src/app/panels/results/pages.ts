import type { Output } from '../../sandbox/messages.ts';

/** A run of outputs that is drawn, or left out, as one. */
export interface Page {
  start: number;
  end: number;
}

const maxOutputs = 25;
const maxCharacters = 5000;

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
