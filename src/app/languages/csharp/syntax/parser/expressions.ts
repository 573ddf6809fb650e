import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type { AssignmentExpression, BinaryOperatorName, Expression, SwitchArm } from '../tree.ts';
import { parseInitializer } from './creation.ts';
import { parseLambda } from './lambdas.ts';
import { operatorHere, startsCast, startsExpression, startsLambda } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parsePattern } from './patterns.ts';
import { parsePostfix } from './postfix.ts';
import { parsePrimary } from './primaries.ts';
import { parseType } from './types.ts';

const loosestFirst = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== !=',
  '< > <= >= is as',
  '<< >> >>>',
  '+ -',
  '* / %',
  'switch with',
  '..',
];
const precedences = new Map(
  loosestFirst.flatMap((level, index) => level.split(' ').map(operator => [operator, index + 1])),
);
const assignments = new Set([
  '=',
  '+=',
  '-=',
  '*=',
  '/=',
  '%=',
  '&=',
  '|=',
  '^=',
  '<<=',
  '>>=',
  '>>>=',
  '??=',
]);

export function parseExpression(parser: Parser): Expression {
  parser.enter();
  if (startsLambda(parser)) return parser.leave(parseLambda(parser));
  const left = parseBinary(parser, 1);
  if (parser.at('?')) return parser.leave(parseConditional(parser, left));
  const { text, length } = operatorHere(parser);
  if (!assignments.has(text)) return parser.leave(left);
  parser.skipTo(parser.index + length);
  const operator = (text.slice(0, -1) || undefined) as AssignmentExpression['operator'];
  return parser.leave(assign(left, operator, parseExpression(parser)));
}

/** `a?.b = c` assigns only if `a` is not null, so the assignment belongs inside the access. */
function assign(
  target: Expression,
  operator: AssignmentExpression['operator'],
  value: Expression,
): Expression {
  const end = Math.max(target.end, value.end);
  if (target.kind === 'conditionalAccess')
    return { ...target, end, access: assign(target.access, operator, value) };
  return { kind: 'assignment', start: target.start, end, operator, target, value };
}

function parseConditional(parser: Parser, condition: Expression): Expression {
  parser.next();
  parser.openConditionals++;
  const whenTrue = parseExpression(parser);
  parser.openConditionals--;
  if (parser.token.kind === 'holeFormat')
    parser.report(condition, syntaxErrors.conditionalInHole());
  const whenFalse: Expression = parser.expect(':')
    ? parseExpression(parser)
    : { kind: 'missing', start: parser.end, end: parser.end };
  return {
    kind: 'conditional',
    start: condition.start,
    end: parser.end,
    condition,
    whenTrue,
    whenFalse,
  };
}

export const parseOperand = (parser: Parser, loosest: string): Expression =>
  parseBinary(parser, precedences.get(loosest) ?? 1);

function parseBinary(parser: Parser, least: number): Expression {
  let left = parser.at('..') ? parseRange(parser, undefined) : parseUnary(parser);
  const { start } = left;
  let levels = 0;
  for (;;) {
    const { text, length } = operatorHere(parser);
    const precedence = precedences.get(text) ?? 0;
    if (precedence < least || (text === 'with' && parser.peek().text !== '{'))
      return parser.leave(left, levels);
    // Later stages walk a chain of plain binary operators with a loop, and all else by recursion.
    if (parser.token.kind !== 'punctuation' || text === '..' || text === '??') {
      parser.enter();
      levels++;
    }
    if (text === '..') {
      left = parseRange(parser, left);
      continue;
    }
    parser.skipTo(parser.index + length);
    if (text === 'is')
      left = {
        kind: 'is',
        start,
        operand: left,
        pattern: parsePattern(parser, '<<'),
        end: parser.end,
      };
    else if (text === 'as')
      left = {
        kind: 'as',
        start,
        operand: left,
        type: parseType(parser, 'afterOperator'),
        end: parser.end,
      };
    else if (text === 'with')
      left = {
        kind: 'with',
        start,
        operand: left,
        initializer: parseInitializer(parser),
        end: parser.end,
      };
    else if (text === 'switch') {
      const arms = parser.list('{', '}', () => parseSwitchArm(parser));
      left = { kind: 'switchExpression', start, end: parser.end, operand: left, arms };
    } else if (text === '??')
      left = {
        kind: 'coalesce',
        start,
        left,
        right: parseBinary(parser, precedence),
        end: parser.end,
      };
    else {
      const right = parseBinary(parser, precedence + 1);
      left = {
        kind: 'binary',
        start,
        end: parser.end,
        operator: text as BinaryOperatorName,
        left,
        right,
      };
    }
  }
}

function parseRange(parser: Parser, from: Expression | undefined): Expression {
  const { start } = parser.next();
  const to = startsExpression(parser, parser.index) ? parseUnary(parser) : undefined;
  return { kind: 'range', start: from?.start ?? start, end: parser.end, from, to };
}

function parseSwitchArm(parser: Parser): SwitchArm {
  const { start } = parser.token;
  const pattern = parsePattern(parser);
  const guard = parser.accept('when') ? parseBinary(parser, 1) : undefined;
  parser.expect('=>');
  return { start, pattern, guard, value: parseExpression(parser), end: parser.end };
}

function parseUnary(parser: Parser): Expression {
  const { start, text } = parser.token;
  switch (text) {
    case '+':
    case '-':
    case '!':
    case '~':
      return {
        kind: 'unary',
        start,
        operator: text,
        operand: parseAfterPrefix(parser),
        end: parser.end,
      };
    case '++':
    case '--':
      return {
        kind: 'increment',
        start,
        operator: text,
        isPrefix: true,
        operand: parseAfterPrefix(parser),
        end: parser.end,
      };
    case '^':
      return { kind: 'fromEnd', start, operand: parseAfterPrefix(parser), end: parser.end };
    case 'ref':
      parser.report(parser.token, unsupported('ref locals and ref returns'));
      return parseAfterPrefix(parser);
    case 'throw':
      parser.next();
      return { kind: 'throwExpression', start, operand: parseExpression(parser), end: parser.end };
    case 'await':
      if (!startsExpression(parser, parser.index + 1)) break;
      return { kind: 'await', start, operand: parseAfterPrefix(parser), end: parser.end };
    case '(':
      if (!startsCast(parser)) break;
      parser.next();
      return {
        kind: 'cast',
        start,
        type: parseType(parser),
        operand: parseAfterPrefix(parser),
        end: parser.end,
      };
  }
  return parsePostfix(parser, parsePrimary(parser));
}

function parseAfterPrefix(parser: Parser): Expression {
  parser.next();
  parser.enter();
  return parser.leave(parseUnary(parser));
}
