// The interfaces that the language and the core types rely on.
import { defineGenericType, defineType, type RuntimeType } from './runtime-type.ts';

const kind = 'interface';

export const iDisposable = defineType({ name: 'System.IDisposable', kind });
export const iCloneable = defineType({ name: 'System.ICloneable', kind });
export const iFormattable = defineType({ name: 'System.IFormattable', kind });
export const iObjectComparable = defineType({ name: 'System.IComparable', kind });
export const iComparable = defineGenericType({
  name: 'System.IComparable`1',
  kind,
  variance: ['in'],
});
export const iEquatable = defineGenericType({ name: 'System.IEquatable`1', kind });

/** The interfaces of a type that has an equality and an order. */
export const comparableInterfaces = (type: RuntimeType): RuntimeType[] => [
  iObjectComparable,
  iComparable.of(type),
  iEquatable.of(type),
];

export const iObjectEnumerable = defineType({ name: 'System.Collections.IEnumerable', kind });
export const iObjectEnumerator = defineType({ name: 'System.Collections.IEnumerator', kind });
export const iObjectCollection = defineType({
  name: 'System.Collections.ICollection',
  kind,
  interfaces: () => [iObjectEnumerable],
});
export const iObjectList = defineType({
  name: 'System.Collections.IList',
  kind,
  interfaces: () => [iObjectCollection],
});

export const iEnumerable = defineGenericType({
  name: 'System.Collections.Generic.IEnumerable`1',
  kind,
  variance: ['out'],
  interfaces: () => [iObjectEnumerable],
});
export const iEnumerator = defineGenericType({
  name: 'System.Collections.Generic.IEnumerator`1',
  kind,
  variance: ['out'],
  interfaces: () => [iObjectEnumerator, iDisposable],
});
export const iCollection = defineGenericType({
  name: 'System.Collections.Generic.ICollection`1',
  kind,
  interfaces: element => [iEnumerable.of(element)],
});
export const iList = defineGenericType({
  name: 'System.Collections.Generic.IList`1',
  kind,
  interfaces: element => [iCollection.of(element)],
});
export const iReadOnlyCollection = defineGenericType({
  name: 'System.Collections.Generic.IReadOnlyCollection`1',
  kind,
  variance: ['out'],
  interfaces: element => [iEnumerable.of(element)],
});
export const iReadOnlyList = defineGenericType({
  name: 'System.Collections.Generic.IReadOnlyList`1',
  kind,
  variance: ['out'],
  interfaces: element => [iReadOnlyCollection.of(element)],
});
