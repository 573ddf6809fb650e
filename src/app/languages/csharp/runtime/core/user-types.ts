// What the user's own types need at run time.
import { exception, FatalError } from './failures.ts';
import { readMember } from './objects.ts';
import { definitionOf } from './registry.ts';
import type { RuntimeType } from './runtime-type.ts';
import { toException } from './throwing.ts';
import type { DataMember, Value } from './type-spec.ts';

const failedTypes = new WeakMap<RuntimeType, Error>();

function initialize(type: RuntimeType): object {
  if (failedTypes.has(type)) throw failedTypes.get(type);
  // Set first: an initialiser that reads a later field sees its default.
  const fields = (type.staticFields = type.spec.staticFields?.(...type.typeArguments) ?? {});
  try {
    type.spec.initialize?.(...type.typeArguments);
  } catch (error) {
    if (error instanceof FatalError) throw error;
    const name = type.spec.name.replace(/.*\+/, '');
    const message = `The type initializer for '${name}' threw an exception.`;
    failedTypes.set(type, exception('TypeInitializationException', message, toException(error)));
    type.staticFields = undefined;
    throw failedTypes.get(type);
  }
  return fields;
}

/** A type's static fields. The first use runs its initialisers and its static constructor. */
export const staticsOf = (type: RuntimeType): object => type.staticFields ?? initialize(type);

/** Calls a static abstract member of an interface, as the type argument implements it. */
export function callStaticOf(type: RuntimeType, key: string, ...args: Value[]): Value {
  const statics = type.spec.statics as Record<string, (...args: Value[]) => Value>;
  return statics[key](...type.typeArguments, ...args);
}

/** The same for an operator in a checked context, where a type may have another form of it. */
export function callCheckedOperatorOf(type: RuntimeType, key: string, ...operands: Value[]): Value {
  const checkedKey = key.replace('op_', 'op_Checked');
  return callStaticOf(
    type,
    checkedKey in (type.spec.statics as object) ? checkedKey : key,
    ...operands,
  );
}

/** `new T()`. */
export function createInstance(type: RuntimeType): Value {
  const constructors = type.spec.constructors?.(...type.typeArguments);
  const declared = constructors?.find(({ parameters }) => parameters.length === 0);
  if (!declared && type.isValueType) return type.defaultValue();
  return (type.allocate() as Record<string, () => Value>)[declared?.key ?? 'init']();
}

interface StringBuilder {
  init(): StringBuilder;
  Append(text: string): StringBuilder;
  ToString(): string;
}

/** A record's `ToString`. It goes through `PrintMembers`, which a record may declare itself. */
export function recordText(
  name: string,
  printMembers: (builder: StringBuilder) => boolean,
): string {
  const builder = (
    definitionOf('System.Text.StringBuilder').of().allocate() as StringBuilder
  ).init();
  builder.Append(`${name} { `);
  return builder.Append(printMembers(builder) ? ' }' : '}').ToString();
}

export function printMembers(
  record: Value,
  builder: StringBuilder,
  members: DataMember[],
  followsOthers: boolean,
): boolean {
  for (const member of members) {
    builder.Append(`${followsOthers ? ', ' : ''}${member.name} = `);
    builder.Append(member.type.format(readMember(record, member)));
    followsOthers = true;
  }
  return followsOthers;
}
