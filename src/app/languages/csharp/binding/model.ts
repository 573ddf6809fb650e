import type { AnySymbol, NamespaceSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { touches } from '../text/span.ts';
import type { Context, ScopeRecord } from './context.ts';
import { isAccessible } from './names/accessibility.ts';
import { extensionGroups, extensionKindOf } from './names/extensions.ts';
import { methodsAmong } from './names/lookup.ts';
import { namespacesOf, typesOf } from './names/namespaces.ts';
import { visibleMembers, visibleSymbols } from './names/visible.ts';
import { extendsType } from './overloads/candidates.ts';
import type { SemanticModel } from './tree.ts';

export function createModel(root: Context): SemanticModel {
  const { findings, text } = root;

  function contextAt(position: number): Context {
    let afterCode = position;
    while (afterCode > 0 && /\s/.test(text[afterCode - 1])) afterCode--;
    let innermost: ScopeRecord | undefined;
    for (const scope of findings.scopes) {
      const isClosed =
        !scope.isOpenEnded &&
        position === scope.end &&
        text[position - 1] === '}' &&
        scope.start > 0;
      const holds =
        (touches(scope, position) && !isClosed) || (scope.isOpenEnded && touches(scope, afterCode));
      if (holds && (!innermost || scope.end - scope.start <= innermost.end - innermost.start))
        innermost = scope;
    }
    return innermost?.context ?? root;
  }

  return {
    names: findings.names,
    expressions: findings.expressions,
    calls: findings.calls,
    symbolsAt: position => visibleSymbols(contextAt(position), position),
    membersAt: (position, receiver, access) =>
      membersOf(contextAt(position), receiver, access === 'static'),
  };
}

function membersOf(
  context: Context,
  receiver: Type | NamespaceSymbol,
  isStatic: boolean,
): AnySymbol[] {
  if (receiver.kind === 'namespace')
    return [
      ...namespacesOf(receiver),
      ...typesOf(receiver).filter(type => isAccessible(context, type)),
    ];
  if (receiver.kind === 'error' || receiver.kind === 'null' || receiver === context.core.void)
    return [];
  const elements = !isStatic && 'elements' in receiver ? receiver.elements : [];
  const members = visibleMembers(context, receiver).filter(
    member => (member.kind === 'named' || member.isStatic) === isStatic,
  );
  const extensions = methodsAmong(
    [...new Set(extensionGroups(context).flat())].flatMap(holder => holder.members()),
  ).filter(
    method =>
      extensionKindOf(method) &&
      method.isExtension !== isStatic &&
      isAccessible(context, method) &&
      extendsType(context.core, method, receiver),
  );
  return [...elements, ...members, ...extensions];
}
