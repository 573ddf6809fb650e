import { unsupported } from '../../diagnostics/diagnostic.ts';
import type { Expression, Identifier } from '../tree.ts';
import { parseArguments } from './arguments.ts';
import { declaredNameIndex, startsTypeArguments, textAfterBrackets } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseTypeArguments } from './types.ts';

/** Member accesses, calls, indexes and the other operators that follow their operand. */
export function parsePostfix(parser: Parser, first: Expression): Expression {
  if (first.kind === 'missing' || first.kind === 'query') return first;
  const { start } = first;
  let operand: Expression = first;
  let levels = 0;
  for (;;) {
    const { text } = parser.token;
    if (text === '.' || text === '->') {
      if (text === '->') parser.report(parser.token, unsupported('pointers'));
      parser.next();
      const name = parseMemberName(parser);
      const typeArguments = startsTypeArguments(parser) ? parseTypeArguments(parser) : undefined;
      operand = {
        kind: 'memberAccess',
        start,
        end: parser.end,
        receiver: operand,
        name,
        typeArguments,
      };
    } else if (text === '(') {
      operand = {
        kind: 'invocation',
        start,
        target: operand,
        arguments: parseArguments(parser),
        end: parser.end,
      };
    } else if (text === '[' && !startsAttribute(parser)) {
      operand = {
        kind: 'elementAccess',
        start,
        receiver: operand,
        arguments: parseArguments(parser, '['),
        end: parser.end,
      };
    } else if (text === '!') {
      operand = { kind: 'nullForgiving', start, end: parser.next().end, operand };
    } else if (text === '++' || text === '--') {
      parser.enter();
      levels++;
      operand = {
        kind: 'increment',
        start,
        end: parser.next().end,
        operator: text,
        isPrefix: false,
        operand,
      };
    } else if (text === '?' && startsConditionalAccess(parser)) {
      parser.enter();
      levels++;
      const access = parsePostfix(parser, {
        kind: 'conditionalReceiver',
        start,
        end: parser.next().end,
      });
      operand = { kind: 'conditionalAccess', start, end: parser.end, receiver: operand, access };
    } else return parser.leave(operand, levels);
  }
}

/** A dot that is still being typed does not take its name from the declaration on the next line. */
function parseMemberName(parser: Parser): Identifier {
  const name = parser.token.startsLine ? declaredNameIndex(parser) : -1;
  const startsDeclaration =
    name >= 0 && parser.textAt(name - 1) !== '?' && parser.textAt(name) !== 'with';
  return startsDeclaration ? parser.missingName() : parser.name();
}

/** The attribute of a type that follows the snippet's last expression. */
const startsAttribute = (parser: Parser): boolean =>
  parser.token.startsLine &&
  ['public', 'internal', 'enum', 'class', 'record', 'struct'].includes(
    textAfterBrackets(parser, parser.index) ?? '',
  );

/** Tells `items?[0]` from `ready ? [0] : []`. */
function startsConditionalAccess(parser: Parser): boolean {
  const next = parser.peek();
  if (next.text !== '[') return next.text === '.';
  if (next.start !== parser.token.end) return false;
  if (textAfterBrackets(parser, parser.index + 1) !== ':') return true;
  return parser.openConditionals > 0;
}
