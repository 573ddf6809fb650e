import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { typeKeywords } from '../keywords.ts';
import type { NamedTypeSyntax, TypeKeyword, TypeSyntax } from '../tree.ts';
import { skipRank, startsExpression } from './lookahead.ts';
import type { Parser } from './parser.ts';

/** After `is` and `as`, a `?` may start a conditional instead of ending the type. */
export function parseType(parser: Parser, place?: 'afterOperator'): TypeSyntax {
  parser.enter();
  let type = parseElementType(parser);
  let levels = 1;
  for (; ; levels++, parser.enter()) {
    const startsConditional =
      place && skipRank(parser, parser.index + 1) < 0 && startsExpression(parser, parser.index + 1);
    if (parser.at('?') && !startsConditional && type.kind !== 'nullableType') {
      type = { kind: 'nullableType', start: type.start, end: parser.next().end, underlying: type };
    } else if (skipRank(parser, parser.index) >= 0) type = parseRanks(parser, type);
    else if (parser.at('*') && !place) parser.report(parser.next(), unsupported('pointers'));
    else return parser.leave(type, levels);
  }
}

/** In `int[][,]` the first brackets are those of the outermost array. */
export function parseRanks(parser: Parser, element: TypeSyntax): TypeSyntax {
  const after = skipRank(parser, parser.index);
  if (after < 0) return element;
  const rank = after - parser.index - 1;
  parser.skipTo(after);
  parser.enter();
  const inner = parser.leave(parseRanks(parser, element));
  return { kind: 'arrayType', start: element.start, end: parser.end, element: inner, rank };
}

function parseElementType(parser: Parser): TypeSyntax {
  const { start, end, text } = parser.token;
  if (typeKeywords.has(text)) {
    parser.next();
    return { kind: 'predefinedType', start, end, keyword: text as TypeKeyword };
  }
  if (parser.isNameAt(parser.index)) return parseNamedType(parser);
  if (text === '(') {
    const elements = parser.list('(', ')', () => ({
      type: parseType(parser),
      name: parser.isNameAt(parser.index) ? parser.name() : undefined,
    }));
    if (elements.length > 1) return { kind: 'tupleType', start, end: parser.end, elements };
  }
  parser.reportMissing(syntaxErrors.expectedType());
  return { kind: 'missingType', start: parser.end, end: parser.end };
}

/** Consumes `global::`, if it is here. */
export function acceptGlobal(parser: Parser): boolean {
  if (!parser.at('global') || parser.peek().text !== '::') return false;
  parser.skipTo(parser.index + 2);
  return true;
}

export function parseNamedType(parser: Parser): NamedTypeSyntax {
  const { start } = parser.token;
  const isGlobal = acceptGlobal(parser);
  let type: NamedTypeSyntax | undefined;
  let levels = 0;
  do {
    parser.enter();
    levels++;
    const name = parser.name();
    const typeArguments = parser.at('<') ? parseTypeArguments(parser) : undefined;
    type = {
      kind: 'namedType',
      start,
      end: parser.end,
      qualifier: type,
      name,
      typeArguments,
      isGlobal,
    };
  } while (parser.accept('.') || parser.accept('::'));
  return parser.leave(type, levels);
}

export function parseTypeArguments(parser: Parser): TypeSyntax[] {
  parser.next();
  const types = parser.separated((): TypeSyntax =>
    parser.at(',') || parser.at('>')
      ? { kind: 'omittedType', start: parser.end, end: parser.end }
      : parseType(parser),
  );
  parser.expect('>');
  return types;
}
