import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type { Expression, Statement } from '../tree.ts';
import { parseDeclarationExpression } from './arguments.ts';
import { parseExpression } from './expressions.ts';
import { parseVariables, startsLocal } from './locals.ts';
import { declaredNameIndex } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseDeconstructionPart, parseKeywordOperand } from './primaries.ts';

export const parseCondition = (parser: Parser): Expression =>
  parseKeywordOperand(parser, parseExpression);

export function parseEmbedded(parser: Parser): Statement {
  const statement = parser.grammar.statement(parser);
  if (
    statement.kind === 'localDeclaration' ||
    statement.kind === 'localFunction' ||
    statement.kind === 'labeled'
  ) {
    parser.report(statement, syntaxErrors.embeddedDeclaration());
  }
  return statement;
}

/** A chain of `else if` is read with a loop, and does not count as nesting. */
export function parseIf(parser: Parser): Statement {
  const branches = [];
  let hasElse;
  do {
    branches.push({
      start: parser.token.start,
      condition: parseCondition(parser),
      whenTrue: parseEmbedded(parser),
    });
    hasElse = parser.accept('else');
  } while (hasElse && parser.at('if'));
  const last = hasElse ? parseEmbedded(parser) : undefined;
  const { end } = parser;
  const rest = branches
    .slice(1)
    .reduceRight<Statement | undefined>(
      (whenFalse, branch) => ({ kind: 'if', ...branch, end, whenFalse }),
      last,
    );
  return { kind: 'if', ...branches[0], end, whenFalse: rest };
}

export function parseDo(parser: Parser): Statement {
  const { start } = parser.next();
  const body = parseEmbedded(parser);
  if (!parser.at('while')) {
    parser.expect('while');
    return body;
  }
  const condition = parseCondition(parser);
  parser.expect(';');
  return { kind: 'do', start, end: parser.end, condition, body };
}

export function parseFor(parser: Parser): Statement {
  const { start } = parser.token;
  const expressionsBefore = (end: string): Expression[] =>
    parser.at(end) ? [] : parser.separated(() => parseExpression(parser));
  const header = parseKeywordOperand(parser, () => {
    const declaration = startsLocal(parser) ? parseVariables(parser) : undefined;
    const initializers = declaration ? [] : expressionsBefore(';');
    parser.expect(';');
    const condition = parser.at(';') ? undefined : parseExpression(parser);
    parser.expect(';');
    return { declaration, initializers, condition, incrementors: expressionsBefore(')') };
  });
  return { kind: 'for', start, ...header, body: parseEmbedded(parser), end: parser.end };
}

export function parseForEach(parser: Parser, start: number, isAwait: boolean): Statement {
  const header = parseKeywordOperand(parser, () => {
    if (parser.peek().text === 'in') parser.report(parser.token, syntaxErrors.foreachWithoutType());
    const variable = parser.at('(')
      ? parseDeconstructionPart(parser)
      : parseDeclarationExpression(parser);
    if (!parser.accept('in')) parser.reportMissing(syntaxErrors.foreachWithoutIn());
    return { variable, source: parseExpression(parser) };
  });
  return {
    kind: 'foreach',
    start,
    isAwait,
    ...header,
    body: parseEmbedded(parser),
    end: parser.end,
  };
}

export function parseUsing(parser: Parser, start: number, isAwait: boolean): Statement {
  const modifier = isAwait ? 'await using' : 'using';
  if (parser.peek().text !== '(') {
    parser.next();
    const declaration = parseVariables(parser, modifier);
    parser.expect(';');
    return { ...declaration, start, end: parser.end };
  }
  const resource = parseKeywordOperand(parser, () =>
    declaredNameIndex(parser) >= 0 && startsLocal(parser)
      ? parseVariables(parser, modifier)
      : parseExpression(parser),
  );
  return { kind: 'using', start, isAwait, resource, body: parseEmbedded(parser), end: parser.end };
}
