import { badArgument } from '../../core/failures.ts';
import { comparableInterfaces, iFormattable } from '../../core/interfaces.ts';
import { ValueType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { shortName } from '../../core/type-names.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';

/** What the structs for dates and times share: all follows from their order and their format. */
export abstract class OrderedValue extends ValueType {
  abstract CompareTo(other: this): number;

  abstract ToFormattedString(format: string | null, provider?: FormatProvider): string;

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (other instanceof this.constructor) return this.CompareTo(other as this);
    throw badArgument(`Object must be of type ${shortName(this.runtimeType)}.`);
  }

  EqualsTyped(other: this): boolean {
    return this.CompareTo(other) === 0;
  }

  override Equals(other: Value): boolean {
    return other instanceof this.constructor && this.EqualsTyped(other as this);
  }

  override ToString(provider: FormatProvider = null): string {
    return this.ToFormattedString(null, provider);
  }
}

export function defineOrderedType<T extends OrderedValue>(
  name: string,
  Class: new () => T,
  statics: object,
): RuntimeType {
  const zero = new Class();
  const compare = (first: T, second: T): number => first.CompareTo(second);
  const equals = (first: T, second: T): boolean => first.CompareTo(second) === 0;
  const type: RuntimeType = defineType<T>({
    name: `System.${name}`,
    kind: 'struct',
    class: Class,
    interfaces: () => [...comparableInterfaces(type), iFormattable],
    operations: () => ({ defaultValue: () => zero, compare, equals }),
    statics: {
      Compare: compare,
      Equals: equals,
      op_Equality: equals,
      op_Inequality: (first: T, second: T) => first.CompareTo(second) !== 0,
      op_LessThan: (first: T, second: T) => first.CompareTo(second) < 0,
      op_LessThanOrEqual: (first: T, second: T) => first.CompareTo(second) <= 0,
      op_GreaterThan: (first: T, second: T) => first.CompareTo(second) > 0,
      op_GreaterThanOrEqual: (first: T, second: T) => first.CompareTo(second) >= 0,
      ...statics,
    },
  });
  return type;
}

/** Gives a class the properties of the `dateTime` that its instances have. */
export function forwardProperties({ prototype }: { prototype: object }, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      get(this: { dateTime: Record<string, Value> }) {
        return this.dateTime[name];
      },
    });
  }
}
