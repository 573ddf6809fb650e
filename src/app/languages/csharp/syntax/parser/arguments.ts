import type {
  Argument,
  ArgumentList,
  Designation,
  Expression,
  Identifier,
  RefKind,
} from '../tree.ts';
import { declaredNameIndex } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseType } from './types.ts';

export function parseArguments(parser: Parser, open: '(' | '[' = '('): ArgumentList {
  const { start } = parser.token;
  const items = parser.list(open, open === '(' ? ')' : ']', (): Argument => {
    const { start } = parser.token;
    const name = parseLabel(parser, ':');
    const refKind = parseRefKind(parser);
    const declares = refKind === 'out' && declaredNameIndex(parser) >= 0;
    const value = declares ? parseDeclarationExpression(parser) : parser.grammar.expression(parser);
    return { start, end: parser.end, name, refKind, value };
  });
  return { start, end: parser.end, items };
}

/** Consumes `name:` or `name =`, if it is here. */
export function parseLabel(parser: Parser, separator: ':' | '='): Identifier | undefined {
  if (parser.token.kind !== 'identifier' || parser.peek().text !== separator) return undefined;
  const { value, start, end } = parser.next();
  parser.next();
  return { text: value as string, start, end };
}

export function parseRefKind(parser: Parser): RefKind | undefined {
  const { text } = parser.token;
  if (text !== 'ref' && text !== 'out' && text !== 'in') return undefined;
  parser.next();
  return parser.accept('readonly') ? 'in' : text;
}

export function parseDeclarationExpression(parser: Parser): Expression {
  const type = parseType(parser);
  const designation = parseDesignation(parser);
  return { kind: 'declaration', start: type.start, end: parser.end, type, designation };
}

export function parseDesignation(parser: Parser): Designation {
  const { start, end } = parser.token;
  if (parser.accept('_')) return { kind: 'discardDesignation', start, end };
  if (parser.at('(')) {
    parser.enter();
    const elements = parser.leave(parser.list('(', ')', () => parseDesignation(parser)));
    return { kind: 'tupleDesignation', start, end: parser.end, elements };
  }
  const name = parser.name();
  return { kind: 'variableDesignation', start: name.start, end: name.end, name };
}
