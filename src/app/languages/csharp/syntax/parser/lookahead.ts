import { typeKeywords } from '../keywords.ts';
import type { Parser } from './parser.ts';

// These functions consume nothing. The parser never goes back, so it cannot take exponential time.

const expressionStarts = new Set([
  ...typeKeywords,
  ...'( [ + - ! ~ ^ ++ -- .. new this base true false null default typeof sizeof checked unchecked delegate throw stackalloc'.split(
    ' ',
  ),
]);

export function startsExpression(parser: Parser, index: number): boolean {
  const { kind, text } = parser.tokenAt(index);
  if (kind === 'identifier') return parser.isNameAt(index) || text === 'from';
  return kind === 'literal' || kind === 'stringStart' || expressionStarts.has(text);
}

/** The text of the token after the bracket that closes the one at `index`. */
export const textAfterBrackets = (parser: Parser, index: number): string | undefined =>
  parser.partners[index] > 0 ? parser.textAt(parser.partners[index] + 1) : undefined;

/** The index after the type that starts at `index`, or -1 if none does. */
export function skipType(parser: Parser, index: number): number {
  if (index >= parser.tokens.length) return -1;
  if (parser.typeEnds[index] === 0) {
    parser.enter();
    parser.typeEnds[index] = parser.leave(skipSuffixes(parser, skipElementType(parser, index)));
  }
  return parser.typeEnds[index];
}

function skipElementType(parser: Parser, start: number): number {
  if (typeKeywords.has(parser.textAt(start))) return start + 1;
  if (parser.textAt(start) === '(') return skipTupleType(parser, start);
  for (let index = start; parser.isNameAt(index); index++) {
    index++;
    if (parser.textAt(index) === '<') index = skipTypeArguments(parser, index);
    if (index < 0 || (parser.textAt(index) !== '.' && parser.textAt(index) !== '::')) return index;
    // A dot at the end of a line is still being typed, or is in a chain of calls.
    if (parser.tokenAt(index + 1).startsLine) return -1;
  }
  return -1;
}

function skipTupleType(parser: Parser, open: number): number {
  let index = open;
  let count = 0;
  do {
    index = skipType(parser, index + 1);
    if (index < 0) return -1;
    if (parser.isNameAt(index)) index++;
    count++;
  } while (parser.textAt(index) === ',');
  return count > 1 && parser.textAt(index) === ')' ? index + 1 : -1;
}

/** The index after the `<…>` that starts at `open`, or -1. The types may be left out, as in `<,>`. */
export function skipTypeArguments(parser: Parser, open: number): number {
  let index = open + 1;
  while (parser.textAt(index) === ',') index++;
  if (parser.textAt(index) === '>') return index + 1;
  index = open;
  do index = skipType(parser, index + 1);
  while (index >= 0 && parser.textAt(index) === ',');
  return index >= 0 && parser.textAt(index) === '>' ? index + 1 : -1;
}

function skipSuffixes(parser: Parser, start: number): number {
  let index = start;
  while (index >= 0) {
    if (parser.textAt(index) === '?') index++;
    const afterRank = skipRank(parser, index);
    if (afterRank < 0) break;
    index = afterRank;
  }
  return index;
}

/** The index after the `[]` or `[,]` at `open`, or -1. */
export function skipRank(parser: Parser, open: number): number {
  if (parser.textAt(open) !== '[') return -1;
  let index = open + 1;
  while (parser.textAt(index) === ',') index++;
  return parser.textAt(index) === ']' ? index + 1 : -1;
}

/** The index of the name in `Type name` here, or -1. */
export function declaredNameIndex(parser: Parser, start = parser.index): number {
  const end = skipType(parser, start);
  return end >= 0 && parser.isNameAt(end) ? end : -1;
}

const afterTypeArguments = new Set([
  '(',
  ')',
  ']',
  '}',
  ':',
  ';',
  ',',
  '.',
  '?',
  '==',
  '!=',
  '|',
  '^',
  '&&',
  '||',
  '&',
  '[',
]);

/** Tells `F<A, B>(x)` from `a < b, c > d`, by the rule of the C# specification. */
export function startsTypeArguments(parser: Parser): boolean {
  const end = parser.at('<') ? skipTypeArguments(parser, parser.index) : -1;
  if (end < 0) return false;
  const next = parser.textAt(end);
  // `a < b >> c` is a shift.
  if (next === '>' || next === '=') return false;
  return afterTypeArguments.has(next) || !startsExpression(parser, end);
}

const wordsAfterOperand = new Set(['with', 'and', 'or', 'when']);

/** Tells `(T)x` from `(a) - b`. */
export function startsCast(parser: Parser): boolean {
  const close = parser.at('(') ? skipType(parser, parser.index + 1) : -1;
  if (close < 0 || parser.textAt(close) !== ')' || !startsExpression(parser, close + 1))
    return false;
  const last = parser.textAt(close - 1);
  if (typeKeywords.has(last) || last === ']' || last === '?' || last === '>') return true;
  const { kind, text } = parser.tokenAt(close + 1);
  if (text === '!') return startsExpression(parser, close + 2);
  if (text === 'from') return parser.isNameAt(close + 1);
  return kind === 'punctuation' ? text === '(' || text === '~' : !wordsAfterOperand.has(text);
}

export function startsQuery(parser: Parser): boolean {
  if (!parser.at('from')) return false;
  const second = parser.peek();
  if (second.kind === 'identifier') return ![';', '=', ','].includes(parser.peek(2).text);
  const name = declaredNameIndex(parser, parser.index + 1);
  return name >= 0 && parser.textAt(name + 1) === 'in';
}

export function startsLambda(parser: Parser): boolean {
  let { index } = parser;
  while (isLambdaModifier(parser, index)) index++;
  const startsParameters = (at: number): boolean =>
    parser.textAt(at) === '(' && textAfterBrackets(parser, at) === '=>';
  if (parser.textAt(index) === 'delegate' || startsParameters(index)) return true;
  if (parser.isNameAt(index) && parser.textAt(index + 1) === '=>') return true;
  const afterType = skipType(parser, index);
  if (afterType < 0 || !startsParameters(afterType)) return false;
  // `ready ? () => 1 : …` has no return type `ready?`.
  return parser.textAt(afterType - 1) !== '?' || typeKeywords.has(parser.textAt(index));
}

export const isLambdaModifier = (parser: Parser, index: number): boolean =>
  parser.textAt(index) === 'static' ||
  (parser.textAt(index) === 'async' && parser.textAt(index + 1) !== '=>');

/** The operator here and its number of tokens. The lexer leaves `>`s apart, for type arguments. */
export function operatorHere(parser: Parser): { text: string; length: number } {
  let { text } = parser.token;
  let length = 1;
  while (/^>{1,3}$/.test(text) && parser.peek(length).start === parser.peek(length - 1).end) {
    const next = parser.peek(length).text;
    if (next !== '>' && next !== '=') break;
    text += next;
    length++;
  }
  return { text, length };
}
