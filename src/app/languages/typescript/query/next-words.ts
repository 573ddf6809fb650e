import { newName } from './parse/clauses.ts';
import { parse } from './parse/query.ts';
import type { Tokens } from './parse/tokens.ts';
import { LimitError } from './syntax.ts';

export interface NextWords {
  keywords: string[];
  /** Whether nothing else fits here, so that TypeScript's own names would be noise. */
  isExclusive: boolean;
}

const none: NextWords = { keywords: [], isExclusive: false };

/** The query keywords that may follow a text, which is the source up to the word being typed. */
export function nextWords(textBefore: string): NextWords {
  try {
    const parser = parse(textBefore);
    const { tokens, wanted, token: end } = parser;
    if (wanted.length === 0) return afterBareFrom(tokens);
    const keywords = [...new Set(wanted)].filter(word => /^[a-z]/.test(word));
    const mayEnd = !parser.isCutShort && !wanted.includes(newName);
    return { keywords, isExclusive: !(mayEnd && end.startsLine) };
  } catch (error) {
    if (error instanceof LimitError) return none;
    throw error;
  }
}

/** `from` and `from x` are not queries yet, but can become nothing else. */
function afterBareFrom(tokens: Tokens): NextWords {
  const end = tokens.length - 1;
  const isFrom = (index: number): boolean =>
    tokens.text(index) === 'from' && !tokens.isMember(index) && !tokens.get(index - 1).endsOperand;
  if (tokens.get(end).startsLine) return none;
  if (isFrom(end - 1)) return { keywords: [], isExclusive: true };
  return isFrom(end - 2) && tokens.get(end - 1).kind === 'word'
    ? { keywords: ['in'], isExclusive: true }
    : none;
}
