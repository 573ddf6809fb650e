import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { typeKeywords } from '../keywords.ts';
import type { Declarator, Identifier, LocalDeclaration, Statement } from '../tree.ts';
import { parseInitialValue } from './creation.ts';
import {
  declaredNameIndex,
  skipType,
  skipTypeArguments,
  startsLambda,
  startsQuery,
  textAfterBrackets,
} from './lookahead.ts';
import type { Parser } from './parser.ts';
import { isModifierAt, parseDeclaredType, parseHead, parseMethodRest } from './signatures.ts';

/** Whether `Type name` starts here, in a way that no expression could. */
export function startsLocal(parser: Parser): boolean {
  const { text } = parser.token;
  if (text === 'ref' || (typeKeywords.has(text) && parser.peek().text !== '.')) return true;
  const name = declaredNameIndex(parser);
  if (name < 0 || text === 'await' || startsQuery(parser)) return false;
  const after = parser.textAt(name + 1);
  if (after === '=' || after === ';' || after === ',' || startsFunctionAt(parser, name))
    return true;
  return (
    !parser.tokenAt(name).startsLine &&
    parser.textAt(name - 1) !== '?' &&
    parser.textAt(name) !== 'with'
  );
}

function startsFunctionAt(parser: Parser, name: number): boolean {
  const open = parser.textAt(name + 1) === '<' ? skipTypeArguments(parser, name + 1) : name + 1;
  if (open < 0 || parser.textAt(open) !== '(') return false;
  return ['{', '=>', 'where'].includes(textAfterBrackets(parser, open) ?? '');
}

/** The index after any attributes and modifiers here. */
export function skipHead(parser: Parser): number {
  let { index } = parser;
  while (parser.textAt(index) === '[' && parser.partners[index] > 0)
    index = parser.partners[index] + 1;
  if (parser.textAt(index) === 'new') return index;
  while (isModifierAt(parser, index)) index++;
  return index;
}

export function startsLocalStatement(parser: Parser): boolean {
  const afterHead = skipHead(parser);
  if (afterHead === parser.index) return startsLocal(parser);
  return !startsLambda(parser) && (!parser.at('[') || skipType(parser, afterHead) >= 0);
}

/** A declaration of variables or of a local function. */
export function parseLocalStatement(parser: Parser): Statement {
  const first = parser.token;
  const head = parseHead(parser);
  const type = parseDeclaredType(parser);
  if (parser.at('[')) {
    parser.report(parser.token, syntaxErrors.sizeInArrayType());
    parser.close(parser.index, ']');
  }
  const name = parser.name();
  const isFunction = parser.at('(') || parser.at('<');
  const allowed = isFunction ? ['static', 'async', 'extern', 'unsafe'] : ['const'];
  const misplaced = head.modifiers.find(modifier => !allowed.includes(modifier));
  if (misplaced) parser.report(first, syntaxErrors.modifierOnLocal(misplaced));
  if (isFunction) {
    const method = parseMethodRest(parser, head, { form: 'ordinary', returnType: type, name });
    return { kind: 'localFunction', start: head.start, end: parser.end, method };
  }
  const declarators = parseDeclarators(parser, name);
  parser.expect(';');
  const modifier = head.modifiers.includes('const') ? 'const' : undefined;
  return {
    kind: 'localDeclaration',
    start: head.start,
    end: parser.end,
    modifier,
    type,
    declarators,
  };
}

/** The declaration in a `for` or a `using`, with no semicolon. */
export function parseVariables(
  parser: Parser,
  modifier?: LocalDeclaration['modifier'],
): LocalDeclaration {
  const type = parseDeclaredType(parser);
  const declarators = parseDeclarators(parser, parser.name());
  return {
    kind: 'localDeclaration',
    start: type.start,
    end: parser.end,
    modifier,
    type,
    declarators,
  };
}

export function parseDeclarators(parser: Parser, firstName: Identifier): Declarator[] {
  const declarators: Declarator[] = [];
  for (let name = firstName; ; name = parser.name()) {
    if (parser.at('[')) {
      parser.report(parser.token, syntaxErrors.bracketsAfterName());
      parser.close(parser.index, ']');
    }
    const initializer = parser.accept('=') ? parseInitialValue(parser) : undefined;
    declarators.push({ start: name.start, end: parser.end, name, initializer });
    if (!parser.accept(',')) return declarators;
  }
}
