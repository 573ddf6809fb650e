import { typeKeywords } from '../keywords.ts';
import type { Designation, Pattern, SlicePattern, Subpattern, TypeSyntax } from '../tree.ts';
import { parseDesignation } from './arguments.ts';
import { operatorHere, skipType, startsCast } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseType } from './types.ts';

/** After `is`, a constant ends before any comparison. Elsewhere it may be `A | B`. */
type Loosest = '|' | '<<';

export function parsePattern(parser: Parser, loosest: Loosest = '|'): Pattern {
  parser.enter();
  return parser.leave(
    parseJoined(parser, 'or', () =>
      parseJoined(parser, 'and', () => parseNegated(parser, loosest)),
    ),
  );
}

function parseJoined(parser: Parser, operator: 'and' | 'or', parsePart: () => Pattern): Pattern {
  const parts = [parsePart()];
  while (parser.accept(operator)) parts.push(parsePart());
  return join(parts, operator);
}

/** Both operators are associative, so a long list can be a balanced tree. */
function join(parts: readonly Pattern[], operator: 'and' | 'or'): Pattern {
  if (parts.length === 1) return parts[0];
  const middle = Math.ceil(parts.length / 2);
  const left = join(parts.slice(0, middle), operator);
  const right = join(parts.slice(middle), operator);
  return { kind: 'binaryPattern', start: left.start, end: right.end, operator, left, right };
}

function parseNegated(parser: Parser, loosest: Loosest): Pattern {
  const { start } = parser.token;
  if (!parser.accept('not')) return parsePrimaryPattern(parser, loosest);
  parser.enter();
  return {
    kind: 'notPattern',
    start,
    pattern: parser.leave(parseNegated(parser, loosest)),
    end: parser.end,
  };
}

const isDesignationAt = (parser: Parser, index: number): boolean =>
  parser.isNameAt(index) && !['and', 'or', 'when'].includes(parser.textAt(index));

const parseOptionalDesignation = (parser: Parser): Designation | undefined =>
  isDesignationAt(parser, parser.index) ? parseDesignation(parser) : undefined;

function parsePrimaryPattern(parser: Parser, loosest: Loosest): Pattern {
  const { start, end } = parser.token;
  const { text, length } = operatorHere(parser);
  if (text === '<' || text === '<=' || text === '>' || text === '>=') {
    parser.skipTo(parser.index + length);
    const value = parser.grammar.operand(parser, '<<');
    return { kind: 'relationalPattern', start, end: parser.end, operator: text, value };
  }
  if (parser.accept('_')) return { kind: 'discardPattern', start, end };
  if (parser.accept('var'))
    return { kind: 'varPattern', start, designation: parseDesignation(parser), end: parser.end };
  if (text === '[') {
    const elements = parser.list('[', ']', () => parseListElement(parser));
    return {
      kind: 'listPattern',
      start,
      elements,
      designation: parseOptionalDesignation(parser),
      end: parser.end,
    };
  }
  if (text === '{' || (text === '(' && !startsConstantCast(parser)))
    return parseObjectPattern(parser, start, undefined);
  if (text !== '(' && startsWithType(parser))
    return parseObjectPattern(parser, start, parseType(parser, 'afterOperator'));
  const value = parser.grammar.operand(parser, loosest);
  return { kind: 'constantPattern', start: value.start, end: value.end, value };
}

/** `(int)Color.Red`, but not the positional `(Dog, Cat) pair`. */
const startsConstantCast = (parser: Parser): boolean =>
  parser.peek().text !== '(' && startsCast(parser);

/** False for a plain dotted name with nothing after it, which may be a constant. */
function startsWithType(parser: Parser): boolean {
  let end = skipType(parser, parser.index);
  if (end < 0 || parser.at('nameof') || parser.textAt(end) === '.') return false;
  if (parser.textAt(end - 1) === '?') end--;
  const last = parser.textAt(end - 1);
  if (typeKeywords.has(last) || last === ']' || last === '>') return true;
  return parser.textAt(end) === '(' || parser.textAt(end) === '{' || isDesignationAt(parser, end);
}

function parseListElement(parser: Parser): Pattern | SlicePattern {
  const { start } = parser.token;
  if (!parser.accept('..')) return parsePattern(parser);
  const pattern = parser.at(',') || parser.at(']') ? undefined : parsePattern(parser);
  return { kind: 'slicePattern', start, end: parser.end, pattern };
}

function parseObjectPattern(parser: Parser, start: number, type: TypeSyntax | undefined): Pattern {
  const positional = parser.at('(')
    ? parser.list('(', ')', () => parseSubpattern(parser))
    : undefined;
  const properties = parser.at('{')
    ? parser.list('{', '}', () => parseSubpattern(parser))
    : undefined;
  if (!type && !properties && positional?.length === 1 && positional[0].path.length === 0)
    return positional[0].pattern;
  const designation = parseOptionalDesignation(parser);
  return {
    kind: 'objectPattern',
    start,
    end: parser.end,
    type,
    positional,
    properties,
    designation,
  };
}

function parseSubpattern(parser: Parser): Subpattern {
  const { start } = parser.token;
  const path = [];
  let last = parser.index;
  while (parser.isNameAt(last) && parser.textAt(last + 1) === '.') last += 2;
  if (parser.isNameAt(last) && parser.textAt(last + 1) === ':') {
    while (parser.index <= last) {
      path.push(parser.name());
      parser.next();
    }
  }
  return { start, path, pattern: parsePattern(parser), end: parser.end };
}
