import { messages } from '../messages.ts';
import type { Clause, ClauseOf, Keyword, Query, Word } from '../syntax.ts';
import { clauseKeywords } from '../words.ts';
import { parseClauseBody, parseName, parseRange, standInKeyword } from './clauses.ts';
import { missingExpression } from './expression.ts';
import { startsQuery } from './lookahead.ts';
import { Parser } from './parser.ts';
import { isSurelyClause, skipStrayText } from './recovery.ts';
import { tokenize } from './scanner.ts';

export function createParser(source: string): Parser {
  return new Parser(source, tokenize(source), parseQuery);
}

/** The outermost queries, one at a time, so that no tree is kept for long. */
export function* readQueries(parser: Parser): Generator<Query> {
  while (parser.index < parser.tokens.length - 1) {
    if (startsQuery(parser.tokens, parser.index)) {
      const query = parser.parseQuery();
      reportClauseAfter(parser, query);
      yield query;
    } else parser.index++;
  }
}

/** A parser that has read all of a text, for what it has noted on the way. */
export function parse(source: string): Parser {
  const parser = createParser(source);
  Array.from(readQueries(parser));
  return parser;
}

function parseQuery(parser: Parser): Query {
  const firstToken = parser.index;
  const keyword = parser.takeKeyword();
  const range = parseRange(parser, 'from');
  const head: ClauseOf<'from'> = { kind: 'from', range, keyword, end: parser.previousEnd };
  const clauses: Clause[] = [];

  parseBody(parser, clauses, keyword, range.variable);
  for (let into; (into = acceptInto(parser));) {
    clauses.push(into);
    parseBody(parser, clauses, into.keyword, into.variable);
  }
  const end = parser.previousEnd;
  return {
    kind: 'query',
    head,
    clauses,
    start: keyword.start,
    end,
    firstToken,
    endToken: parser.index,
  };
}

/** Adds the clauses up to and including `select` or `group`. */
function parseBody(parser: Parser, clauses: Clause[], opening: Keyword, variable: Word): void {
  let last = { start: opening.start, hasStrayText: false };
  for (;;) {
    const kind = clauseKeywords.find(clause => clause === parser.token.text);
    if (kind) {
      const keyword = parser.takeKeyword();
      const body = parseClauseBody(parser, kind);
      clauses.push(Object.assign(body, { keyword, end: parser.previousEnd }));
      if (kind === 'select' || kind === 'group') return;
      last = { start: keyword.start, hasStrayText: false };
    } else if (skipStrayText(parser)) last.hasStrayText = true;
    else break;
  }
  clauseKeywords.forEach(clause => parser.want(clause));
  const end = parser.previousEnd;
  if (!last.hasStrayText)
    parser.reportMissing(messages.missingEnd(variable.text), { start: last.start, end });
  clauses.push({
    kind: 'select',
    value: missingExpression(parser),
    keyword: standInKeyword(parser),
    end,
  });
}

function acceptInto(parser: Parser): ClauseOf<'into'> | undefined {
  const { text, startsLine } = parser.token;
  const next = parser.tokens.get(parser.index + 1);
  // On a line of its own, `into = 1` or `into(x)` is the next statement.
  const isStatement = text === 'into' && startsLine && next.kind !== 'word' && next.kind !== 'end';
  const keyword = isStatement ? undefined : parser.accept('into');
  if (!keyword) return undefined;
  return { kind: 'into', keyword, variable: parseName(parser, 'into'), end: parser.previousEnd };
}

function reportClauseAfter(parser: Parser, query: Query): void {
  const { token } = parser;
  const last = query.clauses[query.clauses.length - 1];
  const isOnSameLine = !token.startsLine && clauseKeywords.some(clause => clause === token.text);
  if (isOnSameLine || isSurelyClause(parser.tokens, parser.index)) {
    parser.report(messages.clauseAfterEnd(token.text, last.kind), token);
  }
}
