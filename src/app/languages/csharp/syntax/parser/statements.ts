import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type {
  Block,
  CatchClause,
  Expression,
  Identifier,
  Statement,
  SwitchLabel,
  SwitchSection,
} from '../tree.ts';
import { parseLabel } from './arguments.ts';
import { parseExpression } from './expressions.ts';
import { parseLocalStatement, startsLocalStatement } from './locals.ts';
import type { Parser } from './parser.ts';
import { parsePattern } from './patterns.ts';
import { parseType } from './types.ts';
import {
  parseCondition,
  parseDo,
  parseEmbedded,
  parseFor,
  parseForEach,
  parseIf,
  parseUsing,
} from './control-statements.ts';
import { parseJump } from './jumps.ts';

const accessModifiers = new Set(['public', 'private', 'protected', 'internal']);

export function parseBlock(parser: Parser): Block {
  const { start } = parser.token;
  if (!parser.expect('{'))
    return { kind: 'block', start: parser.end, end: parser.end, statements: [] };
  // A member's modifier or a type means that the brace before it is missing, unless all braces pair up.
  const isUnbalanced = (): boolean =>
    parser.hasUnclosedBrace &&
    (accessModifiers.has(parser.token.text) ||
      ['class', 'struct', 'interface', 'enum'].includes(parser.token.text));
  const statements = parseStatements(parser, isUnbalanced);
  const end = parser.expect('}') ? parser.end : parser.token.start;
  return { kind: 'block', start, end, statements };
}

function parseStatements(parser: Parser, isDone: () => boolean): Statement[] {
  const statements = [];
  while (!parser.at('}') && !parser.isAtEnd && !isDone()) {
    const { index } = parser;
    statements.push(parseStatement(parser));
    if (parser.index === index) parser.next();
  }
  return statements;
}

export function parseStatement(parser: Parser): Statement {
  const statement = parseStatementOrExpression(parser);
  if (statement.kind !== 'unterminated') return statement;
  parser.expect(';');
  const { expression } = statement;
  return { kind: 'expressionStatement', start: expression.start, end: parser.end, expression };
}

/** Leaves the semicolon of an expression statement to the caller: the snippet's last needs none. */
export function parseStatementOrExpression(
  parser: Parser,
): Statement | { kind: 'unterminated'; expression: Expression } {
  parser.enter();
  const statement = parseKeywordStatement(parser) ?? parseLabeled(parser);
  if (statement) return parser.leave(statement);
  if (startsLocalStatement(parser)) return parser.leave(parseLocalStatement(parser));
  return parser.leave({ kind: 'unterminated', expression: parseExpression(parser) });
}

function parseLabeled(parser: Parser): Statement | undefined {
  const label = parseLabel(parser, ':');
  return (
    label && {
      kind: 'labeled',
      start: label.start,
      label,
      statement: parseStatement(parser),
      end: parser.end,
    }
  );
}

function parseKeywordStatement(parser: Parser): Statement | undefined {
  const { start, text } = parser.token;
  switch (text) {
    case '{':
      return parseBlock(parser);
    case ';':
      return { kind: 'empty', start, end: parser.next().end };
    case 'if':
      return parseIf(parser);
    case 'else':
      parser.report(parser.next(), syntaxErrors.strayElse());
      return parseStatement(parser);
    case 'while':
      return {
        kind: text,
        start,
        condition: parseCondition(parser),
        body: parseEmbedded(parser),
        end: parser.end,
      };
    case 'do':
      return parseDo(parser);
    case 'for':
      return parseFor(parser);
    case 'foreach':
      return parseForEach(parser, start, false);
    case 'using':
      return parseUsing(parser, start, false);
    case 'await': {
      const next = parser.peek().text;
      if (next !== 'foreach' && next !== 'using') return undefined;
      parser.next();
      return (next === 'using' ? parseUsing : parseForEach)(parser, start, true);
    }
    case 'switch':
      return parseSwitch(parser);
    case 'try':
      return parseTry(parser);
    case 'lock':
      return {
        kind: text,
        start,
        operand: parseCondition(parser),
        body: parseEmbedded(parser),
        end: parser.end,
      };
    case 'checked':
    case 'unchecked':
    case 'unsafe':
      if (parser.peek().text !== '{') return undefined;
      if (text === 'unsafe') parser.report(parser.token, unsupported('unsafe code'));
      parser.next();
      return {
        kind: 'checkedBlock',
        start,
        isChecked: text === 'checked',
        body: parseBlock(parser),
        end: parser.end,
      };
    case 'fixed':
      parser.report(parser.next(), unsupported('pointers'));
      parser.skipTo(Math.max(parser.index, parser.partners[parser.index] + 1));
      return parseStatement(parser);
    default:
      return parseJump(parser);
  }
}

function parseSwitch(parser: Parser): Statement {
  const { start } = parser.next();
  if (!parser.at('(')) parser.expect('(');
  const written = parseExpression(parser);
  const operand = written.kind === 'parenthesized' ? written.operand : written;
  const startsLabel = (): boolean =>
    parser.at('case') || (parser.at('default') && parser.peek().text === ':');
  const sections: SwitchSection[] = [];
  const open = parser.index;
  if (parser.expect('{')) {
    while (startsLabel()) {
      const labels = [];
      while (startsLabel()) labels.push(parseSwitchLabel(parser));
      sections.push({
        start: labels[0].start,
        labels,
        statements: parseStatements(parser, startsLabel),
        end: parser.end,
      });
    }
    parser.close(open, '}');
  }
  return { kind: 'switch', start, end: parser.end, operand, sections };
}

function parseSwitchLabel(parser: Parser): SwitchLabel {
  const { start, text } = parser.next();
  const pattern = text === 'case' ? parsePattern(parser) : undefined;
  const guard = parser.accept('when') ? parseExpression(parser) : undefined;
  parser.expect(':');
  return { start, end: parser.end, pattern, guard };
}

function parseTry(parser: Parser): Statement {
  const { start } = parser.next();
  const body = parseBlock(parser);
  const catches = [];
  while (parser.at('catch')) catches.push(parseCatch(parser));
  const last = parser.accept('finally') ? parseBlock(parser) : undefined;
  if (catches.length === 0 && !last) parser.reportMissing(syntaxErrors.expectedCatch());
  return { kind: 'try', start, end: parser.end, body, catches, finally: last };
}

function parseCatch(parser: Parser): CatchClause {
  const { start } = parser.next();
  let type;
  let name: Identifier | undefined;
  if (parser.accept('(')) {
    type = parseType(parser);
    if (!parser.at(')')) name = parser.name();
    parser.expect(')');
  }
  const filter = parser.at('when') ? parseCondition(parser) : undefined;
  return { start, type, name, filter, body: parseBlock(parser), end: parser.end };
}
