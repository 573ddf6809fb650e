import { unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { contextualModifiers, modifierKeywords } from '../keywords.ts';
import type {
  AttributeSyntax,
  Block,
  ConstraintClause,
  DeclarationHead,
  Expression,
  MethodDeclaration,
  Modifier,
  ParameterSyntax,
  TypeParameterSyntax,
  TypeSyntax,
} from '../tree.ts';
import { parseLabel, parseRefKind } from './arguments.ts';
import { declaredNameIndex } from './lookahead.ts';
import type { Parser } from './parser.ts';
import { parseNamedType, parseType } from './types.ts';

export type Head = DeclarationHead & { readonly start: number };

export function parseAttributes(parser: Parser): AttributeSyntax[] {
  const attributes: AttributeSyntax[] = [];
  while (parser.at('[')) {
    let target: string | undefined;
    const section = parser.list('[', ']', (): AttributeSyntax => {
      if (parser.peek().text === ':') {
        target = parser.next().text;
        parser.next();
      }
      const { start, name } = parseNamedType(parser);
      const values = !parser.at('(')
        ? []
        : parser.list('(', ')', () => {
            const { start } = parser.token;
            const name = parseLabel(parser, '=') ?? parseLabel(parser, ':');
            return { start, name, value: parser.grammar.expression(parser), end: parser.end };
          });
      return { start, end: parser.end, target, name, arguments: values };
    });
    attributes.push(...section);
  }
  return attributes;
}

export function isModifierAt(parser: Parser, index: number): boolean {
  const { text } = parser.tokenAt(index);
  if (modifierKeywords.has(text)) return true;
  const next = parser.tokenAt(index + 1);
  if (text === 'ref') return next.text === 'struct' || next.text === 'partial';
  if (!contextualModifiers.has(text)) return false;
  if (next.kind === 'keyword') return !['is', 'as', 'switch', 'in', 'delegate'].includes(next.text);
  return declaredNameIndex(parser, index + 1) >= 0;
}

export function parseHead(parser: Parser): Head {
  const { start, doc } = parser.token;
  const attributes = parseAttributes(parser);
  const modifiers: Modifier[] = [];
  while (isModifierAt(parser, parser.index)) {
    const token = parser.next();
    const modifier = token.text as Modifier;
    if (modifier === 'unsafe') parser.report(token, unsupported('unsafe code'));
    if (modifiers.includes(modifier))
      parser.report(token, syntaxErrors.duplicateModifier(modifier));
    else modifiers.push(modifier);
  }
  return { start, doc, attributes, modifiers };
}

/** The type of a local, field or result, which C# lets `ref` precede. */
export function parseDeclaredType(parser: Parser): TypeSyntax {
  if (parser.at('ref')) {
    parser.report(parser.token, unsupported('ref locals and ref returns'));
    parseRefKind(parser);
  }
  return parseType(parser);
}

export function parseParameter(parser: Parser, owner?: 'lambda' | 'extension'): ParameterSyntax {
  const { start } = parser.token;
  const attributes = parseAttributes(parser);
  let isThis = parser.accept('this');
  const isParams = parser.accept('params');
  if (parser.at('scoped') && declaredNameIndex(parser, parser.index + 1) >= 0) parser.next();
  const refKind = parseRefKind(parser);
  isThis ||= parser.accept('this');
  const type = owner === 'lambda' && declaredNameIndex(parser) < 0 ? undefined : parseType(parser);
  const name =
    owner === 'extension' && parser.at(')')
      ? { text: '', start: parser.end, end: parser.end }
      : parser.name();
  const defaultValue = parser.accept('=') ? parser.grammar.expression(parser) : undefined;
  return {
    start,
    end: parser.end,
    attributes,
    isThis,
    isParams,
    refKind,
    type,
    name,
    defaultValue,
  };
}

export const parseParameters = (parser: Parser): ParameterSyntax[] =>
  parser.list('(', ')', () => parseParameter(parser));

export function parseTypeParameters(parser: Parser): TypeParameterSyntax[] {
  if (!parser.at('<')) return [];
  return parser.list('<', '>', () => {
    parseAttributes(parser);
    const variance = parser.accept('in') ? 'in' : parser.accept('out') ? 'out' : undefined;
    return { variance, name: parser.name() };
  });
}

const constraintKeywords = ['class', 'struct', 'new', 'notnull', 'unmanaged', 'default'] as const;

export function parseConstraints(parser: Parser): ConstraintClause[] {
  const clauses: ConstraintClause[] = [];
  while (parser.at('where')) {
    const { start } = parser.next();
    const name = parser.name();
    const keywords: ConstraintClause['keywords'][number][] = [];
    const types: TypeSyntax[] = [];
    parser.expect(':');
    do {
      const keyword = constraintKeywords.find(word => parser.accept(word));
      if (keyword) keywords.push(keyword);
      else if (parser.accept('allows')) parser.skipTo(parser.index + 2);
      else types.push(parseType(parser));
      if (keyword === 'new' && parser.expect('(')) parser.expect(')');
      if (keyword === 'class') parser.accept('?');
    } while (parser.accept(','));
    clauses.push({ start, end: parser.end, name, keywords, types });
  }
  return clauses;
}

/** A block, `=> value;`, or just `;`. */
export function parseBody(parser: Parser): Block | Expression | undefined {
  if (parser.at('{')) return parser.grammar.block(parser);
  const body = parser.accept('=>') ? parser.grammar.expression(parser) : undefined;
  parser.expect(';');
  return body;
}

/** Continues after the name of a method, an operator or a local function. */
export function parseMethodRest(
  parser: Parser,
  head: Head,
  known: Pick<MethodDeclaration, 'form' | 'returnType' | 'name' | 'explicitInterface'>,
): MethodDeclaration {
  const typeParameters = parseTypeParameters(parser);
  const parameters = parseParameters(parser);
  const constraints = parseConstraints(parser);
  const body = parseBody(parser);
  const { start, doc, attributes, modifiers } = head;
  const { form, returnType, name, explicitInterface } = known;
  return {
    kind: 'method',
    start,
    end: parser.end,
    doc,
    attributes,
    modifiers,
    form,
    returnType,
    name,
    explicitInterface,
    typeParameters,
    parameters,
    constraints,
    body,
  };
}
