import { contextualModifiers, queryKeywords } from './keywords.ts';
import type { Outline } from './outline.ts';
import type { SyntaxTree, Token } from './tree.ts';

const otherWords =
  'add and await extension get global init not notnull or record remove set unmanaged var when with yield';
const words = new Set([...queryKeywords, ...contextualModifiers, ...otherWords.split(' ')]);

/** The words that are keywords only where they stand: those that the parser did not take for names. */
export function contextualKeywordsOf({ tokens }: SyntaxTree, outline: Outline): Token[] {
  const names = new Set(outline.identifiers.flatMap(({ text, start }) => (text ? start : [])));
  return tokens.filter(({ kind, text, start }, index) => {
    if (kind !== 'identifier') return false;
    // The parser leaves these two to the binder.
    const next = tokens[index + 1];
    if (text === 'var') return next.kind === 'identifier' || next.text === '(';
    if (text === 'nameof') return next.text === '(';
    return words.has(text) && !names.has(start);
  });
}
