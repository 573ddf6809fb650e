import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type { Expression, FromClause, Ordering, QueryClause, QueryExpression } from '../tree.ts';
import { declaredNameIndex } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseType } from './types.ts';

export function parseQuery(parser: Parser): QueryExpression {
  parser.openQueries++;
  const from = parseFrom(parser);
  const clauses: QueryClause[] = [];
  for (;;) {
    const clause = parseClause(parser);
    if (!clause) {
      parser.reportMissing(syntaxErrors.expectedQueryEnd());
      break;
    }
    // Each clause wraps those before it, as a call does its receiver.
    parser.enter();
    clauses.push(clause);
    if (clause.kind !== 'select' && clause.kind !== 'group') continue;
    if (!parser.at('into')) break;
    parser.enter();
    clauses.push({
      kind: 'into',
      start: parser.next().start,
      name: parser.name(),
      end: parser.end,
    });
  }
  parser.openQueries--;
  return parser.leave(
    { kind: 'query', start: from.start, end: parser.end, from, clauses },
    clauses.length,
  );
}

/** An expression after a word that must be there. Without the word, nothing is consumed. */
function parseAfter(parser: Parser, word: string): Expression {
  if (parser.expect(word)) return parser.grammar.expression(parser);
  return { kind: 'missing', start: parser.end, end: parser.end };
}

function parseFrom(parser: Parser): FromClause {
  const { start } = parser.next();
  const type = declaredNameIndex(parser) >= 0 ? parseType(parser) : undefined;
  return {
    kind: 'from',
    start,
    type,
    name: parser.name(),
    source: parseAfter(parser, 'in'),
    end: parser.end,
  };
}

function parseOrdering(parser: Parser): Ordering {
  const key = parser.grammar.expression(parser);
  const isDescending = parser.accept('descending');
  if (!isDescending) parser.accept('ascending');
  return { kind: 'ordering', start: key.start, end: parser.end, key, isDescending };
}

function parseClause(parser: Parser): QueryClause | undefined {
  const { start, text } = parser.token;
  switch (text) {
    case 'from':
      return parseFrom(parser);
    case 'let':
      parser.next();
      return {
        kind: 'let',
        start,
        name: parser.name(),
        value: parseAfter(parser, '='),
        end: parser.end,
      };
    case 'where':
      return { kind: 'where', start, condition: parseAfter(parser, text), end: parser.end };
    case 'join': {
      const { type, name, source } = parseFrom(parser);
      const outerKey = parseAfter(parser, 'on');
      const innerKey = parseAfter(parser, 'equals');
      const into = parser.accept('into') ? parser.name() : undefined;
      return { kind: 'join', start, end: parser.end, type, name, source, outerKey, innerKey, into };
    }
    case 'orderby':
      parser.next();
      return {
        kind: 'orderby',
        start,
        orderings: parser.separated(() => parseOrdering(parser)),
        end: parser.end,
      };
    case 'select':
      return { kind: 'select', start, value: parseAfter(parser, text), end: parser.end };
    case 'group':
      return {
        kind: 'group',
        start,
        element: parseAfter(parser, text),
        key: parseAfter(parser, 'by'),
        end: parser.end,
      };
    default:
      return undefined;
  }
}
