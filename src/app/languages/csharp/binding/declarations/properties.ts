import type {
  EventSymbol,
  MethodKind,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { AccessorDeclaration, PropertyDeclaration } from '../../syntax/tree.ts';
import type { Context, Mutable } from '../context.ts';
import { bindParameter, createMethod, createParameter } from '../functions/signatures.ts';
import { bindType } from '../names/types.ts';
import { accessibilityOf, type MemberFacts, memberFacts } from './member-facts.ts';

const accessorKinds: Readonly<Record<AccessorDeclaration['keyword'], MethodKind>> = {
  get: 'getter',
  set: 'setter',
  init: 'setter',
  add: 'adder',
  remove: 'remover',
};

/** Symbols refer to themselves as their definition. */
export function asDefinition<T extends { readonly definition: T }>(
  fields: Omit<T, 'definition'>,
): T {
  const symbol = fields as Mutable<T>;
  symbol.definition = symbol as Mutable<T>['definition'];
  return symbol as T;
}

export function createAccessor(
  context: Context,
  facts: MemberFacts,
  keyword: AccessorDeclaration['keyword'],
  type: Type,
  parameters: readonly ParameterSymbol[] = [],
  syntax?: AccessorDeclaration,
): MethodSymbol {
  const start = syntax?.start ?? facts.declaration.start;
  const value = createParameter(context, { text: 'value', start, end: start }, type);
  return createMethod(
    context,
    { text: facts.name, start: facts.declaration.start, end: facts.declaration.end },
    {
      syntax,
      ...facts,
      name: `${keyword === 'init' ? 'set' : keyword}_${facts.name === 'this[]' ? 'Item' : facts.name}`,
      methodKind: accessorKinds[keyword],
      accessibility: accessibilityOf(syntax?.modifiers ?? [], facts.accessibility),
      parameters: keyword === 'get' ? parameters : [...parameters, value],
      returnType: keyword === 'get' ? type : context.core.void,
    },
  );
}

export const propertyNameOf = ({ form, name }: PropertyDeclaration): string =>
  form === 'indexer' ? 'this[]' : name.text;

export function declareProperty(
  context: Context,
  syntax: PropertyDeclaration,
): PropertySymbol | EventSymbol {
  const { accessors, modifiers } = syntax;
  const facts = {
    ...memberFacts(
      context,
      syntax,
      syntax.name,
      accessors.some(({ body }) => body),
    ),
    name: propertyNameOf(syntax),
  };
  const type = bindType(context, syntax.type);
  const parameters = syntax.parameters.map(parameter => bindParameter(context, parameter));
  const accessor = (...keywords: AccessorDeclaration['keyword'][]): MethodSymbol | undefined => {
    const found = accessors.find(({ keyword }) => keywords.includes(keyword));
    return found && createAccessor(context, facts, found.keyword, type, parameters, found);
  };
  // In the library, an accessor with no body is one that the runtime implements.
  const isAutomatic =
    !facts.isAbstract &&
    !facts.isLibrary &&
    syntax.form === 'property' &&
    accessors.some(({ body }) => !body);
  const member =
    syntax.form === 'event'
      ? asDefinition<EventSymbol>({
          kind: 'event',
          ...facts,
          type,
          syntax,
          adder: accessor('add'),
          remover: accessor('remove'),
        })
      : asDefinition<PropertySymbol>({
          kind: 'property',
          ...facts,
          type,
          syntax,
          parameters,
          getter: accessor('get'),
          setter: accessor('set', 'init'),
          isInitOnly: accessors.some(({ keyword }) => keyword === 'init'),
          isRequired: modifiers.includes('required'),
          hasBackingField: isAutomatic || syntax.usesField,
        });
  context.compilation.memberContexts.set(member, context);
  return member;
}
