import { messages } from '../messages.ts';
import { clauseKeywords, statementWords } from '../words.ts';
import { isFollowedByValue } from './lookahead.ts';
import type { Parser } from './parser.ts';
import type { Token, Tokens } from './tokens.ts';

/** Bounds the search for the next clause, which keeps parsing linear. */
const maxSkipped = 100;

export function isClause({ text }: Token): boolean {
  return clauseKeywords.some(clause => clause === text);
}

/** Whether a clause starts here that cannot as well be the next statement. */
export function isSurelyClause(tokens: Tokens, index: number): boolean {
  const token = tokens.get(index);
  const mayBeStatement = token.text === 'let' || token.text === 'from';
  return isClause(token) && !mayBeStatement && isFollowedByValue(tokens, index);
}

/**
 * Reports and skips what stands where a clause should, such as `order by`, so that the editor still
 * understands the clauses after it. Returns false if the query seems simply to have ended.
 */
export function skipStrayText(parser: Parser): boolean {
  const { tokens, index, token: stray } = parser;
  if (stray.kind === 'end' || stray.kind === 'close' || statementWords.has(stray.text))
    return false;
  if (stray.text === '}${' || (stray.text === ';' && !isSurelyClause(tokens, index + 1)))
    return false;

  const end = stray.text === ';' ? index + 1 : findEndOfStrayText(tokens, index);
  const looksLikeClause =
    stray.kind === 'word' &&
    (!stray.startsLine || isFollowedByValue(tokens, index) || stray.text === 'order');
  if (!looksLikeClause && !isClause(tokens.get(end))) return false;

  parser.report(messages.notAClause(stray.text), stray);
  parser.index = end;
  return true;
}

function findEndOfStrayText(tokens: Tokens, first: number): number {
  let index = first;
  for (let count = 0; count < maxSkipped; count++) {
    const { kind, partner } = tokens.get(index);
    index = kind === 'open' && partner >= 0 ? partner + 1 : index + 1;
    const next = tokens.get(index);
    const endsQuery =
      next.kind === 'end' || next.kind === 'close' || next.text === ';' || next.text === '}${';
    if (endsQuery || next.startsLine || (isClause(next) && !tokens.isMember(index))) break;
  }
  return index;
}
