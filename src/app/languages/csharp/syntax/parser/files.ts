import { diagnosticAt } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type {
  Expression,
  MemberDeclaration,
  NamespaceDeclaration,
  SourceFile,
  Statement,
  Token,
  TypeDeclaration,
  UsingDirective,
} from '../tree.ts';
import { parseLabel } from './arguments.ts';
import { skipHead } from './locals.ts';
import { declaredNameIndex } from './lookahead.ts';
import { parseMember } from './members.ts';
import type { Parser } from './parser.ts';
import { parseAttributes, parseHead } from './signatures.ts';
import { parseStatement, parseStatementOrExpression } from './statements.ts';
import { parseTypeDeclaration, startsTypeDeclaration } from './type-declarations.ts';
import { parseType } from './types.ts';

interface Declarations {
  readonly usings: UsingDirective[];
  readonly namespaces: NamespaceDeclaration[];
  readonly types: TypeDeclaration[];
}

/** Parses the tokens that start before `limit`, where the next file begins. */
export function parseFile(
  parser: Parser,
  name: string | undefined,
  start: number,
  limit: number,
): SourceFile {
  const declarations: Declarations = { usings: [], namespaces: [], types: [] };
  const statements: Statement[] = [];
  const members: MemberDeclaration[] = [];
  let last: { expression: Expression; token: Token } | undefined;

  while (!parser.isAtEnd && parser.token.start < limit) {
    const { index } = parser;
    if (parser.at('}')) parser.report(parser.next(), syntaxErrors.strayClosingBrace());
    else if (parseDeclaration(parser, declarations, limit, statements.length > 0)) continue;
    else if (startsLooseMember(parser)) members.push(parseMember(parser, parseHead(parser)));
    else {
      const statement = parseStatementOrExpression(parser);
      if (last && statement.kind !== 'localFunction') {
        parser.diagnostics.push(diagnosticAt(last.token, syntaxErrors.expected(';')));
        statements.push(asStatement(last.expression, last.expression.end));
        last = undefined;
      }
      if (statement.kind !== 'unterminated') statements.push(statement);
      else if (
        !parser.at(';') &&
        (parser.isAtEnd || parser.token.startsLine) &&
        !parser.isRecovering
      ) {
        last = { expression: statement.expression, token: parser.peek(-1) };
      } else {
        if (!parser.isAtEnd) parser.expect(';');
        statements.push(asStatement(statement.expression, parser.end));
      }
    }
    if (parser.index === index) parser.next();
  }
  const end = Math.min(limit, parser.tokenAt(Infinity).end);
  return {
    kind: 'file',
    start,
    end,
    name,
    ...declarations,
    ...arrange(statements, members, last?.expression),
  };
}

const asStatement = (expression: Expression, end: number): Statement => ({
  kind: 'expressionStatement',
  start: expression.start,
  end,
  expression,
});

/** With a `Main` and nothing else to run, the functions and variables around it are members. */
function arrange(
  statements: Statement[],
  members: MemberDeclaration[],
  result: Expression | undefined,
): Pick<SourceFile, 'statements' | 'members' | 'result'> {
  const converted = statements.map(asMember).filter(member => member !== undefined);
  const all = [...members, ...converted].sort((first, second) => first.start - second.start);
  const hasMain = all.some(member => member.kind === 'method' && member.name.text === 'Main');
  if (hasMain && !result && converted.length === statements.length)
    return { statements: [], members: all };
  return { statements, members, result };
}

function asMember(statement: Statement): MemberDeclaration | undefined {
  if (statement.kind === 'localFunction') return statement.method;
  if (statement.kind !== 'localDeclaration') return undefined;
  const { start, end, type, declarators, modifier } = statement;
  if ((type.kind === 'namedType' && type.name.text === 'var') || modifier?.endsWith('using'))
    return undefined;
  const modifiers = modifier ? (['const'] as const) : [];
  return {
    kind: 'field',
    start,
    end,
    doc: undefined,
    attributes: [],
    modifiers,
    isEvent: false,
    type,
    declarators,
  };
}

const memberModifiers = new Set(['public', 'private', 'protected', 'internal', 'readonly']);

/** A declaration outside any class that could not be a local variable or a local function. */
function startsLooseMember(parser: Parser): boolean {
  const afterHead = skipHead(parser);
  const head = parser.tokens.slice(parser.index, afterHead).map(token => token.text);
  if (head.some(text => memberModifiers.has(text))) return true;
  const name = declaredNameIndex(parser, afterHead);
  if (name < 0 || parser.textAt(name) === 'with' || parser.at('await')) return false;
  const after = parser.textAt(name + 1);
  if (after === '{') return ['get', 'set'].includes(parser.textAt(name + 2));
  if (after === '=>') return parser.textAt(name - 1) !== '?' && !parser.at('async');
  if (!head.includes('static')) return false;
  if (after !== '(' && after !== '<') return true;
  let open = name;
  while (open < parser.tokens.length && parser.textAt(open) !== '(') open++;
  return parser.textAt(open + 1) === 'this';
}

/** Parses a using directive, a namespace or a type, if one starts here. */
function parseDeclaration(
  parser: Parser,
  into: Declarations,
  limit: number,
  followsCode = false,
): boolean {
  if (startsUsingDirective(parser)) {
    const directive = parseUsingDirective(parser);
    if (followsCode || into.types.length + into.namespaces.length > 0)
      parser.report(directive, syntaxErrors.lateUsing());
    into.usings.push(directive);
  } else if (parser.at('namespace')) into.namespaces.push(parseNamespace(parser, limit));
  else if (
    parser.at('[') &&
    ['assembly', 'module'].includes(parser.peek().text) &&
    parser.peek(2).text === ':'
  )
    parseAttributes(parser);
  else if (startsTypeDeclaration(parser, skipHead(parser))) {
    const head = parseHead(parser);
    if (startsTypeDeclaration(parser, parser.index))
      into.types.push(parseTypeDeclaration(parser, head));
  } else return false;
  return true;
}

function startsUsingDirective(parser: Parser): boolean {
  if (parser.at('global')) return parser.peek().text === 'using';
  if (!parser.at('using') || parser.peek().text === '(') return false;
  const name = declaredNameIndex(parser, parser.index + 1);
  return name < 0 || parser.tokenAt(name).startsLine;
}

function parseUsingDirective(parser: Parser): UsingDirective {
  const { start } = parser.token;
  const isGlobal = parser.accept('global');
  parser.next();
  const isStatic = parser.accept('static');
  const alias = parseLabel(parser, '=');
  const target = parseType(parser);
  parser.expect(';');
  return { kind: 'usingDirective', start, end: parser.end, isGlobal, isStatic, alias, target };
}

function parseNamespace(parser: Parser, limit: number): NamespaceDeclaration {
  const { start } = parser.next();
  const path = [parser.name()];
  while (parser.accept('.')) path.push(parser.name());
  parser.enter(path.length);
  const declarations: Declarations = { usings: [], namespaces: [], types: [] };
  const hasBraces = !parser.accept(';') && parser.expect('{');
  while (!parser.isAtEnd && (hasBraces ? !parser.at('}') : parser.token.start < limit)) {
    const { index } = parser;
    if (parseDeclaration(parser, declarations, limit)) continue;
    parser.report(
      parser.token,
      parser.at('}') ? syntaxErrors.strayClosingBrace() : syntaxErrors.memberInNamespace(),
    );
    if (startsLooseMember(parser)) parseMember(parser, parseHead(parser));
    else parseStatement(parser);
    if (parser.index === index) parser.next();
  }
  if (hasBraces && parser.expect('}')) parser.accept(';');
  const end = hasBraces ? parser.end : Math.min(limit, parser.token.start);
  return parser.leave({ kind: 'namespace', start, end, path, ...declarations }, path.length);
}
