import { lex } from '../syntax/lexer/lex.ts';
import { NestingError } from '../syntax/lexer/scanner.ts';
import type { Token } from '../syntax/tree.ts';

/** What a type in `from Type name in` can be made of, besides words. */
const typePunctuation = new Set('. :: < > , ? [ ] ( )'.split(' '));

function startsQuery(tokens: readonly Token[], index: number): boolean {
  if (tokens[index].text !== 'from') return false;
  for (let at = index + 1; ; at++) {
    const { kind, text } = tokens[at];
    if (text === 'in') return at > index + 1 && tokens[at - 1].kind === 'identifier';
    if (kind !== 'identifier' && kind !== 'keyword' && !typePunctuation.has(text)) return false;
  }
}

/** It looks at tokens alone, because it is asked at each edit, and the parser is a download. */
export function hasQuery(code: string): boolean {
  if (!/\bfrom\b/.test(code)) return false;
  try {
    const { tokens } = lex(code);
    return tokens.some((_, index) => startsQuery(tokens, index));
  } catch (error) {
    if (error instanceof NestingError) return false;
    throw error;
  }
}
