import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type {
  Argument,
  ArrayTypeSyntax,
  CollectionExpression,
  Expression,
  InitializerExpression,
  TypeSyntax,
} from '../tree.ts';
import { parseArguments, parseLabel } from './arguments.ts';
import { skipRank, skipType, textAfterBrackets } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseRanks, parseType } from './types.ts';

export function parseNew(parser: Parser): Expression {
  const { start } = parser.next();
  if (parser.at('{')) {
    const members = parser.list('{', '}', (): Argument => {
      const { start } = parser.token;
      return {
        start,
        name: parseLabel(parser, '='),
        value: parser.grammar.expression(parser),
        end: parser.end,
      };
    });
    return { kind: 'anonymousObject', start, end: parser.end, members };
  }
  const afterRank = skipRank(parser, parser.index);
  if (afterRank >= 0) {
    const rank = afterRank - parser.index - 1;
    parser.skipTo(afterRank);
    const initializer = parseInitializer(parser);
    return { kind: 'arrayCreation', start, end: parser.end, rank, sizes: [], initializer };
  }

  const afterBrackets = textAfterBrackets(parser, parser.index);
  const isTargetTyped = parser.at('(') && afterBrackets !== '[' && afterBrackets !== '?';
  const type = isTargetTyped ? undefined : parseType(parser);
  if (type && (type.kind === 'arrayType' || parser.at('[')))
    return parseArrayCreation(parser, start, type);
  const args = parser.at('(') ? parseArguments(parser) : undefined;
  const initializer = parser.at('{') ? parseInitializer(parser) : undefined;
  if (!args && !initializer) parser.reportMissing(syntaxErrors.expectedArguments());
  return { kind: 'objectCreation', start, end: parser.end, type, arguments: args, initializer };
}

function parseArrayCreation(parser: Parser, start: number, written: TypeSyntax): Expression {
  let sizes: Expression[] = [];
  let type: ArrayTypeSyntax;
  if (written.kind === 'arrayType') type = written;
  else {
    sizes = parser.list('[', ']', () => parser.grammar.expression(parser));
    const element = parseRanks(parser, written);
    type = {
      kind: 'arrayType',
      start: written.start,
      end: parser.end,
      element,
      rank: sizes.length,
    };
  }
  const initializer = parser.at('{') ? parseInitializer(parser) : undefined;
  if (sizes.length === 0 && !initializer) parser.reportMissing(syntaxErrors.expectedArraySize());
  return {
    kind: 'arrayCreation',
    start,
    end: parser.end,
    type,
    rank: type.rank,
    sizes,
    initializer,
  };
}

/** An expression, or the braces that may stand for one after `=`. */
export const parseInitialValue = (parser: Parser): Expression =>
  parser.at('{') ? parseInitializer(parser) : parser.grammar.expression(parser);

function parseElementValue(parser: Parser): Expression {
  const first = parser.token;
  const end = skipType(parser, parser.index);
  if (end < 0) return parseInitialValue(parser);
  const next = parser.textAt(end) === '(' ? textAfterBrackets(parser, end) : parser.textAt(end);
  if (next === '{') parser.report(first, syntaxErrors.missingNew(first.text));
  return parseInitialValue(parser);
}

export function parseInitializer(parser: Parser): InitializerExpression {
  const { start } = parser.token;
  parser.enter();
  const elements = parser.leave(parser.list('{', '}', () => parseInitializerElement(parser)));
  return { kind: 'initializer', start, end: parser.end, elements };
}

function parseInitializerElement(parser: Parser): Expression {
  const { start } = parser.token;
  const name = parseLabel(parser, '=');
  let target: Expression;
  if (name) target = { kind: 'name', start, end: name.end, name };
  else if (parser.at('[') && textAfterBrackets(parser, parser.index) === '=') {
    target = {
      kind: 'indexInitializer',
      start,
      arguments: parseArguments(parser, '['),
      end: parser.end,
    };
    parser.expect('=');
  } else return parseElementValue(parser);
  const value = parseElementValue(parser);
  return { kind: 'assignment', start, end: parser.end, target, value };
}

export function parseCollection(parser: Parser): CollectionExpression {
  const { start } = parser.token;
  const elements = parser.list('[', ']', (): CollectionExpression['elements'][number] => {
    const { start } = parser.token;
    const isSpread = parser.accept('..');
    const operand = parser.grammar.expression(parser);
    return isSpread ? { kind: 'spread', start, end: parser.end, operand } : operand;
  });
  return { kind: 'collection', start, end: parser.end, elements };
}
