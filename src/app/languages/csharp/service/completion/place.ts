import type { NodeOf } from '../../syntax/outline.ts';
import { tokenIndexFrom } from '../../syntax/token-search.ts';
import type { Token } from '../../syntax/tree.ts';
import type { OpenSnippet, Snippet } from '../snippet.ts';

/** The cursor, in a text where the word being typed is replaced by a name that means nothing. */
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

  // Without the `!`, `a.b` and a name on the next line would be read as a declaration.
  const endsLine = source[start - 1] === '.' && /^[ \t]*[\r\n]/.test(source.slice(end));
  const snippet = open(
    source.slice(0, start) + standIn + (endsLine ? '!' : '') + source.slice(end),
  );
  const { tokens, outline } = snippet;
  const index = tokenIndexFrom(tokens, start);
  if (tokens[index]?.start !== start || tokens[index].text !== standIn) return undefined;
  const before = tokens.slice(Math.max(0, index - 3), index).reverse();
  const isInNumber =
    before[0]?.text === '.' && before[1]?.literalType === 'int' && start === offset;
  if (isInNumber) return undefined;
  const node = outline
    .ofKind('name', 'memberAccess', 'namedType')
    .find(({ name }) => name.start === start && name.text === standIn);
  return { snippet, start, before, node };
}
