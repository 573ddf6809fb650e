import type { NodeOf } from '../../syntax/outline.ts';
import { tokenFrom, tokenIndexFrom } from '../../syntax/token-search.ts';
import type { Token } from '../../syntax/tree.ts';
import type { OpenSnippet, Snippet } from '../snippet.ts';

/** The word that is being typed, in a text where a stand-in may have taken its place. */
export interface Place {
  readonly snippet: Snippet;
  readonly start: number;
  /** The last few tokens before the word, nearest first. */
  readonly before: readonly (Token | undefined)[];
  /** What the parser made of the word, unless it is declared there. */
  readonly node: NodeOf<'name' | 'memberAccess' | 'namedType'> | undefined;
}

/** With a whole name there, the code parses as it will once the word is typed. */
const standIn = 'ʹ';
const wordCharacter = /[\p{L}\p{N}\p{M}_@]/u;

/** Undefined in a comment, a string or a number. */
export function placeAt(open: OpenSnippet, source: string, offset: number): Place | undefined {
  let [start, end] = [offset, offset];
  while (start > 0 && wordCharacter.test(source[start - 1])) start--;
  while (end < source.length && wordCharacter.test(source[end])) end++;
  if (/\d/.test(source.slice(start, offset).charAt(0))) return undefined;

  // A member's name needs no stand-in, so that one analysis serves completion and problems.
  const isAfterDot = source[start - 1] === '.';
  const asWritten = isAfterDot ? placeIn(open(source), start) : undefined;
  if (asWritten?.node?.kind === 'memberAccess')
    return isInNumber(asWritten) ? undefined : asWritten;

  // Without the `!`, `a.b` and a name on the next line would be read as a declaration.
  const endsLine = isAfterDot && /^[ \t]*[\r\n]/.test(source.slice(end));
  const snippet = open(
    source.slice(0, start) + standIn + (endsLine ? '!' : '') + source.slice(end),
  );
  const token = snippet.tokens.length > 0 ? tokenFrom(snippet.tokens, start) : undefined;
  return token?.start === start && token.text === standIn ? placeIn(snippet, start) : undefined;
}

function placeIn(snippet: Snippet, start: number): Place {
  const { tokens, outline } = snippet;
  const index = tokenIndexFrom(tokens, start);
  const before = tokens.slice(Math.max(0, index - 3), index).reverse();
  const node = outline
    .ofKind('name', 'memberAccess', 'namedType')
    .find(({ name }) => name.start === start);
  return { snippet, start, before, node };
}

/** `4.` is more often on its way to `4.5` than to a member. */
const isInNumber = ({ snippet, start, before }: Place): boolean =>
  before[1]?.literalType === 'int' && !wordCharacter.test(snippet.source.charAt(start));
