import { messages } from '../messages.ts';
import type { ClauseBody, Expression, Keyword, Ordering, Part, Range, Word } from '../syntax.ts';
import { queryWords, reservedWords, type clauseKeywords } from '../words.ts';
import { ExpressionReader, missingExpression, skipOperator } from './expression.ts';
import { isFollowedByValue, skipDottedName } from './lookahead.ts';
import type { Parser } from './parser.ts';

/** Stands in `Parser.wanted` for a name that the user is to make up. */
export const newName = '';

const csharpTypes = new Set(['var', 'int', 'long', 'float', 'double', 'decimal', 'bool', 'char']);

/** Parses what follows a clause's keyword. */
export function parseClauseBody(parser: Parser, kind: (typeof clauseKeywords)[number]): ClauseBody {
  switch (kind) {
    case 'from':
      return { kind, range: parseRange(parser, kind) };
    case 'let':
      return { kind, variable: parseName(parser, kind), value: parsePart(parser, '=', kind).value };
    case 'where':
      return { kind, condition: parseExpression(parser) };
    case 'join':
      return parseJoin(parser);
    case 'orderby':
      return { kind, orderings: parseOrderings(parser) };
    case 'select':
      return { kind, value: parseExpression(parser) };
    case 'group':
      return { kind, element: parseExpression(parser), key: parsePart(parser, 'by', kind) };
  }
}

function parseExpression(parser: Parser): Expression {
  return new ExpressionReader(parser).read();
}

export function parseName(parser: Parser, clause: string): Word {
  const { kind, text, start, end, startsLine } = parser.token;
  const isNextClause =
    queryWords.has(text) && startsLine && isFollowedByValue(parser.tokens, parser.index);
  if (kind !== 'word' || text === 'in' || isNextClause) {
    parser.want(newName);
    parser.reportMissing(messages.missingName(clause));
    return standInName(parser);
  }
  parser.index++;
  if (reservedWords.has(text)) {
    parser.report(messages.reservedName(text), { start, end });
    return standInName(parser);
  }
  parser.variables.add(text);
  return { text, start, end };
}

function standInName({ index, previousEnd: end }: Parser): Word {
  return { text: `_${index}`, start: end, end };
}

function missingPart(parser: Parser, word: string, clause: string): Part {
  parser.reportMissing(messages.missingWord(word, clause));
  return { keyword: standInKeyword(parser), value: missingExpression(parser) };
}

export function standInKeyword({ previousEnd: end }: Parser): Keyword {
  return { text: '', start: end, end, leadStart: end };
}

function parsePart(parser: Parser, word: string, clause: string): Part {
  const keyword = parser.accept(word);
  return keyword ? { keyword, value: parseExpression(parser) } : missingPart(parser, word, clause);
}

export function parseRange(parser: Parser, clause: string): Range {
  const { tokens, index } = parser;
  const name = parser.token.kind === 'word' ? skipDottedName(tokens, index) : index;
  const hasType =
    name > index && tokens.get(name).kind === 'word' && tokens.text(name + 1) === 'in';
  let type = hasType && tokens.text(name) !== 'in' ? parseType(parser) : undefined;
  const variable = parseName(parser, clause);
  if (parser.token.text === ':' && tokens.get(parser.index + 1).kind === 'word') {
    parser.index++;
    type = parseType(parser);
  }
  if (parser.token.text !== 'of')
    return { variable, type, source: parsePart(parser, 'in', clause).value };
  parser.report(messages.ofForIn, parser.takeKeyword());
  return { variable, type, source: parseExpression(parser) };
}

function parseType(parser: Parser): Word | undefined {
  const { start } = parser.token;
  parser.index = skipDottedName(parser.tokens, parser.index);
  const end = parser.previousEnd;
  const text = parser.source.slice(start, end);
  if (!csharpTypes.has(text)) return { text, start, end };
  parser.report(messages.csharpType(text), { start, end });
  return undefined;
}

function parseOrderings(parser: Parser): Ordering[] {
  const orderings: Ordering[] = [];
  do {
    const key = parseExpression(parser);
    const descending = parser.accept('descending') !== undefined;
    if (!descending) parser.accept('ascending');
    orderings.push({ key, descending, end: parser.previousEnd });
  } while (parser.accept(','));
  return orderings;
}

function parseJoin(parser: Parser): ClauseBody {
  const range = parseRange(parser, 'join');
  const [outerKey, innerKey] = parseKeys(parser);
  const into = parser.accept('into') && parseName(parser, 'into');
  return { kind: 'join', range, outerKey, innerKey, into };
}

function parseKeys(parser: Parser): [Part, Part] {
  const on = parser.accept('on');
  if (!on) return [missingPart(parser, 'on', 'join'), missingPart(parser, 'equals', 'join')];

  const reader = new ExpressionReader(parser);
  const value = reader.read();
  if (parser.token.text === 'equals' || reader.firstComparison === undefined) {
    return [{ keyword: on, value }, parsePart(parser, 'equals', 'join')];
  }
  return splitAtComparison(parser, { keyword: on, value }, reader.firstComparison);
}

/** Reports `on a == b`, and goes on as if it said `on a equals b`. */
function splitAtComparison(parser: Parser, { keyword, value }: Part, index: number): [Part, Part] {
  const { tokens, source } = parser;
  const next = skipOperator(parser, index);
  const { start } = tokens.get(index);
  const { end } = tokens.get(next - 1);
  const text = source.slice(start, end);
  parser.report(messages.operatorForEquals(text), { start, end });

  const before = value.rewrites.filter(rewrite => rewrite.start < start);
  const after = value.rewrites.slice(before.length);
  return [
    {
      keyword,
      value: { ...value, end: start, endToken: index, state: 'complete', rewrites: before },
    },
    {
      keyword: { text, start, end, leadStart: start },
      value: { ...value, start: end, firstToken: next, rewrites: after },
    },
  ];
}
