import { exception } from '../core/failures.ts';
import { iFormattable, iObjectComparable } from '../core/interfaces.ts';
import { definitionOf, findDefinition, register } from '../core/registry.ts';
import {
  defineOwnType,
  defineType,
  type RuntimeType,
  type TypeDefinition,
} from '../core/runtime-type.ts';
import type { Attributes } from '../core/type-spec.ts';
import { type Integer, integerKindOf } from './numbers/integer-kinds.ts';
import { compareIntegers, intType } from './numbers/types.ts';

type Member = readonly [name: string, value: Integer];

export const enumType = defineType({
  name: 'System.Enum',
  kind: 'class',
  base: () => definitionOf('System.ValueType').of(),
  interfaces: () => [iObjectComparable, iFormattable],
  statics: {},
});

/** Takes the largest members first. Undefined if some bits have no name. */
function flagNames(
  underlying: RuntimeType,
  members: readonly Member[],
  value: Integer,
): string | undefined {
  const kind = integerKindOf(underlying);
  const names: string[] = [];
  let rest = kind.unsigned(value);
  for (const [name, member] of members.toReversed()) {
    const flag = kind.unsigned(member);
    if (flag === 0n || (rest & flag) !== flag) continue;
    names.unshift(name);
    rest -= flag;
  }
  return rest === 0n && names.length > 0 ? names.join(', ') : undefined;
}

function createEnum(
  name: string,
  underlying: RuntimeType,
  isFlags: boolean,
  declared: readonly Member[],
  attributes?: Attributes,
): TypeDefinition {
  const kind = integerKindOf(underlying);
  const members = declared.toSorted(([, a], [, b]) =>
    compareIntegers(kind.unsigned(a), kind.unsigned(b)),
  );
  // Of several names for one value, the first is shown.
  const names = new Map(members.toReversed().map(([member, value]) => [value, member]));

  const text = (value: Integer, asFlags: boolean): string =>
    names.get(value) ??
    (asFlags ? flagNames(underlying, members, value) : undefined) ??
    underlying.format(value);

  function format(value: Integer, specifier?: string | null): string {
    switch (specifier?.toUpperCase() || 'G') {
      case 'G':
        return text(value, isFlags);
      case 'F':
        return text(value, true);
      case 'D':
        return underlying.format(value);
      case 'X':
        return underlying.format(value, `X${kind.bits / 4}`);
      default:
        throw exception(
          'FormatException',
          'Format string can be only "G", "g", "X", "x", "F", "f", "D" or "d".',
        );
    }
  }

  return defineOwnType<Integer>({
    name,
    kind: 'enum',
    isPrimitive: true,
    attributes,
    enumeration: { underlying, isFlags, members },
    operations: () => ({ ...underlying.spec.operations?.(), format }) as { format: typeof format },
  });
}

/** `members` are in declared order. An enum that the runtime has defined for itself stays the same type. */
export const defineEnum = (
  name: string,
  underlying: RuntimeType,
  isFlags: boolean,
  members: readonly Member[],
  attributes?: Attributes,
): TypeDefinition =>
  findDefinition(name) ?? createEnum(name, underlying, isFlags, members, attributes);

/** For a library enum whose type the runtime needs, as that of a property. Its values count from 0. */
export function defineLibraryEnum(name: string, memberNames: readonly string[]): RuntimeType {
  const definition = createEnum(
    name,
    intType,
    false,
    memberNames.map((member, value) => [member, value]),
  );
  register(definition);
  return definition.of();
}
