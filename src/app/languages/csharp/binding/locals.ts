import { errors } from '../diagnostics/errors.ts';
import type { LocalSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import type { ConstantValue, Identifier } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import { type Context, recordName, report } from './context.ts';
import type { LocalEntry, LocalScope, Scope } from './scope.ts';
import type { BoundExpression } from './tree.ts';

/** The scope that has a name already. A lambda or local function may reuse the names around it. */
export function scopeWithName(context: Context, name: string): LocalScope | undefined {
  let scope: Scope = context.scope;
  for (; scope.kind === 'local' && scope.function === context.function; scope = scope.parent) {
    if (scope.entries.has(name)) return scope;
  }
  return undefined;
}

/** Gives a name its meaning, in the scope that reserved it or else in the current one. */
export function declare(context: Context, name: Identifier, entry: LocalEntry): void {
  const { scope } = context;
  if (scope.kind !== 'local' || name.text === '') return;
  const holder = scopeWithName(context, name.text);
  const existing = holder?.entries.get(name.text);
  if (holder && existing?.kind === 'undeclared' && existing.declaration === name)
    holder.entries.set(name.text, entry);
  else if (holder === scope) report(context, name, errors.duplicateLocal(name.text));
  else {
    if (holder) report(context, name, errors.shadowedLocal(name.text));
    scope.entries.set(name.text, entry);
  }
}

/** Takes a name for a declaration that comes later. A clash is reported at that declaration. */
export function reserve(context: Context, name: Identifier): void {
  if (context.scope.kind === 'local' && !scopeWithName(context, name.text)) {
    context.scope.entries.set(name.text, { kind: 'undeclared', declaration: name });
  }
}

export function declareLocal(
  context: Context,
  name: Identifier,
  type: Type,
  localKind: LocalSymbol['localKind'] = 'variable',
  constant?: ConstantValue,
): LocalSymbol {
  const local: LocalSymbol = {
    kind: 'local',
    name: name.text,
    declaration: name,
    localKind,
    type,
    constant,
  };
  declare(context, name, local);
  if (context.scope.kind === 'local') context.scope.locals.push(local);
  recordName(context, name, local);
  return local;
}

export const readLocal = ({ start, end }: Span, local: LocalSymbol): BoundExpression => ({
  kind: 'local',
  start,
  end,
  type: local.type,
  constant: local.constant,
  local,
});
