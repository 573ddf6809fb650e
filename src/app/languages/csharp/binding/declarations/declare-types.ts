import { errors } from '../../diagnostics/errors.ts';
import type { NamespaceSymbol } from '../../symbols/members.ts';
import type { NamespaceBody, TypeDeclaration } from '../../syntax/tree.ts';
import { type Context, recordName, recordScope, report } from '../context.ts';
import { namespaceScope } from '../names/imports.ts';
import { declareNamespace } from '../names/namespaces.ts';
import type { NamespaceScope } from '../scope.ts';
import { DeclaredType } from './declared-type.ts';

export interface Declarations {
  readonly types: DeclaredType[];
  readonly scopes: NamespaceScope[];
}

/** Enters the namespaces and types of a file or namespace into the symbol table. It resolves no name. */
export function declareBody(
  context: Context & { readonly scope: NamespaceScope },
  body: NamespaceBody,
  into: Declarations,
): void {
  const { namespace } = context.scope;
  into.scopes.push(context.scope);
  recordScope(context, body);
  for (const syntax of [...body.types, ...body.namespaces].sort(
    (first, second) => first.start - second.start,
  )) {
    if (syntax.kind === 'type') {
      declareType(context, namespace, syntax, into);
      continue;
    }
    let inner = context;
    syntax.path.forEach((name, index) => {
      const child = declareNamespace(inner.scope.namespace, name.text);
      recordName(context, name, child);
      inner = {
        ...inner,
        scope: namespaceScope(inner, child, index === syntax.path.length - 1 ? syntax.usings : []),
      };
    });
    declareBody(inner, syntax, into);
  }
}

export function declareType(
  outer: Context,
  namespace: NamespaceSymbol,
  syntax: TypeDeclaration,
  into: Declarations,
): Context {
  const { name } = syntax;
  const container = outer.containingType instanceof DeclaredType ? outer.containingType : undefined;
  const siblings = container?.nestedTypes ?? namespace.types.get(name.text) ?? [];
  const earlier = siblings.find(
    type => type.name === name.text && type.typeParameters.length === syntax.typeParameters.length,
  );
  const isPartial = [syntax, ...(earlier?.syntax ?? [])].map(({ modifiers }) =>
    modifiers.includes('partial'),
  );
  const isAnotherPart =
    earlier instanceof DeclaredType &&
    earlier.typeKind === syntax.typeKind &&
    isPartial.includes(true);
  if (earlier && !isAnotherPart)
    report(outer, name, errors.duplicateType(name.text, container !== undefined));
  else if (earlier && isPartial.includes(false))
    report(outer, isPartial[0] ? earlier.declaration : name, errors.missingPartial(name.text));

  const type = isAnotherPart ? earlier : new DeclaredType(outer, namespace.fullName, syntax);
  if (!isAnotherPart) into.types.push(type);
  if (!earlier && container) container.nestedTypes.push(type);
  else if (!earlier) namespace.types.set(name.text, [...siblings, type]);

  const context = type.addPart(outer, syntax);
  recordName(context, name, type);
  syntax.typeParameters.forEach((parameter, index) => {
    for (const { name } of [parameter, ...syntax.constraints])
      if (name.text === parameter.name.text) recordName(context, name, type.typeParameters[index]);
  });
  if (name.end > name.start) recordScope(context, syntax);
  for (const member of syntax.members)
    if (member.kind === 'type') declareType(context, namespace, member, into);
  return context;
}
