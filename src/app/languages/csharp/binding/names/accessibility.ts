import { classChain } from '../../symbols/inheritance.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import type { NamedType } from '../../symbols/types.ts';
import type { Context } from '../context.ts';

function someEnclosingType(context: Context, test: (type: NamedType) => boolean): boolean {
  for (let type = context.containingType; type; type = type.containingType)
    if (test(type)) return true;
  return false;
}

export const isInside = (context: Context, type: NamedType): boolean =>
  someEnclosingType(context, enclosing => enclosing === type.definition);

export function isAccessible(context: Context, symbol: MemberSymbol | NamedType): boolean {
  const { accessibility, containingType } = symbol;
  if (accessibility === 'public') return true;
  if (accessibility === 'internal' || !containingType)
    return context.compilation.isLibrary || !symbol.isLibrary;
  if (accessibility === 'private') return isInside(context, containingType);
  return someEnclosingType(context, type =>
    classChain(type).some(base => base.definition === containingType.definition),
  );
}
