import type { Token } from './tree.ts';

/** The index of the first token that starts at `position` or after it, or else of the last one. */
export function tokenIndexAt(tokens: readonly Token[], position: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].start < position) low = middle + 1;
    else high = middle;
  }
  return low;
}
