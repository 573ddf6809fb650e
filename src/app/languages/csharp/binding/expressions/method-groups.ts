import { unsupported } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { constructMethod, constructNamed } from '../../symbols/construction.ts';
import type { MethodSymbol, ParameterSymbol } from '../../symbols/members.ts';
import { invokeMethodOf, isValueType, isVoid } from '../../symbols/type-facts.ts';
import { type CoreTypes, errorType, type Type } from '../../symbols/types.ts';
import { type Context, fail, recordName, report } from '../context.ts';
import { convert } from '../conversions/convert.ts';
import { isReferenceSubtype, isSubtype } from '../conversions/standard.ts';
import { lookupExtensions } from '../names/extensions.ts';
import { type Call, extendsType, mayExtend } from '../overloads/candidates.ts';
import { inferTypeArguments } from '../overloads/inference.ts';
import { type Resolution, resolveOverloads } from '../overloads/resolve.ts';
import type { BoundExpression } from '../tree.ts';
import {
  errorValue,
  isErroneous,
  type MethodGroup,
  type PendingMethodGroup,
  placeholder,
} from '../values.ts';
import { instanceFor } from './instance.ts';

/** Tries the methods themselves, then each scope's extensions, until some apply. The last is decisive. */
export function resolveGroup(
  context: Context,
  group: MethodGroup,
  call: Call,
): Resolution<MethodSymbol>[] {
  const { core } = context;
  const { receiver, receiverType, access, typeArguments } = group;
  const resolutions: Resolution<MethodSymbol>[] = [];
  const applies = (methods: readonly MethodSymbol[], form: Call): boolean => {
    if (methods.length === 0) return false;
    resolutions.push(
      resolveOverloads(core, methods, {
        arguments: form.arguments,
        typeArguments,
        isExtensionForm: form.isExtensionForm,
        isExact: form.isExact,
      }),
    );
    return resolutions[resolutions.length - 1].applicable.length > 0;
  };
  const suits = (method: MethodSymbol): boolean =>
    access === 'either'
      ? method.isStatic || receiver !== undefined || context.instance === 'available'
      : method.isStatic === (access === 'static');
  if (applies(group.methods.filter(suits), call)) return resolutions;

  if (receiver) {
    const form = {
      arguments: [{ value: receiver }, ...call.arguments],
      isExtensionForm: true,
      isExact: call.isExact,
    };
    for (const methods of lookupExtensions(context, group.name.text, 'method')) {
      const passing = methods.filter(method => mayExtend(core, method, receiver.type));
      const isByReference =
        passing.length > 0 && passing.every(method => method.parameters[0].refKind === 'ref');
      if (
        applies(
          passing,
          isByReference
            ? { ...form, arguments: [{ value: receiver, refKind: 'ref' }, ...call.arguments] }
            : form,
        )
      )
        return resolutions;
    }
  } else if (receiverType) {
    for (const methods of lookupExtensions(context, group.name.text, 'staticMethod')) {
      if (
        applies(
          methods.flatMap(method => asMemberOf(core, method, receiverType) ?? []),
          call,
        )
      )
        return resolutions;
    }
  }
  // One of the wrong kind, static or not, is chosen only so that the message can say so.
  applies(
    group.methods.filter(method => !suits(method)),
    call,
  );
  return resolutions;
}

/** A static member of an `extension` block, with the type arguments that the type before the dot gives. */
export function asMemberOf(
  core: CoreTypes,
  method: MethodSymbol,
  type: Type,
): MethodSymbol | undefined {
  if (!extendsType(core, method, type)) return undefined;
  const found = inferTypeArguments(
    core,
    method.typeParameters,
    [method.extensionBlock?.receiverType ?? type],
    [{ value: placeholder(method.declaration, type) }],
  );
  return found.length > 0 && found.every(argument => argument !== undefined)
    ? { ...constructMethod(method, found), typeParameters: [] }
    : method;
}

/** The receiver with which a chosen method is called. */
export function receiverFor(
  context: Context,
  group: MethodGroup,
  method: MethodSymbol,
): BoundExpression | undefined {
  if (method.methodKind === 'localFunction') return undefined;
  if (method.isStatic) {
    if (group.access === 'instance')
      report(context, group.name, errors.staticThroughInstance(method));
    return undefined;
  }
  if (group.access === 'static') return fail(context, group.name, errors.needsInstance(method));
  const receiver = group.receiver ?? instanceFor(context, group.name, method, group.owner);
  if (receiver.kind === 'base' && method.isAbstract)
    report(context, group.name, errors.abstractBaseCall(method));
  return receiver;
}

/** The `Func` or `Action` with a signature. */
export function delegateTypeFor(
  core: CoreTypes,
  parameters: readonly ParameterSymbol[],
  returnType: Type,
): Type | undefined {
  if (parameters.some(({ refKind, isParams, defaultValue }) => refKind || isParams || defaultValue))
    return undefined;
  const types = [
    ...parameters.map(({ type }) => type),
    ...(isVoid(returnType) ? [] : [returnType]),
  ];
  const definition = core.find(isVoid(returnType) ? 'System.Action' : 'System.Func', types.length);
  return definition && constructNamed(definition, types);
}

/** `object` or `Delegate`, which take a lambda or method group through its own type. */
export const holdsAnyDelegate = (core: CoreTypes, type: Type): boolean =>
  isSubtype(core, core.type('System.MulticastDelegate'), type);

const withoutDefaults = (parameters: readonly ParameterSymbol[]): boolean =>
  parameters.every(({ refKind, isParams, defaultValue }) => !refKind && !isParams && !defaultValue);

export function pendingGroup(context: Context, group: MethodGroup): PendingMethodGroup {
  const { core } = context;
  const { start, end, name } = group;

  function choose(
    parameters: readonly ParameterSymbol[],
  ): { method: MethodSymbol; isExtensionForm: boolean } | undefined {
    const args = parameters.map(({ type, refKind }) => ({
      value: placeholder(group, type),
      refKind,
    }));
    const resolution = resolveGroup(context, group, { arguments: args, isExact: true }).at(-1);
    if (!resolution?.best) return undefined;
    const { member: method, types } = resolution.best;
    const isExtensionForm = resolution.call.isExtensionForm ?? false;
    const isCompatible = parameters.every(({ type }, index) =>
      isReferenceSubtype(core, type, types[index + Number(isExtensionForm)]),
    );
    return isCompatible ? { method, isExtensionForm } : undefined;
  }

  const returnsRightly = (method: MethodSymbol, invoke: MethodSymbol): boolean =>
    isVoid(invoke.returnType)
      ? isVoid(method.returnType)
      : isReferenceSubtype(core, method.returnType, invoke.returnType);

  function onlyMethod(): MethodSymbol | undefined {
    const { methods, typeArguments } = group;
    if (methods.length !== 1 || methods[0].typeParameters.length !== (typeArguments?.length ?? 0))
      return undefined;
    return typeArguments ? constructMethod(methods[0], typeArguments) : methods[0];
  }

  /** What `items.ToList` is, without its receiver, if one extension method alone could be meant. */
  function onlyExtension(): MethodSymbol | undefined {
    const { methods, receiver, typeArguments } = group;
    if (methods.length > 0 || !receiver) return undefined;
    const suits = (method: MethodSymbol): boolean =>
      extendsType(core, method, receiver.type) &&
      (!typeArguments || typeArguments.length === method.typeParameters.length);
    const candidates = lookupExtensions(context, name.text, 'method')
      .map(extensions => extensions.filter(suits))
      .find(extensions => extensions.length > 0);
    if (candidates?.length !== 1) return undefined;
    const [method] = candidates;
    const [self] = method.parameters;
    const found =
      typeArguments ??
      inferTypeArguments(core, method.typeParameters, [self.type], [{ value: receiver }]);
    if (!found.every(argument => argument !== undefined)) return undefined;
    const constructed = found.length > 0 ? constructMethod(method, found) : method;
    return { ...constructed, parameters: constructed.parameters.slice(1) };
  }

  function functionType(): Type | undefined {
    const method = onlyMethod() ?? onlyExtension();
    return method && delegateTypeFor(core, method.parameters, method.returnType);
  }

  function toDelegate(type: Type): BoundExpression {
    const invoke = invokeMethodOf(type);
    const chosen = invoke && choose(invoke.parameters);
    if (chosen || group.methods.length > 0)
      recordName(context, name, chosen?.method ?? group.methods[0]);
    if (isErroneous(type)) return errorValue(group);
    if (!invoke) return fail(context, name, errors.methodAsValue(name.text, type));
    if (!chosen) return fail(context, name, errors.noOverloadForDelegate(name.text, type));
    const { method, isExtensionForm } = chosen;
    if (!returnsRightly(method, invoke))
      return fail(context, name, errors.wrongReturnForDelegate(method, type));
    if (isExtensionForm && isValueType(method.parameters[0].type))
      return fail(context, name, errors.valueExtensionAsDelegate(method));
    const receiver =
      isExtensionForm && group.receiver
        ? convert(context, group.receiver, method.parameters[0].type)
        : receiverFor(context, group, method);
    return {
      kind: 'delegateCreation',
      start,
      end,
      type,
      method,
      receiver,
      isExtensionForm,
      constrainedTo: constraintOf(group),
    };
  }

  return {
    kind: 'pending',
    form: 'methodGroup',
    start,
    end,
    type: undefined,
    description: 'a method',
    group,
    functionType,
    returnTypeFor: parameters => choose(parameters)?.method.returnType,
    fits(type) {
      const invoke = invokeMethodOf(type);
      if (!invoke)
        return (
          type.kind === 'error' || (holdsAnyDelegate(core, type) && functionType() !== undefined)
        );
      const chosen = choose(invoke.parameters);
      return chosen !== undefined && returnsRightly(chosen.method, invoke);
    },
    convert(type) {
      const own =
        type.kind !== 'error' && holdsAnyDelegate(core, type) ? functionType() : undefined;
      return own ? convert(context, toDelegate(own), type) : toDelegate(type);
    },
    natural() {
      const type = functionType();
      if (type) return toDelegate(type);
      const needsOwnDelegate = !withoutDefaults(onlyMethod()?.parameters ?? []);
      report(
        context,
        name,
        needsOwnDelegate
          ? unsupported('var for a method with ref, optional or params parameters')
          : errors.methodWithoutType(name.text),
      );
      return toDelegate(errorType);
    },
  };
}

export const constraintOf = ({
  access,
  receiverType,
}: Pick<MethodGroup, 'access' | 'receiverType'>): Type | undefined =>
  access === 'static' && receiverType?.kind === 'typeParameter' ? receiverType : undefined;
