import type { LambdaExpression, ParameterSyntax } from '../tree.ts';
import { isLambdaModifier, textAfterBrackets } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseParameter, parseParameters } from './signatures.ts';
import { parseType } from './types.ts';

export function parseLambda(parser: Parser): LambdaExpression {
  const { start } = parser.token;
  const modifiers = [];
  while (isLambdaModifier(parser, parser.index)) modifiers.push(parser.next().text);
  const isAsync = modifiers.includes('async');
  const isStatic = modifiers.includes('static');

  let parameters: ParameterSyntax[] | undefined;
  let returnType;
  const isAnonymousMethod = parser.accept('delegate');
  if (isAnonymousMethod) parameters = parser.at('(') ? parseParameters(parser) : undefined;
  else if (parser.peek().text === '=>') parameters = [parseParameter(parser, 'lambda')];
  else {
    if (!parser.at('(') || textAfterBrackets(parser, parser.index) !== '=>')
      returnType = parseType(parser);
    parameters = parser.list('(', ')', () => parseParameter(parser, 'lambda'));
  }
  if (!isAnonymousMethod) parser.expect('=>');
  const body =
    isAnonymousMethod || parser.at('{')
      ? parser.grammar.block(parser)
      : parser.grammar.expression(parser);
  return {
    kind: 'lambda',
    start,
    end: parser.end,
    parameters,
    returnType,
    isAsync,
    isStatic,
    body,
  };
}
