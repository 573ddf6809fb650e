import { diagnosticAt, type Problem } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import {
  arrayOf,
  construct,
  constructNamed,
  nullableOf,
  substitutionOf,
  tupleOf,
} from '../../symbols/construction.ts';
import type { NamespaceSymbol } from '../../symbols/members.ts';
import { isValueType, isVoid } from '../../symbols/type-facts.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Identifier,
  NamedTypeSyntax,
  TupleTypeSyntax,
  TypeSyntax,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, recordName, report } from '../context.ts';
import { brokenConstraint } from '../conversions/constraints.ts';
import { isAccessible } from './accessibility.ts';
import { lookupInNamespace, lookupNestedType, lookupType, type TypeLookup } from './lookup.ts';
import { createNamespace, qualify } from './namespaces.ts';
import { unknownInNamespace, unknownSimpleName } from './unknown.ts';

type Named = Pick<NamedTypeSyntax, 'name' | 'typeArguments'>;

function failType(context: Context, span: Span, problem: Problem): Type {
  report(context, span, problem);
  return errorType;
}

/** Whether this is `var`, and no type has that name. */
export const isVar = (context: Context, syntax: TypeSyntax): boolean =>
  syntax.kind === 'nullableType'
    ? isVar(context, syntax.underlying)
    : syntax.kind === 'namedType' &&
      syntax.name.text === 'var' &&
      !syntax.qualifier &&
      !lookupType(context, 'var', 0);

/** The type of a value, which `void` is not. */
export function bindType(context: Context, syntax: TypeSyntax): Type {
  const type = bindReturnType(context, syntax);
  return isVoid(type) ? failType(context, syntax, errors.misplacedVoid()) : type;
}

export function bindReturnType(context: Context, syntax: TypeSyntax): Type {
  switch (syntax.kind) {
    case 'predefinedType':
      recordName(context, syntax, context.core[syntax.keyword]);
      return context.core[syntax.keyword];
    case 'namedType': {
      const found = bindTypeOrNamespace(context, syntax);
      return found.kind === 'namespace'
        ? failType(context, syntax, errors.wrongKindOfName(found.fullName, 'namespace', 'type'))
        : found;
    }
    case 'arrayType':
      return arrayOf(bindType(context, syntax.element), syntax.rank);
    case 'nullableType': {
      const type = bindType(context, syntax.underlying);
      return isValueType(type) && type.kind !== 'nullable' ? nullableOf(type) : type;
    }
    case 'tupleType':
      return bindTupleType(context, syntax);
    case 'omittedType':
      return failType(context, syntax, errors.omittedTypeArgument());
    case 'missingType':
      return errorType;
  }
}

function bindTupleType(context: Context, { elements }: TupleTypeSyntax): Type {
  const names = elements.map(({ name }) => name);
  checkTupleNames(context, names);
  const type = tupleOf(
    elements.map(element => bindType(context, element.type)),
    names.map(name => name?.text),
  );
  names.forEach((name, index) => name && recordName(context, name, type.elements[index]));
  return type;
}

export function checkTupleNames(
  context: Context,
  names: readonly (Identifier | undefined)[],
): void {
  names.forEach((name, index) => {
    if (!name) return;
    if (names.findIndex(other => other?.text === name.text) < index)
      report(context, name, errors.duplicateTupleName(name.text));
    else if (/^Item[1-9]\d*$/.test(name.text) && name.text !== `Item${index + 1}`)
      report(context, name, errors.misplacedTupleName(name.text));
  });
}

export function bindTypeOrNamespace(
  context: Context,
  syntax: NamedTypeSyntax,
): Type | NamespaceSymbol {
  const { name, qualifier, isGlobal, typeArguments } = syntax;
  const container = qualifier
    ? bindTypeOrNamespace(context, qualifier)
    : isGlobal
      ? context.compilation.globalNamespace
      : undefined;
  if (container?.kind === 'error' || name.text === '') return errorType;
  if (container?.kind === 'namespace') return bindInNamespace(context, container, syntax);
  if (container)
    return (
      bindNestedType(context, container, syntax) ??
      failType(context, name, errors.unknownNestedType(container, name.text))
    );
  const arity = typeArguments?.length ?? 0;
  const found = lookupType(context, name.text, arity);
  return found
    ? completeLookup(context, found, syntax)
    : failType(context, name, unknownSimpleName(context, name, arity, 'type'));
}

export function bindInNamespace(
  context: Context,
  namespace: NamespaceSymbol,
  syntax: Named,
): Type | NamespaceSymbol {
  const { name, typeArguments } = syntax;
  const found = lookupInNamespace(context, namespace, name.text, typeArguments?.length ?? 0);
  if (found) return completeLookup(context, found, syntax);
  // A namespace of .NET in which we have nothing is harmless until one of its types is used.
  const fullName = qualify(namespace, name.text);
  if (context.compilation.dotNetNames?.hasNamespace(fullName))
    return createNamespace(name.text, fullName);
  return failType(context, name, unknownInNamespace(context, namespace, name.text));
}

export function bindNestedType(context: Context, container: Type, syntax: Named): Type | undefined {
  const type = lookupNestedType(container, syntax.name.text, syntax.typeArguments?.length ?? 0);
  if (type && !isAccessible(context, type)) report(context, syntax.name, errors.inaccessible(type));
  return type && withTypeArguments(context, type, syntax);
}

export function completeLookup(
  context: Context,
  found: TypeLookup,
  syntax: Named,
): Type | NamespaceSymbol {
  if (found.kind === 'ambiguous')
    return failType(context, syntax.name, errors.ambiguousType(found.types[0], found.types[1]));
  if (found.kind === 'type') return withTypeArguments(context, found.type, syntax);
  recordName(context, syntax.name, found.namespace);
  return found.namespace;
}

function withTypeArguments(context: Context, found: Type, { name, typeArguments }: Named): Type {
  const isNameOnly =
    context.instance === 'nameof' && typeArguments?.every(({ kind }) => kind === 'omittedType');
  if (!typeArguments || found.kind !== 'named' || isNameOnly) {
    recordName(context, name, found);
    return found;
  }
  const { definition, containingType } = found;
  const types = typeArguments.map(argument => bindType(context, argument));
  const named = constructNamed(definition, types, containingType);
  recordName(context, name, named);
  if (!context.compilation.isLibrary) {
    context.findings.lateChecks.push(() => {
      const problem = brokenConstraint(
        context.core,
        definition.typeParameters,
        substitutionOf(named),
      );
      return problem && diagnosticAt(name, problem);
    });
  }
  return construct(definition, types, containingType);
}
