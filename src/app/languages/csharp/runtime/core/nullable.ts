import { invalidOperation } from './failures.ts';
import { defineGenericType, type RuntimeType } from './runtime-type.ts';
import type { Value } from './type-spec.ts';

export function unwrap(value: Value): Value {
  if (value === null) throw invalidOperation('Nullable object must have a value.');
  return value;
}

/** `T?` is held as the value itself, or null. */
export const nullableType = defineGenericType({
  name: 'System.Nullable`1',
  kind: 'nullable',
  operations: type => ({
    defaultValue: () => null,
    equals: (a, b) => (a === null || b === null ? a === b : type.equals(a, b)),
    hash: value => (value === null ? 0 : type.hash(value)),
    compare: (a, b) =>
      a === null || b === null ? Number(b === null) - Number(a === null) : type.compare(a, b),
    format: (value, format, provider) =>
      value === null ? '' : type.format(value, format, provider),
  }),
  statics: {
    init: (_type: RuntimeType, value: Value) => value,
    HasValue: (_type: RuntimeType, self: Value) => self !== null,
    Value: (_type: RuntimeType, self: Value) => unwrap(self),
    GetValueOrDefault: (type: RuntimeType, self: Value, fallback = type.defaultValue()) =>
      self ?? fallback,
  },
});
