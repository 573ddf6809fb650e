import { classChain, sameSignature } from '../../symbols/inheritance.ts';
import type {
  MemberSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
  SynthesizedMethod,
} from '../../symbols/members.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import type { ParameterSyntax, TypeDeclaration } from '../../syntax/tree.ts';
import type { Context } from '../context.ts';
import { attributesOf, createMethod, createParameter } from '../functions/signatures.ts';
import { memberFacts, plainHead } from './member-facts.ts';
import { asDefinition, createAccessor } from './properties.ts';

/** The property for a record's parameter, unless a base type has one already. */
export function declarePositionalProperty(
  context: Context,
  type: NamedType,
  syntax: ParameterSyntax,
  parameter: ParameterSymbol,
): PropertySymbol | undefined {
  const inherited = classChain(type)
    .slice(1)
    .flatMap(base => base.membersNamed(parameter.name))
    .find(member => member.accessibility !== 'private');
  if (inherited && !inherited.isAbstract) return undefined;
  const facts = {
    ...memberFacts(
      context,
      inherited ? plainHead('public', 'override') : plainHead('public'),
      syntax.name,
    ),
    attributes: attributesOf(syntax.attributes.filter(({ target }) => target === 'property')),
  };
  const isInitOnly = type.typeKind === 'class' || type.isReadOnly;
  return asDefinition<PropertySymbol>({
    kind: 'property',
    ...facts,
    type: parameter.type,
    parameters: [],
    isInitOnly,
    isRequired: false,
    hasBackingField: true,
    getter: createAccessor(context, facts, 'get', parameter.type),
    setter: createAccessor(context, facts, 'set', parameter.type),
  });
}

export interface RecordMethod {
  readonly name: string;
  create(): MethodSymbol | undefined;
}

/** The methods that a record gets, unless it declares them. */
export function recordMethods(
  context: Context,
  type: NamedType,
  syntax: TypeDeclaration,
  positional: () => readonly ParameterSymbol[],
  declared: (name: string) => readonly MemberSymbol[],
): RecordMethod[] {
  const { core } = context;
  const parameter = (text: string, of: Type): ParameterSymbol =>
    createParameter(context, { ...syntax.name, text }, of);
  const method = (
    name: string,
    synthesized: SynthesizedMethod,
    facts: () => Partial<MethodSymbol>,
  ): RecordMethod => ({
    name,
    create() {
      const symbol = createMethod(context, syntax.name, { name, synthesized, ...facts() });
      const isSealedAbove =
        symbol.isOverride &&
        classChain(type)
          .slice(1)
          .some(base =>
            base
              .membersNamed(name)
              .some(member => member.isSealed && sameSignature(member, symbol)),
          );
      return isSealedAbove || declared(name).some(member => sameSignature(member, symbol))
        ? undefined
        : symbol;
    },
  });
  const operator = (): Partial<MethodSymbol> => ({
    methodKind: 'operator',
    isStatic: true,
    returnType: core.bool,
    parameters: [parameter('left', type), parameter('right', type)],
  });
  const isDerived = (): boolean => type.baseType?.isRecord ?? false;

  const methods = [
    method('Equals', 'recordEquals', () => ({
      isVirtual: !type.isSealed,
      returnType: core.bool,
      parameters: [parameter('other', type)],
    })),
    method('Equals', 'recordEqualsObject', () => ({
      isOverride: true,
      returnType: core.bool,
      parameters: [parameter('obj', core.object)],
    })),
    method('GetHashCode', 'recordGetHashCode', () => ({ isOverride: true, returnType: core.int })),
    method('ToString', 'recordToString', () => ({ isOverride: true, returnType: core.string })),
    method('PrintMembers', 'recordPrintMembers', () => ({
      accessibility: type.isSealed && !isDerived() ? 'private' : 'protected',
      isOverride: isDerived(),
      isVirtual: !type.isSealed && !isDerived(),
      returnType: core.bool,
      parameters: [parameter('builder', core.type('System.Text.StringBuilder'))],
    })),
    method('op_Equality', 'recordEquality', operator),
    method('op_Inequality', 'recordInequality', operator),
  ];
  if (type.typeKind === 'class') {
    methods.push(
      method('.ctor', 'recordCopyConstructor', () => ({
        methodKind: 'constructor',
        accessibility: 'protected',
        parameters: [parameter('original', type)],
      })),
    );
  }
  if (syntax.parameters?.length) {
    const outputs = (): ParameterSymbol[] =>
      positional().map(({ name, type }) => ({ ...parameter(name, type), refKind: 'out' }));
    methods.push(method('Deconstruct', 'recordDeconstruct', () => ({ parameters: outputs() })));
  }
  return methods;
}
