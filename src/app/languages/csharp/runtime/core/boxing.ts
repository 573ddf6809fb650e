import { badArgument, exception, nullReference } from './failures.ts';
import { clone, DotNetObject, isSameType, objectType } from './objects.ts';
import type { Instance, RuntimeType } from './runtime-type.ts';
import { reflectionName, shortName } from './type-names.ts';
import type { FormatProvider, Value } from './type-spec.ts';

/** A number, `bool`, `char` or enum as an object. Every other value knows its own type. */
export class Box extends DotNetObject {
  readonly type: RuntimeType;
  readonly value: Value;

  constructor(type: RuntimeType, value: Value) {
    super();
    this.type = type;
    this.value = value;
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  override Equals(other: Value): boolean {
    return other instanceof Box && other.type === this.type && this.EqualsTyped(other.value);
  }

  EqualsTyped(other: Value): boolean {
    return this.type.equals(this.value, other);
  }

  override GetHashCode(): number {
    return this.type.hash(this.value);
  }

  override ToString(): string {
    return this.type.format(this.value);
  }

  ToFormattedString(format: string | null, provider: FormatProvider): string {
    return this.type.format(this.value, format, provider);
  }

  CompareTo(other: Value): number {
    return this.type.compare(this.value, other);
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (other instanceof Box && other.type === this.type) return this.CompareTo(other.value);
    throw badArgument(`Object must be of type ${shortName(this.type)}.`);
  }
}

export const withoutNullable = (type: RuntimeType): RuntimeType =>
  type.spec.kind === 'nullable' ? type.typeArguments[0] : type;

/** A value that can be changed in place without changing `value`. */
export const unshare = (type: RuntimeType, value: Value): Value =>
  type.spec.isMutable ? clone(value as object) : value;

export function box(type: RuntimeType, value: Value): Instance | null {
  if (value === null) return null;
  const underlying = withoutNullable(type);
  return underlying.spec.isPrimitive
    ? new Box(underlying, value)
    : (unshare(underlying, value) as Instance);
}

/** A value of a type parameter, as something whose members can be called. */
export const asReceiver = (type: RuntimeType, value: Value): Value =>
  type.spec.isMutable ? value : box(type, value);

const withoutEnum = (type: RuntimeType): RuntimeType => type.spec.enumeration?.underlying ?? type;

/** An array of an enum and an array of its underlying type stand for each other. */
function variesTo(from: RuntimeType, to: RuntimeType, isArray: boolean): boolean {
  const { kind, variance } = to.spec;
  if (from.definition !== to.definition) return false;
  return from.typeArguments.every((source, index) => {
    const target = to.typeArguments[index];
    if (isSameType(source, target)) return true;
    if (source.isValueType || target.isValueType)
      return isArray && withoutEnum(source) === withoutEnum(target);
    const direction = kind === 'array' ? 'out' : variance?.[index];
    return direction === 'out'
      ? isAssignable(source, target)
      : direction === 'in' && isAssignable(target, source);
  });
}

/** Whether an object whose type is `from` is also a `to`. */
export function isAssignable(from: RuntimeType, to: RuntimeType): boolean {
  if (to === objectType || from.supertypes.has(to)) return true;
  if (to.typeArguments.length === 0) return false;
  const isArray = from.spec.kind === 'array';
  for (const type of from.supertypes)
    if (isSameType(type, to) || variesTo(type, to, isArray)) return true;
  return false;
}

/** `value is T`, for a value that has been boxed. */
export const isInstance = (type: RuntimeType, value: Value): boolean =>
  value !== null && isAssignable((value as Instance).runtimeType, withoutNullable(type));

/** `(T)value`, for a value that has been boxed. It unboxes if `T` is a value type. */
export function cast(type: RuntimeType, value: Value): Value {
  const target = withoutNullable(type);
  if (value === null) {
    if (type.isValueType && target === type) throw nullReference();
    return null;
  }
  // .NET lets a boxed enum and its underlying type stand for each other.
  if (value instanceof Box && withoutEnum(value.type) === withoutEnum(target)) return value.value;
  if (isInstance(target, value)) return unshare(target, value);
  const from = reflectionName((value as Instance).runtimeType);
  throw exception(
    'InvalidCastException',
    `Unable to cast object of type '${from}' to type '${reflectionName(type)}'.`,
  );
}

/** `value as T`. */
export const tryCast = (type: RuntimeType, value: Value): Value =>
  isInstance(type, value) ? cast(type, value) : null;
