import { checkNotNull } from '../../core/failures.ts';
import { DotNetObject, objectType } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import {
  iComparer,
  iEqualityComparer,
  iObjectComparer,
  iObjectEqualityComparer,
} from '../collections/comparers.ts';
import {
  compareStrings,
  type Comparison,
  comparisonOf,
  cultureName,
  linguistic,
  StringComparison,
  stringsEqual,
} from './comparison.ts';
import { stringType } from './string.ts';

export class StringComparer extends DotNetObject {
  readonly comparison: Comparison;

  constructor(comparison: Comparison) {
    super();
    this.comparison = comparison;
  }

  Compare(first: string | null, second: string | null): number {
    return compareStrings(first, second, this.comparison);
  }

  AreEqual(first: string | null, second: string | null): boolean {
    return stringsEqual(first, second, this.comparison);
  }

  HashOf(text: string | null): number {
    return this.comparison.hash(checkNotNull(text, 'obj'));
  }

  CompareObjects(first: Value, second: Value): number {
    const areStrings = typeof first === 'string' && typeof second === 'string';
    return areStrings ? this.Compare(first, second) : objectType.compare(first, second);
  }

  AreObjectsEqual(first: Value, second: Value): boolean {
    const areStrings = typeof first === 'string' && typeof second === 'string';
    return areStrings ? this.AreEqual(first, second) : objectType.equals(first, second);
  }

  HashOfObject(value: Value): number {
    return typeof value === 'string'
      ? this.HashOf(value)
      : objectType.hash(checkNotNull(value, 'obj'));
  }

  override ToString(): string {
    const { culture, ignoresCase } = this.comparison;
    if (culture !== undefined) return 'System.CultureAwareComparer';
    return `System.Ordinal${ignoresCase ? 'IgnoreCase' : 'CaseSensitive'}Comparer`;
  }
}

const comparers = new Map<Comparison, StringComparer>();

function comparerOf(comparison: Comparison): StringComparer {
  let comparer = comparers.get(comparison);
  if (!comparer) comparers.set(comparison, (comparer = new StringComparer(comparison)));
  return comparer;
}

const fromComparison = (comparisonType: number): StringComparer =>
  comparerOf(comparisonOf(comparisonType));

defineType({
  name: 'System.StringComparer',
  kind: 'class',
  class: StringComparer,
  interfaces: () => [
    iComparer.of(stringType),
    iEqualityComparer.of(stringType),
    iObjectComparer,
    iObjectEqualityComparer,
  ],
  statics: {
    CurrentCulture: () => fromComparison(StringComparison.currentCulture),
    CurrentCultureIgnoreCase: () => fromComparison(StringComparison.currentCultureIgnoreCase),
    InvariantCulture: () => fromComparison(StringComparison.invariantCulture),
    InvariantCultureIgnoreCase: () => fromComparison(StringComparison.invariantCultureIgnoreCase),
    Ordinal: () => fromComparison(StringComparison.ordinal),
    OrdinalIgnoreCase: () => fromComparison(StringComparison.ordinalIgnoreCase),
    FromComparison: fromComparison,
    Create: (culture: object | null, ignoreCase: boolean) =>
      comparerOf(linguistic(cultureName(checkNotNull(culture, 'culture')), ignoreCase)),
  },
});
