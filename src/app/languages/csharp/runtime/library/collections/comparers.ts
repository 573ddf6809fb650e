import { cast } from '../../core/boxing.ts';
import { checkNotNull, exception } from '../../core/failures.ts';
import { raise } from '../../core/throwing.ts';
import { DotNetObject, objectType } from '../../core/objects.ts';
import { defineGenericType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';

export type Comparison = (first: Value, second: Value) => number;

export interface IComparer {
  Compare: Comparison;
}

export interface IObjectComparer {
  CompareObjects: Comparison;
}

export interface IEqualityComparer {
  AreEqual(first: Value, second: Value): boolean;
  HashOf(value: Value): number;
}

const kind = 'interface';
export const iObjectComparer = defineType({ name: 'System.Collections.IComparer', kind });
export const iObjectEqualityComparer = defineType({
  name: 'System.Collections.IEqualityComparer',
  kind,
});
export const iComparer = defineGenericType({
  name: 'System.Collections.Generic.IComparer`1',
  kind,
  variance: ['in'],
});
export const iEqualityComparer = defineGenericType({
  name: 'System.Collections.Generic.IEqualityComparer`1',
  kind,
  variance: ['in'],
});

/** By itself it is the default order. Users derive their own from it. */
class Comparer extends DotNetObject implements IComparer {
  readonly type: RuntimeType;

  constructor(type: RuntimeType) {
    super();
    this.type = type;
  }

  override get runtimeType(): RuntimeType {
    return comparerType.of(this.type);
  }

  Compare(first: Value, second: Value): number {
    return this.type.compare(first, second);
  }

  CompareObjects(first: Value, second: Value): number {
    if (first === null || second === null) return objectType.compare(first, second);
    return this.Compare(cast(this.type, first), cast(this.type, second));
  }
}

class EqualityComparer extends DotNetObject implements IEqualityComparer {
  readonly type: RuntimeType;

  constructor(type: RuntimeType) {
    super();
    this.type = type;
  }

  override get runtimeType(): RuntimeType {
    return equalityComparerType.of(this.type);
  }

  AreEqual(first: Value, second: Value): boolean {
    return this.type.equals(first, second);
  }

  HashOf(value: Value): number {
    return this.type.hash(value);
  }
}

function oncePerType<T>(create: (type: RuntimeType) => T): (type: RuntimeType) => T {
  const known = new WeakMap<RuntimeType, T>();
  return type => {
    if (!known.has(type)) known.set(type, create(type));
    return known.get(type) as T;
  };
}

export const defaultComparer: (type: RuntimeType) => IComparer = oncePerType(
  type => new Comparer(type),
);

export const defaultEqualityComparer: (type: RuntimeType) => IEqualityComparer = oncePerType(
  type => new EqualityComparer(type),
);

/** A null comparer is the default order. */
export function comparisonOf(
  type: RuntimeType,
  order: IComparer | Comparison | null = null,
): Comparison {
  if (typeof order === 'function') return order;
  return order
    ? (first, second) => order.Compare(first, second)
    : (first, second) => type.compare(first, second);
}

const comparerType = defineGenericType({
  name: 'System.Collections.Generic.Comparer`1',
  kind: 'class',
  class: Comparer,
  interfaces: type => [iComparer.of(type), iObjectComparer],
  statics: {
    Default: defaultComparer,
    Create: (type: RuntimeType, comparison: Comparison) =>
      Object.assign(new Comparer(type), { Compare: checkNotNull(comparison, 'comparison') }),
  },
});

const equalityComparerType = defineGenericType({
  name: 'System.Collections.Generic.EqualityComparer`1',
  kind: 'class',
  class: EqualityComparer,
  interfaces: type => [iEqualityComparer.of(type)],
  statics: {
    Default: defaultEqualityComparer,
    Create: (
      type: RuntimeType,
      equals: IEqualityComparer['AreEqual'],
      hash: IEqualityComparer['HashOf'] | null,
    ) =>
      Object.assign(new EqualityComparer(type), {
        AreEqual: checkNotNull(equals, 'equals'),
        HashOf:
          hash ??
          (() => raise(exception('NotSupportedException', 'Specified method is not supported.'))),
      }),
  },
});
