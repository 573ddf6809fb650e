import type { ColouredText } from '../language.ts';
import { contextualModifiers, queryKeywords } from './syntax/keywords.ts';
import { lex } from './syntax/lexer/lex.ts';
import { NestingError } from './syntax/lexer/scanner.ts';
import type { Token } from './syntax/tree.ts';
import type { Span } from './text/span.ts';

type Colour = ColouredText['colour'];

const contextualKeywords = new Set([
  ...queryKeywords,
  ...contextualModifiers,
  ...'and await get init nameof not or record set var when with yield'.split(' '),
]);

function colourOf({ kind, text, literalType }: Token, isMember: boolean): Colour {
  switch (kind) {
    case 'keyword':
      return 'keyword';
    case 'identifier':
      if (isMember) return undefined;
      if (contextualKeywords.has(text)) return 'keyword';
      return /^[A-Z]/.test(text) ? 'type' : undefined;
    case 'literal':
      if (literalType === 'bool' || literalType === 'null') return 'keyword';
      return literalType === 'string' || literalType === 'char' ? 'string' : 'number';
    case 'stringStart':
    case 'stringText':
    case 'holeFormat':
    case 'stringEnd':
      return 'string';
    default:
      return undefined;
  }
}

function colouredSpans(code: string): (Span & { colour: Colour })[] {
  try {
    const { tokens, trivia } = lex(code);
    return [
      ...tokens.map((token, at) => ({
        ...token,
        colour: colourOf(token, tokens[at - 1]?.text === '.'),
      })),
      ...trivia.map(span => ({ ...span, colour: 'comment' as const })),
    ].sort((a, b) => a.start - b.start);
  } catch (error) {
    if (error instanceof NestingError) return [];
    throw error;
  }
}

/** Cuts code into parts of one colour each. Joined, they are the code again. */
export function highlight(code: string): ColouredText[] {
  const parts: ColouredText[] = [];
  let position = 0;
  function colourUpTo(end: number, colour?: Colour): void {
    if (end <= position) return;
    const [last, text] = [parts.at(-1), code.slice(position, end)];
    if (last && last.colour === colour) last.text += text;
    else parts.push({ text, colour });
    position = end;
  }
  for (const { start, end, colour } of colouredSpans(code)) {
    colourUpTo(start);
    colourUpTo(end, colour);
  }
  colourUpTo(code.length);
  return parts;
}
