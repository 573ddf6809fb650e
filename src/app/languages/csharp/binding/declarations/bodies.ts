import { errors } from '../../diagnostics/errors.ts';
import { allInterfaces, implementationOf, overriddenMember } from '../../symbols/inheritance.ts';
import type { MemberSymbol, MethodSymbol, PropertySymbol } from '../../symbols/members.ts';
import { isInterface } from '../../symbols/type-facts.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { Block, ConstructorInitializer, Expression } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Compilation, type Context, enterScope, recordName, report } from '../context.ts';
import { bindInitialValue } from '../expressions/arrays.ts';
import { bindArguments } from '../expressions/arguments.ts';
import { callOf } from '../expressions/calls.ts';
import { readParameter } from '../expressions/names.ts';
import { chooseConstructor } from '../expressions/objects.ts';
import { bindBody, enterFunction } from '../functions/bodies.ts';
import { methodsAmong, primaryConstructorOf } from '../names/lookup.ts';
import type {
  BoundCall,
  BoundFunction,
  BoundMemberInitializer,
  BoundType,
  InterfaceImplementation,
} from '../tree.ts';
import type { DeclaredType } from './declared-type.ts';

const emptyBlock = ({ start, end }: Span): Block => ({ kind: 'block', start, end, statements: [] });

function bodySyntaxOf({
  syntax,
  synthesized,
  declaration,
  isLibrary,
}: MethodSymbol): Block | Expression | undefined {
  if (synthesized === 'defaultConstructor' || synthesized === 'primaryConstructor')
    return isLibrary ? undefined : emptyBlock(declaration);
  return (
    syntax?.body ?? (syntax?.modifiers.includes('partial') ? emptyBlock(declaration) : undefined)
  );
}

/** `owner` is the method itself, or the property or event whose accessor it is. */
export function bindMethod(
  compilation: Compilation,
  method: MethodSymbol,
  owner: MemberSymbol = method,
): BoundFunction | undefined {
  const declared = compilation.memberContexts.get(owner);
  const body = bodySyntaxOf(method);
  if (!declared || !body) return undefined;
  const property: PropertySymbol | undefined = owner.kind === 'property' ? owner : undefined;
  const outer: Context = {
    ...declared,
    property,
    instance: method.isStatic ? 'static' : 'available',
  };
  const context = enterFunction(
    outer,
    method,
    method.syntax ?? { start: body.start, end: body.start },
  );
  const constructorInitializer =
    method.methodKind === 'constructor'
      ? bindConstructorInitializer({ ...context, instance: 'constructorInitializer' }, method)
      : undefined;
  return { ...bindBody(context, body), constructorInitializer };
}

function initializerSyntaxOf({
  syntax,
  synthesized,
  containingType,
}: MethodSymbol): ConstructorInitializer | undefined {
  if (syntax?.kind === 'constructor') return syntax.initializer;
  const list =
    synthesized === 'primaryConstructor'
      ? containingType.syntax.find(part => part.baseArguments)?.baseArguments
      : undefined;
  return list && { start: list.start, end: list.end, target: 'base', arguments: list };
}

function bindConstructorInitializer(
  context: Context,
  constructor: MethodSymbol,
): BoundCall | undefined {
  const { containingType, declaration } = constructor;
  const syntax = initializerSyntaxOf(constructor);
  const kind = syntax?.target ?? 'base';
  const type: NamedType | undefined = kind === 'this' ? containingType : containingType.baseType;
  const args = syntax ? bindArguments(context, syntax.arguments) : [];
  const hasPlainConstructor = (): boolean =>
    methodsAmong(containingType.membersNamed('.ctor')).some(
      ({ parameters }) => parameters.length === 0,
    );
  const isImplied =
    containingType.typeKind === 'struct'
      ? kind === 'base' || !hasPlainConstructor()
      : type === context.core.object;
  if (!type || (isImplied && args.length === 0)) return undefined;

  const { start, end } = syntax ?? declaration;
  const span = { start, end };
  const chosen = chooseConstructor(
    context,
    { span, name: span, list: syntax?.arguments },
    type,
    args,
  );
  if (!('member' in chosen)) return undefined;
  if (chosen.member === constructor) report(context, span, errors.constructorCallsItself());
  return { ...callOf(span, { kind, start, end, type }, chosen.member, []), ...chosen.bound };
}

function bindMemberInitializer(
  compilation: Compilation,
  member: MemberSymbol,
): BoundMemberInitializer | undefined {
  if (member.kind === 'method' || (member.kind === 'field' && member.isConst)) return undefined;
  const primary = member.isStatic
    ? []
    : (primaryConstructorOf(member.containingType)?.parameters ?? []);
  const { syntax } = member;
  if (!syntax) {
    const parameter = primary.find(({ name }) => name === member.name);
    return parameter && { member, locals: [], value: readParameter(member.declaration, parameter) };
  }
  const source =
    syntax.kind === 'field'
      ? syntax.declarators.find(({ name }) => name === member.declaration)
      : syntax;
  const initializer = source && 'initializer' in source ? source.initializer : undefined;
  const declared = compilation.memberContexts.get(member);
  if (!initializer || !declared) return undefined;
  const context = enterScope(
    { ...declared, instance: member.isStatic ? 'static' : 'fieldInitializer' },
    initializer,
    true,
  );
  for (const parameter of primary) context.scope.entries.set(parameter.name, parameter);
  return {
    member,
    locals: context.scope.locals,
    value: bindInitialValue(context, initializer, member.type),
  };
}

function accessorsOf(member: MemberSymbol): (MethodSymbol | undefined)[] {
  if (member.kind === 'property') return [member.getter, member.setter];
  return member.kind === 'event'
    ? [member.adder, member.remover]
    : member.kind === 'method'
      ? [member]
      : [];
}

function implementationsOf({ core }: Compilation, type: NamedType): InterfaceImplementation[] {
  if (isInterface(type)) return [];
  const interfaces = new Set(
    type.interfaces.flatMap(listed => [listed, ...allInterfaces(core, listed)]),
  );
  return [...interfaces]
    .flatMap(listed => listed.members())
    .filter(
      member =>
        (member.isAbstract || member.isVirtual) &&
        !member.explicitInterface &&
        member.kind !== 'field',
    )
    .map(interfaceMember => ({
      interfaceMember,
      implementation: implementationOf(core, type, interfaceMember),
    }));
}

export function bindTypeBody(type: DeclaredType): BoundType {
  const [{ context }] = type.parts;
  const { compilation } = context;
  const functions: BoundFunction[] = [];
  const initializers: BoundMemberInitializer[] = [];
  const overrides = new Map<MemberSymbol, MemberSymbol>();
  for (const member of type.members()) {
    const isWritten =
      member.kind !== 'method' || (member.syntax && member.methodKind === 'ordinary');
    if (isWritten) recordName(context, member.declaration, member);
    else if (member.syntax?.kind === 'constructor') recordName(context, member.declaration, type);
    if (member.kind === 'field') member.constantValue();
    if (member.kind === 'method')
      for (const parameter of member.parameters) parameter.defaultValue?.();
    for (const method of accessorsOf(member)) {
      const bound = method && bindMethod(compilation, method, member);
      if (bound) functions.push(bound);
    }
    const initializer = bindMemberInitializer(compilation, member);
    if (initializer) initializers.push(initializer);
    const overridden = overriddenMember(member);
    if (overridden) overrides.set(member, overridden);
  }
  const captured = primaryConstructorOf(type)?.parameters.filter(parameter =>
    compilation.capturedParameters.has(parameter),
  );
  return {
    symbol: type,
    functions,
    initializers,
    overrides,
    implementations: implementationsOf(compilation, type),
    capturedParameters: new Set(captured),
  };
}
