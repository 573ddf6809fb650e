import type { Problem } from '../../diagnostics/diagnostic.ts';
import { constructMethod, methodSubstitutionOf, substitute } from '../../symbols/construction.ts';
import type { MethodSymbol, ParameterSymbol, PropertySymbol } from '../../symbols/members.ts';
import { sameType } from '../../symbols/type-facts.ts';
import { type CoreTypes, errorType, type Type } from '../../symbols/types.ts';
import type { Identifier } from '../../syntax/tree.ts';
import { brokenConstraint, hasConstraints } from '../conversions/constraints.ts';
import { convertsTo } from '../conversions/convert.ts';
import { isSubtype, standardImplicit } from '../conversions/standard.ts';
import { collectionElementOf, isSpan } from '../conversions/target-types.ts';
import { supertypesOf } from '../../symbols/inheritance.ts';
import { type CallArgument, placeholder } from '../values.ts';
import { inferTypeArguments } from './inference.ts';

export type Overload = MethodSymbol | PropertySymbol;

export type Mismatch =
  | { readonly kind: 'tooMany' | 'arity' | 'inference' | 'receiver' }
  | { readonly kind: 'missing'; readonly parameter: ParameterSymbol }
  | { readonly kind: 'unknownName' | 'repeatedName'; readonly name: Identifier }
  | { readonly kind: 'constraint'; readonly problem: Problem }
  | { readonly kind: 'argument'; readonly index: number };

export interface Candidate<Member extends Overload = Overload> {
  /** With its type arguments, as far as they are known. */
  readonly member: Member;
  /** For each argument, the index of its parameter and the type that it must have. */
  readonly positions: readonly number[];
  readonly types: readonly Type[];
  /** The last arguments are the elements of a `params` parameter. */
  readonly isExpanded: boolean;
  readonly mismatch: Mismatch | undefined;
}

export interface Call {
  readonly arguments: readonly CallArgument[];
  readonly typeArguments?: readonly Type[];
  /** The first argument is the receiver. */
  readonly isExtensionForm?: boolean;
  /** For a delegate, which needs an argument for each parameter. */
  readonly isExact?: boolean;
}

export function tryCandidate<Member extends Overload>(
  core: CoreTypes,
  member: Member,
  call: Call,
): Candidate<Member> {
  const normal = tryForm(core, member, call, false);
  if (!normal.mismatch || call.isExact || !member.parameters.at(-1)?.isParams) return normal;
  return tryForm(core, member, call, true);
}

export function typesAt(
  core: CoreTypes,
  { parameters }: Overload,
  positions: readonly number[],
  isExpanded: boolean,
): Type[] {
  return positions.map(position => {
    const { type, isParams } = parameters[position];
    return isExpanded && isParams ? (collectionElementOf(core, type) ?? errorType) : type;
  });
}

function tryForm<Member extends Overload>(
  core: CoreTypes,
  declared: Member,
  call: Call,
  isExpanded: boolean,
): Candidate<Member> {
  const { positions, mismatch: misplaced } = placeArguments(declared.parameters, call, isExpanded);
  if (misplaced) return { member: declared, positions, types: [], isExpanded, mismatch: misplaced };
  const { member, mismatch: ungeneric } = instantiate(core, declared, call, positions, isExpanded);
  const types = typesAt(core, member, positions, isExpanded);
  let mismatch = ungeneric;
  if (!mismatch) {
    const index = call.arguments.findIndex((argument, at) =>
      at === 0 && call.isExtensionForm
        ? !acceptsReceiver(core, argument.value.type ?? errorType, types[0])
        : !acceptsArgument(core, argument, member.parameters[positions[at]], types[at]),
    );
    if (index >= 0)
      mismatch =
        index === 0 && call.isExtensionForm ? { kind: 'receiver' } : { kind: 'argument', index };
  }
  return { member, positions, types, isExpanded, mismatch };
}

function placeArguments(
  parameters: readonly ParameterSymbol[],
  call: Call,
  isExpanded: boolean,
): { positions: number[]; mismatch?: Mismatch } {
  const last = parameters.length - 1;
  const positions: number[] = [];
  for (const { name } of call.arguments) {
    let position = isExpanded ? Math.min(positions.length, last) : positions.length;
    if (name) {
      position = parameters.findIndex(parameter => parameter.name === name.text);
      if (position < 0) return { positions, mismatch: { kind: 'unknownName', name } };
      if (positions.includes(position))
        return { positions, mismatch: { kind: 'repeatedName', name } };
    } else if (
      position > last ||
      (!(isExpanded && position === last) && positions.includes(position))
    ) {
      return { positions, mismatch: { kind: 'tooMany' } };
    }
    positions.push(position);
  }
  const parameter = parameters.find(
    ({ defaultValue }, position) =>
      !positions.includes(position) &&
      (!defaultValue || call.isExact) &&
      !(isExpanded && position === last),
  );
  return { positions, mismatch: parameter && { kind: 'missing', parameter } };
}

export function instantiate<Member extends Overload>(
  core: CoreTypes,
  declared: Member,
  call: Call,
  positions: readonly number[],
  isExpanded: boolean,
): { member: Member; mismatch?: Mismatch } {
  const typeParameters = declared.kind === 'method' ? declared.typeParameters : [];
  if (call.typeArguments && call.typeArguments.length !== typeParameters.length)
    return { member: declared, mismatch: { kind: 'arity' } };
  if (declared.kind !== 'method' || typeParameters.length === 0) return { member: declared };

  const found =
    call.typeArguments ??
    inferTypeArguments(
      core,
      typeParameters,
      typesAt(core, declared, positions, isExpanded),
      call.arguments.slice(0, positions.length),
    );
  const method = constructMethod(
    declared,
    found.map(type => type ?? errorType),
  );
  const member = method as Member;
  if (found.some(type => !type)) return { member, mismatch: { kind: 'inference' } };
  const problem = typeParameters.some(hasConstraints)
    ? brokenConstraint(core, typeParameters, methodSubstitutionOf(method))
    : undefined;
  return { member, mismatch: problem && { kind: 'constraint', problem } };
}

export function passesRightly({ refKind }: CallArgument, parameter: ParameterSymbol): boolean {
  return refKind === parameter.refKind || (parameter.refKind === 'in' && refKind !== 'out');
}

function acceptsArgument(
  core: CoreTypes,
  argument: CallArgument,
  parameter: ParameterSymbol,
  type: Type,
): boolean {
  const { value, refKind } = argument;
  if (!passesRightly(argument, parameter)) return false;
  const own = value.type;
  return refKind && own && own.kind !== 'error'
    ? sameType(own, type)
    : convertsTo(core, value, type);
}

function acceptsReceiver(core: CoreTypes, receiver: Type, type: Type): boolean {
  if (receiver.kind === 'array' && type.kind === 'named' && isSpan(type))
    return sameType(receiver.element, type.typeArguments[0]);
  const kind = standardImplicit(core, receiver, type)?.kind;
  return kind === 'identity' || kind === 'reference' || kind === 'boxing' || kind === 'tuple';
}

/** A quick test that passes over most extension methods: those of another generic type. */
export function mayExtend(core: CoreTypes, method: MethodSymbol, receiver: Type): boolean {
  const type = method.extensionBlock?.receiverType ?? method.parameters[0].type;
  if (type.kind !== 'named' || isSpan(type)) return true;
  if (type.typeArguments.length === 0)
    return (
      isSubtype(core, receiver.kind === 'nullable' ? receiver.underlying : receiver, type) ||
      receiver.kind === 'null'
    );
  return supertypesOf(core, receiver, type.definition).length > 0;
}

/** Whether an extension member is offered on a type, whatever the other arguments are. */
export function extendsType(core: CoreTypes, method: MethodSymbol, receiver: Type): boolean {
  if (!mayExtend(core, method, receiver)) return false;
  const type = method.extensionBlock?.receiverType ?? method.parameters[0].type;
  const found = inferTypeArguments(
    core,
    method.typeParameters,
    [type],
    [{ value: placeholder(method.declaration, receiver) }],
  );
  const substitution = new Map(
    method.typeParameters.map((parameter, index) => [parameter, found[index] ?? errorType]),
  );
  return (
    acceptsReceiver(core, receiver, substitute(type, substitution)) &&
    !brokenConstraint(core, method.typeParameters, substitution)
  );
}
