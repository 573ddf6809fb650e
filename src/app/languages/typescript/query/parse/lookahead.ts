import { infixWords, modifiers, queryWords } from '../words.ts';
import type { Token, Tokens } from './tokens.ts';

/** Bounds the search for the end of a type, which keeps parsing linear. */
const maxTypeTokens = 200;

const typePunctuation = new Set([',', '.', '|', '&', '?', ':', '=>', '=', '-', '<', '>']);
const typeWords = new Set([...modifiers, 'typeof', 'extends', 'infer', 'new', 'is', 'const']);

function isNameOnLine(token: Token): boolean {
  return token.kind === 'word' && !token.startsLine && !infixWords.has(token.text);
}

/** The index after a name such as `Band` or `Intl.Locale`. */
export function skipDottedName(tokens: Tokens, index: number): number {
  let next = index + 1;
  while (tokens.text(next) === '.' && tokens.get(next + 1).kind === 'word') next += 2;
  return next;
}

/**
 * Whether `from x in`, `from Type x in` or `from x: Type in` starts here. Two names in a row on one
 * line are never TypeScript, so no valid program is taken for a query.
 */
export function startsQuery(tokens: Tokens, index: number): boolean {
  if (tokens.text(index) !== 'from' || !isNameOnLine(tokens.get(index + 1))) return false;
  if (tokens.isMember(index)) return false;
  const after = tokens.get(index + 2);
  if (after.text === 'in') return true;
  // In `where x > from select x`, `from` is a variable.
  if (queryWords.has(tokens.text(index + 1))) return false;
  if (after.text === 'of') return true;
  if (after.text === ':') {
    return (
      isNameOnLine(tokens.get(index + 3)) && tokens.text(skipDottedName(tokens, index + 3)) === 'in'
    );
  }
  const name = skipDottedName(tokens, index + 1);
  return isNameOnLine(tokens.get(name)) && tokens.text(name + 1) === 'in';
}

/**
 * Whether the word cannot be a name, because a value follows it on its line. That is how `select`
 * is known to be a keyword after a half-typed `where s.`.
 */
export function isFollowedByValue(tokens: Tokens, index: number): boolean {
  const token = tokens.get(index);
  const next = tokens.get(index + 1);
  if (next.startsLine) return false;
  if (next.kind === 'word') return !infixWords.has(next.text) && !queryWords.has(next.text);
  if (next.text === '"' || next.text === '{') return true;
  const isApart = token.startsLine && next.start > token.end;
  return isApart && (next.kind === 'open' || next.kind === 'literal' || next.text === '!');
}

/** The index of the first token that `isEnd` accepts, if all before it could be a type; else -1. */
function skipType(tokens: Tokens, from: number, isEnd: (token: Token) => boolean): number {
  let index = from;
  for (let count = 0; count < maxTypeTokens; count++) {
    const token = tokens.get(index);
    if (isEnd(token)) return index;
    if (token.kind === 'open' && token.partner >= 0) index = token.partner;
    else if (token.kind === 'word') {
      const before = tokens.get(index - 1);
      const followsValue = before.kind !== 'punctuation' && !typeWords.has(before.text);
      if (followsValue && !typeWords.has(token.text)) return -1;
    } else if (token.kind !== 'literal' && !typePunctuation.has(token.text)) return -1;
    index++;
  }
  return -1;
}

/** The index after `<A, B>`, or -1 if this `<` is a comparison. The rule is TypeScript's. */
export function skipTypeArguments(tokens: Tokens, open: number): number {
  let depth = 0;
  const close = skipType(tokens, open, ({ text }) => {
    if (text === '<') depth++;
    return text === '>' && --depth === 0;
  });
  if (close < 0) return -1;

  const next = tokens.get(close + 1);
  const isComparison =
    next.start === tokens.get(close).end && (next.text === '=' || next.text === '>');
  if (isComparison || next.text === '+' || next.text === '-') return -1;
  if (next.startsLine) return close + 1;
  const startsValue =
    next.kind === 'word'
      ? !queryWords.has(next.text) && !infixWords.has(next.text)
      : next.text === '"' || next.text === '!';
  return startsValue ? -1 : close + 1;
}

/** The index of `=>` in `(x): Type => …`, given that of the colon; else -1. */
export function skipReturnType(tokens: Tokens, colon: number): number {
  if (tokens.text(colon - 1) !== ')') return -1;
  let depth = 0;
  const end = skipType(tokens, colon, ({ text }) => {
    if (text === '<') depth++;
    if (text === '>') depth--;
    return depth === 0 && (text === '=>' || text === ',');
  });
  return tokens.text(end) === '=>' ? end : -1;
}
