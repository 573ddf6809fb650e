import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type {
  AccessorDeclaration,
  ConstructorInitializer,
  Identifier,
  MemberDeclaration,
  NamedTypeSyntax,
  PropertyDeclaration,
  TypeSyntax,
} from '../tree.ts';
import { parseArguments } from './arguments.ts';
import { parseInitialValue } from './creation.ts';
import { parseDeclarators } from './locals.ts';
import { operatorHere, skipTypeArguments } from './lookahead.ts';
import type { Parser } from './parser.ts';
import {
  type Head,
  parseBody,
  parseDeclaredType,
  parseHead,
  parseMethodRest,
  parseParameter,
  parseParameters,
} from './signatures.ts';
import { parseType, parseTypeArguments } from './types.ts';

const overloadable = new Set(
  '+ - * / % & | ^ ! ~ ++ -- << >> >>> == != < > <= >= true false'.split(' '),
);
const accessorKeywords = ['get', 'set', 'init', 'add', 'remove'] as const;

/** Any member but a nested type, after its attributes and modifiers. */
export function parseMember(parser: Parser, head: Head, typeName?: string): MemberDeclaration {
  if (parser.token.kind === 'identifier' && parser.peek().text === '(')
    return parseConstructor(parser, head, typeName);
  if (parser.at('implicit') || parser.at('explicit')) {
    const { text, start, end } = parser.next();
    parser.expect('operator');
    if (parser.at('checked')) parser.report(parser.next(), unsupported('checked operators'));
    return parseMethodRest(parser, head, {
      form: 'conversion',
      name: { text, start, end },
      returnType: parseType(parser),
    });
  }

  const isEvent = parser.accept('event');
  const type = parseDeclaredType(parser);
  const explicitInterface = parseExplicitInterface(parser);
  if (parser.accept('operator')) {
    return parseMethodRest(parser, head, {
      form: 'operator',
      returnType: type,
      explicitInterface,
      name: parseOperatorName(parser),
    });
  }
  if (parser.at('this')) {
    const { text, start, end } = parser.next();
    return parseProperty(parser, head, 'indexer', type, explicitInterface, { text, start, end });
  }
  const name = parser.name();
  if (parser.at('(') || parser.at('<'))
    return parseMethodRest(parser, head, {
      form: 'ordinary',
      returnType: type,
      explicitInterface,
      name,
    });
  if (parser.at('{') || parser.at('=>'))
    return parseProperty(
      parser,
      head,
      isEvent ? 'event' : 'property',
      type,
      explicitInterface,
      name,
    );
  const declarators = parseDeclarators(parser, name);
  parser.expect(';');
  return { kind: 'field', ...head, end: parser.end, isEvent, type, declarators };
}

/** The `IComparer<T>.` before a member's name. */
function parseExplicitInterface(parser: Parser): NamedTypeSyntax | undefined {
  const { start } = parser.token;
  let qualifier: NamedTypeSyntax | undefined;
  while (parser.token.kind === 'identifier') {
    const after =
      parser.peek().text === '<' ? skipTypeArguments(parser, parser.index + 1) : parser.index + 1;
    if (after < 0 || parser.textAt(after) !== '.') break;
    const name = parser.name();
    const typeArguments = parser.at('<') ? parseTypeArguments(parser) : undefined;
    qualifier = { kind: 'namedType', start, end: parser.end, qualifier, name, typeArguments };
    parser.next();
  }
  return qualifier;
}

function parseOperatorName(parser: Parser): Identifier {
  if (parser.at('checked')) parser.report(parser.next(), unsupported('checked operators'));
  const { token } = parser;
  const { text, length } = operatorHere(parser);
  if (!overloadable.has(text)) {
    const isCompound = text.endsWith('=') && overloadable.has(text.slice(0, -1));
    parser.report(
      token,
      isCompound ? unsupported('compound assignment operators') : syntaxErrors.expectedOperator(),
    );
  }
  if (text !== '(') parser.skipTo(parser.index + length);
  return { text, start: token.start, end: parser.end };
}

function parseConstructor(
  parser: Parser,
  head: Head,
  typeName: string | undefined,
): MemberDeclaration {
  const name = parser.name();
  if (name.text !== typeName) parser.report(name, syntaxErrors.missingReturnType());
  const parameters = parseParameters(parser);
  let initializer: ConstructorInitializer | undefined;
  if (parser.accept(':')) {
    const { start } = parser.token;
    const target = parser.accept('this') ? 'this' : 'base';
    if (target === 'base') parser.expect('base');
    initializer = { start, target, arguments: parseArguments(parser), end: parser.end };
  }
  return {
    kind: 'constructor',
    ...head,
    name,
    parameters,
    initializer,
    body: parseBody(parser),
    end: parser.end,
  };
}

function parseProperty(
  parser: Parser,
  head: Head,
  form: PropertyDeclaration['form'],
  type: TypeSyntax,
  explicitInterface: NamedTypeSyntax | undefined,
  name: Identifier,
): PropertyDeclaration {
  const parameters = form === 'indexer' ? parser.list('[', ']', () => parseParameter(parser)) : [];
  const first = parser.index;
  const accessors: AccessorDeclaration[] = [];
  if (parser.at('=>')) {
    const { start } = parser.token;
    const body = parseBody(parser);
    accessors.push({
      kind: 'accessor',
      start,
      end: parser.end,
      doc: undefined,
      attributes: [],
      modifiers: [],
      keyword: 'get',
      body,
    });
  } else if (parser.expect('{')) {
    while (!parser.at('}')) {
      const accessorHead = parseHead(parser);
      const keyword = accessorKeywords.find(word => parser.accept(word));
      if (!keyword) {
        parser.report(parser.token, syntaxErrors.expectedAccessor());
        break;
      }
      accessors.push({
        kind: 'accessor',
        ...accessorHead,
        keyword,
        body: parseBody(parser),
        end: parser.end,
      });
    }
    parser.close(first, '}');
  }
  const usesField =
    form === 'property' &&
    parser.tokens
      .slice(first, parser.index)
      .some((token, offset) => token.text === 'field' && parser.textAt(first + offset - 1) !== '.');
  const initializer = parser.accept('=') ? parseInitialValue(parser) : undefined;
  if (initializer) parser.expect(';');
  return {
    kind: 'property',
    ...head,
    end: parser.end,
    form,
    type,
    explicitInterface,
    name,
    parameters,
    accessors,
    initializer,
    usesField,
  };
}
