import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { typeKeywords } from '../keywords.ts';
import type { Argument, Expression, Interpolation, TypeKeyword } from '../tree.ts';
import { parseDeclarationExpression, parseLabel } from './arguments.ts';
import { parseCollection, parseNew } from './creation.ts';
import { parseLambda } from './lambdas.ts';
import {
  declaredNameIndex,
  startsQuery,
  startsTypeArguments,
  textAfterBrackets,
} from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseQuery } from './queries.ts';
import { acceptGlobal, parseType, parseTypeArguments } from './types.ts';

export function parsePrimary(parser: Parser): Expression {
  const { kind, text, start, end, value, literalType } = parser.token;
  if (literalType) {
    parser.next();
    return { kind: 'literal', start, end, type: literalType, value };
  }
  if (kind === 'identifier') return parseWord(parser);
  if (kind === 'stringStart') return parseInterpolatedString(parser);
  switch (text) {
    case '(':
      return parseParenthesized(parser, isDeconstructed(parser, parser.index));
    case '[':
      return parseCollection(parser);
    case 'new':
      return parseNew(parser);
    case 'delegate':
      return parseLambda(parser);
    case 'true':
    case 'false':
      return {
        kind: 'literal',
        start,
        end: parser.next().end,
        type: 'bool',
        value: text === 'true',
      };
    case 'null':
      return { kind: 'literal', start, end: parser.next().end, type: 'null', value: null };
    case 'this':
    case 'base':
      return { kind: text, start, end: parser.next().end };
    case 'default':
      if (parser.peek().text !== '(') return { kind: text, start, end: parser.next().end };
      return { kind: text, start, type: parseKeywordOperand(parser, parseType), end: parser.end };
    case 'typeof':
    case 'sizeof':
      return { kind: text, start, type: parseKeywordOperand(parser, parseType), end: parser.end };
    case 'checked':
    case 'unchecked':
      return {
        kind: text,
        start,
        operand: parseKeywordOperand(parser, parser.grammar.expression),
        end: parser.end,
      };
    case 'stackalloc':
      parser.report(parser.token, unsupported('stackalloc'));
      return parseNew(parser);
  }
  if (typeKeywords.has(text) && parser.peek().text === '.') {
    return { kind: 'predefinedType', start, end: parser.next().end, keyword: text as TypeKeyword };
  }
  return missingExpression(parser);
}

function missingExpression(parser: Parser): Expression {
  const problem = syntaxErrors.expectedExpression(parser.token.text);
  if (parser.token.text) parser.report(parser.token, problem);
  else parser.reportMissing(problem);
  return { kind: 'missing', start: parser.end, end: parser.end };
}

/** What is in the brackets after a keyword, as in `typeof(int)` and `while (ready)`. */
export function parseKeywordOperand<T>(parser: Parser, parseInside: (parser: Parser) => T): T {
  parser.next();
  const open = parser.index;
  parser.expect('(');
  const inside = parseInside(parser);
  parser.close(open, ')');
  return inside;
}

function isDeconstructed(parser: Parser, open: number): boolean {
  const after = textAfterBrackets(parser, open);
  return parser.textAt(open) === '(' && (after === '=' || after === 'in');
}

function parseWord(parser: Parser): Expression {
  if (startsQuery(parser)) return parseQuery(parser);
  if (!parser.isNameAt(parser.index)) return missingExpression(parser);
  if (parser.at('var') && isDeconstructed(parser, parser.index + 1))
    return parseDeclarationExpression(parser);
  const { start } = parser.token;
  const isGlobal = acceptGlobal(parser);
  const name = parser.name();
  const typeArguments = startsTypeArguments(parser) ? parseTypeArguments(parser) : undefined;
  return { kind: 'name', start, end: parser.end, name, typeArguments, isGlobal };
}

function parseParenthesized(parser: Parser, mayDeclare: boolean): Expression {
  const { start } = parser.token;
  const elements = parser.list('(', ')', (): Argument => {
    const { start } = parser.token;
    const name = parseLabel(parser, ':');
    const value = mayDeclare ? parseDeconstructionPart(parser) : parser.grammar.expression(parser);
    return { start, end: parser.end, name, value };
  });
  if (elements.length > 1) return { kind: 'tuple', start, end: parser.end, elements };
  return {
    kind: 'parenthesized',
    start,
    end: parser.end,
    operand: elements[0]?.value ?? missingExpression(parser),
  };
}

export function parseDeconstructionPart(parser: Parser): Expression {
  if (declaredNameIndex(parser) >= 0 || (parser.at('var') && parser.peek().text === '('))
    return parseDeclarationExpression(parser);
  if (
    !parser.at('(') ||
    ![',', ')', 'in'].includes(textAfterBrackets(parser, parser.index) ?? '')
  ) {
    return parser.grammar.expression(parser);
  }
  parser.enter();
  return parser.leave(parseParenthesized(parser, true));
}

function parseInterpolatedString(parser: Parser): Expression {
  const { start } = parser.next();
  const parts: (string | Interpolation)[] = [];
  for (
    let token = parser.next();
    token.kind === 'stringText' || token.kind === 'holeStart';
    token = parser.next()
  ) {
    if (token.kind === 'holeStart') parts.push(parseHole(parser, token.start));
    else if (token.value) parts.push(token.value as string);
  }
  return { kind: 'interpolatedString', start, end: parser.end, parts };
}

function parseHole(parser: Parser, start: number): Interpolation {
  const expression = parser.grammar.expression(parser);
  const alignment = parser.accept(',') ? parser.grammar.expression(parser) : undefined;
  const format = parser.token.kind === 'holeFormat' ? (parser.next().value as string) : undefined;
  if (parser.token.kind !== 'holeEnd') parser.reportMissing(syntaxErrors.expected('}'));
  for (let depth = 1; depth > 0 && !parser.isAtEnd;) {
    const { kind } = parser.next();
    if (kind === 'holeStart') depth++;
    if (kind === 'holeEnd') depth--;
  }
  return { start, end: parser.end, expression, alignment, format };
}
