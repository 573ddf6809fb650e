import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type {
  EnumMemberDeclaration,
  MemberDeclaration,
  TypeDeclaration,
  TypeKind,
  TypeSyntax,
} from '../tree.ts';
import { parseArguments } from './arguments.ts';
import { skipType } from './lookahead.ts';
import { parseMember } from './members.ts';
import type { Parser } from './parser.ts';
import {
  type Head,
  parseConstraints,
  parseHead,
  parseParameter,
  parseParameters,
  parseTypeParameters,
} from './signatures.ts';
import { parseType } from './types.ts';

export function startsTypeDeclaration(parser: Parser, index: number): boolean {
  const next = parser.tokenAt(index + 1);
  switch (parser.textAt(index)) {
    case 'class':
    case 'struct':
    case 'interface':
    case 'enum':
      return true;
    case 'delegate':
      return parser.isNameAt(Math.max(index, skipType(parser, index + 1)));
    case 'record':
      return (
        next.text === 'class' ||
        next.text === 'struct' ||
        (next.kind === 'identifier' && next.text !== 'with')
      );
    default:
      return false;
  }
}

export function parseTypeDeclaration(parser: Parser, head: Head): TypeDeclaration {
  parser.enter();
  const isRecord = parser.accept('record');
  const typeKind =
    isRecord && parser.token.kind === 'identifier' ? 'class' : (parser.next().text as TypeKind);
  const returnType = typeKind === 'delegate' ? parseType(parser) : undefined;
  const name = parser.name();
  const typeParameters = parseTypeParameters(parser);
  const parameters = returnType || parser.at('(') ? parseParameters(parser) : undefined;
  const baseTypes: TypeSyntax[] = parser.accept(':') ? [parseType(parser)] : [];
  const baseArguments = parser.at('(') ? parseArguments(parser) : undefined;
  while (parser.accept(',')) baseTypes.push(parseType(parser));
  const constraints = parseConstraints(parser);

  let members: MemberDeclaration[] = [];
  if (returnType || (isRecord && !parser.at('{'))) parser.expect(';');
  else if (!parser.accept(';')) {
    members =
      typeKind === 'enum'
        ? parser.list('{', '}', () => parseEnumMember(parser))
        : parseMembers(parser, name.text);
    parser.accept(';');
  }
  return parser.leave({
    kind: 'type',
    ...head,
    end: parser.end,
    typeKind,
    isRecord,
    name,
    typeParameters,
    parameters,
    returnType,
    baseTypes,
    baseArguments,
    constraints,
    members,
  });
}

function parseEnumMember(parser: Parser): EnumMemberDeclaration {
  const head = parseHead(parser);
  const name = parser.name();
  const value = parser.accept('=') ? parser.grammar.expression(parser) : undefined;
  return { kind: 'enumMember', ...head, end: parser.end, name, value };
}

function parseMembers(parser: Parser, typeName: string | undefined): MemberDeclaration[] {
  const members: MemberDeclaration[] = [];
  if (!parser.expect('{')) return members;
  while (!parser.at('}') && !parser.isAtEnd) {
    const head = parseHead(parser);
    if (startsTypeDeclaration(parser, parser.index))
      members.push(parseTypeDeclaration(parser, head));
    else if (parser.at('extension') && ['(', '<'].includes(parser.peek().text))
      members.push(parseExtension(parser, head));
    // .NET does not run finalisers when a program ends, so one is read and left out.
    else if (parser.accept('~')) parseMember(parser, head, typeName);
    else if (startsMember(parser)) members.push(parseMember(parser, head, typeName));
    else if (!parser.at('}')) skipStatement(parser);
    else parser.reportMissing(syntaxErrors.expectedType());
  }
  parser.expect('}');
  return members;
}

function startsMember(parser: Parser): boolean {
  if (['event', 'implicit', 'explicit', 'ref'].includes(parser.token.text)) return true;
  const end = skipType(parser, parser.index);
  if (end < 0) return false;
  return parser.textAt(end) === '('
    ? end === parser.index + 1
    : !['=', '.', '++', '+='].includes(parser.textAt(end));
}

/** Reports code that cannot stand in a type, and passes over it. */
function skipStatement(parser: Parser): void {
  const { index, token } = parser;
  const followsBody = token.text === ';' && parser.textAt(index - 1) === '}';
  parser.report(
    token,
    followsBody
      ? syntaxErrors.semicolonAfterMember()
      : syntaxErrors.unexpectedInType(token.text || 'This'),
  );
  parser.grammar.statement(parser);
  if (parser.index === index) parser.next();
}

function parseExtension(parser: Parser, head: Head): MemberDeclaration {
  parser.enter();
  parser.next();
  const typeParameters = parseTypeParameters(parser);
  parser.expect('(');
  const receiver = parseParameter(parser, 'extension');
  parser.expect(')');
  const constraints = parseConstraints(parser);
  const members = parseMembers(parser, undefined);
  return parser.leave({
    kind: 'extension',
    ...head,
    end: parser.end,
    typeParameters,
    receiver,
    constraints,
    members,
  });
}
