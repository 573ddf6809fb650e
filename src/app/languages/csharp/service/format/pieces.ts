import type { SyntaxTree, Token, Trivia } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';

/** Text that the formatter never changes: a token, a comment, or a whole interpolated string. */
export interface Piece extends Span {
  readonly kind: Token['kind'] | Trivia['kind'];
  /** The spelling of a word or of punctuation. */
  readonly text: string;
  readonly isCode: boolean;
  /** The white space before it. */
  readonly gap: string;
}

export function piecesOf({ text: source, tokens, trivia }: SyntaxTree): Piece[] {
  const parts: Omit<Piece, 'gap'>[] = trivia.map(part => ({ ...part, text: '', isCode: false }));
  const openStrings: number[] = [];
  for (const { kind, text, start, end } of tokens) {
    if (kind === 'stringStart') openStrings.push(start);
    const stringStart = kind === 'stringEnd' ? openStrings.pop() : undefined;
    if (openStrings.length > 0) continue;
    parts.push(
      stringStart === undefined
        ? { kind, text, start, end, isCode: true }
        : { kind: 'literal', text: '', start: stringStart, end, isCode: true },
    );
  }
  const pieces: Piece[] = [];
  for (const part of parts.sort((a, b) => a.start - b.start)) {
    const position = pieces.at(-1)?.end ?? 0;
    if (part.start >= position) pieces.push({ ...part, gap: source.slice(position, part.start) });
  }
  return pieces;
}

export const startsLine = ({ gap }: Piece): boolean => /[\r\n]/.test(gap);
