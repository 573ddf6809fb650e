// The members of `System.Enum`. Most come in two forms: generic, and with a `Type` and boxed values.
import { arrayOf } from '../core/arrays.ts';
import { Box } from '../core/boxing.ts';
import { badArgument, checkNotNull, invalidOperation } from '../core/failures.ts';
import type { Reference } from '../core/reference.ts';
import { definitionOf } from '../core/registry.ts';
import type { Instance, RuntimeType } from '../core/runtime-type.ts';
import { reflectionName } from '../core/type-names.ts';
import type { TypeSpec, Value } from '../core/type-spec.ts';
import { enumType } from './enums.ts';
import { type Integer, integerKindOf } from './numbers/integer-kinds.ts';
import { addStatics } from './numbers/types.ts';
import { type Type, typeOf } from './reflection/type.ts';

type TypeObject = Type | null;
type Enumeration = NonNullable<TypeSpec['enumeration']>;

function enumerationOf({ spec }: RuntimeType): Enumeration {
  if (!spec.enumeration) throw badArgument('Type provided must be an Enum.', 'enumType');
  return spec.enumeration;
}

function typeIn(object: TypeObject): RuntimeType {
  const { type } = checkNotNull(object, 'enumType');
  enumerationOf(type);
  return type;
}

const valuesOf = (type: RuntimeType): Integer[] =>
  arrayOf(
    type,
    enumerationOf(type).members.map(([, value]) => value),
  );

const namesOf = (type: RuntimeType): string[] =>
  arrayOf(
    definitionOf('System.String').of(),
    enumerationOf(type).members.map(([name]) => name),
  );

const nameOf = (type: RuntimeType, value: Value): string | null =>
  enumerationOf(type).members.find(member => member[1] === value)?.[0] ?? null;

/** A number, or names with commas between them. A failure is returned, for `TryParse` to ignore. */
function read(type: RuntimeType, input: string, ignoreCase: boolean): Integer | (() => Error) {
  const [{ members }, kind, text] = [enumerationOf(type), integerKindOf(type), input.trim()];
  if (!text)
    return () => badArgument('Must specify valid information for parsing in the string.', 'value');
  if (/^[+-]?\d+$/.test(text))
    return kind.contains(BigInt(text)) ? kind.narrow(BigInt(text)) : () => kind.overflow();

  const fold = (name: string): string => (ignoreCase ? name.toUpperCase() : name);
  let flags = 0n;
  for (const part of text.split(',')) {
    const member = members.find(([name]) => fold(name) === fold(part.trim()));
    if (!member) return () => badArgument(`Requested value '${input}' was not found.`);
    flags |= BigInt(member[1]);
  }
  return kind.wrap(flags);
}

function parse(type: RuntimeType, text: string | null, ignoreCase = false): Integer {
  const result = read(type, checkNotNull(text, 'value'), ignoreCase);
  if (typeof result === 'function') throw result();
  return result;
}

type TryParseRest = [result: Reference] | [ignoreCase: boolean, result: Reference];

function tryParse(
  type: RuntimeType,
  text: string | null,
  rest: TryParseRest,
  isBoxed: boolean,
): boolean {
  const value = read(type, text ?? '', rest[0] === true);
  const isRead = typeof value !== 'function';
  const result = rest.at(-1) as Reference;
  if (isBoxed) result.value = isRead ? new Box(type, value) : null;
  else result.value = isRead ? value : type.defaultValue();
  return isRead;
}

const isBoxedInteger = (value: Value): value is Box =>
  value instanceof Box && integerKindOf(value.type) !== undefined;

function integerIn(value: Value): Integer {
  if (isBoxedInteger(checkNotNull(value, 'value'))) return (value as Box).value as Integer;
  throw badArgument(
    'The value passed in must be an enum base or an underlying type for an enum, such as an Int32.',
    'value',
  );
}

function nameOfObject(type: RuntimeType, value: Value): string | null {
  const wanted = BigInt(integerIn(value));
  return enumerationOf(type).members.find(member => BigInt(member[1]) === wanted)?.[0] ?? null;
}

function isDefinedObject(type: RuntimeType, value: Value): boolean {
  const { members, underlying } = enumerationOf(type);
  if (typeof checkNotNull(value, 'value') === 'string')
    return members.some(([name]) => name === value);
  if (!isBoxedInteger(value)) throw invalidOperation('Unknown enum type.');
  if (value.type === type || value.type === underlying) return nameOf(type, value.value) !== null;
  const given = reflectionName(value.type);
  throw badArgument(
    value.type.spec.enumeration
      ? `Object must be the same type as the enum. The type passed in was '${given}'; the enum type was '${reflectionName(type)}'.`
      : `Enum underlying type and the object must be same type or object must be a String. Type passed in was '${given}'; the enum underlying type was '${reflectionName(underlying)}'.`,
  );
}

function hasFlag(self: Box, flag: Box | null): boolean {
  const { type, value } = checkNotNull(flag, 'flag');
  if (type !== self.type) {
    throw badArgument(
      `The argument type, '${reflectionName(type)}', is not the same as the enum type '${reflectionName(self.type)}'.`,
    );
  }
  const bits = BigInt(value as Integer);
  return (BigInt(self.value as Integer) & bits) === bits;
}

function compareTo(self: Box, other: Instance | null): number {
  if (other === null || other.runtimeType === self.type) return self.CompareToObject(other);
  throw badArgument(
    `Object must be the same type as the enum. The type passed in was '${reflectionName(other.runtimeType)}'; the enum type was '${reflectionName(self.type)}'.`,
  );
}

addStatics(enumType, {
  GetValues: valuesOf,
  GetValuesOfType: (type: TypeObject) => valuesOf(typeIn(type)),
  GetNames: namesOf,
  GetNamesOfType: (type: TypeObject) => namesOf(typeIn(type)),
  GetName: nameOf,
  GetNameOfType: (type: TypeObject, value: Value) => nameOfObject(typeIn(type), value),
  IsDefined: (type: RuntimeType, value: Integer) => nameOf(type, value) !== null,
  IsDefinedInType: (type: TypeObject, value: Value) => isDefinedObject(typeIn(type), value),
  Parse: parse,
  ParseOfType: (type: TypeObject, text: string | null, ignoreCase?: boolean) =>
    new Box(typeIn(type), parse(typeIn(type), text, ignoreCase)),
  TryParse: (type: RuntimeType, text: string | null, ...rest: TryParseRest) =>
    tryParse(type, text, rest, false),
  TryParseOfType: (type: TypeObject, text: string | null, ...rest: TryParseRest) =>
    tryParse(typeIn(type), text, rest, true),
  ToObject: (type: TypeObject, value: Value) =>
    new Box(typeIn(type), integerKindOf(typeIn(type)).wrap(integerIn(value))),
  GetUnderlyingType: (type: TypeObject) => typeOf(enumerationOf(typeIn(type)).underlying),
  HasFlag: hasFlag,
  CompareToObject: compareTo,
  ToFormattedString: (self: Box, format: string | null) => self.ToFormattedString(format, null),
});
