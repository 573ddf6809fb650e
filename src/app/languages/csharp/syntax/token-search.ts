import type { Token } from './tree.ts';

/** The index of the first token that starts at or after a position. The last token is the file's end. */
export function tokenIndexFrom(tokens: readonly Token[], position: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].start < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const tokenFrom = (tokens: readonly Token[], position: number): Token =>
  tokens[tokenIndexFrom(tokens, position)];

export const tokenBefore = (tokens: readonly Token[], position: number): Token | undefined =>
  tokens[tokenIndexFrom(tokens, position) - 1];
