// Tells a call of an overload that .NET has and we lack from a call that is wrong.
import { allInterfaces, lookupChain } from '../../symbols/inheritance.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import { fullNameOf } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { Context } from '../context.ts';
import { convertsTo } from '../conversions/convert.ts';
import type { Value } from '../values.ts';
import type { Call } from './candidates.ts';

/** As scripts/csharp/list-names.cs writes a parameter's type. */
export function simpleNameOf(type: Type): string {
  const names = { array: '[]', nullable: 'Nullable', tuple: 'ValueTuple' } as Record<
    string,
    string
  >;
  return type.kind === 'named' ? type.name : (names[type.kind] ?? '?');
}

function mayFit({ core }: Context, value: Value, parameter: string): boolean {
  if (parameter === '?' || parameter === 'Nullable') return true;
  const known = core.find(`System.${parameter}`);
  if (known) return convertsTo(core, value, known);
  if (value.kind === 'pending') {
    return (
      value.form !== 'lambda' ||
      /^(Func|Action|Expression|Predicate|Comparison|Converter)$|Callback$/.test(parameter)
    );
  }
  const { type } = value;
  return (
    type.kind === 'null' ||
    [type, ...lookupChain(core, type), ...allInterfaces(core, type)].some(
      each => simpleNameOf(each) === parameter,
    )
  );
}

export function callsLackingOverload(context: Context, member: MemberSymbol, call: Call): boolean {
  if (!member.isLibrary) return false;
  const overloads =
    context.compilation.dotNetNames?.lackingOverloads(
      fullNameOf(member.containingType),
      member.name,
    ) ?? [];
  return overloads.some(
    parameters =>
      parameters.length === call.arguments.length &&
      call.arguments.every(({ value }, index) => mayFit(context, value, parameters[index])),
  );
}
