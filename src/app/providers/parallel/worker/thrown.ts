import { typeName } from '../../../../engine/host.ts';
import { errorClasses } from '../serialization/codecs.ts';
import type { IdentityTable } from '../serialization/identity-table.ts';
import { serialize, type Serialized } from '../serialization/serialize.ts';
import type { Environment } from '../serialization/environment.ts';

/** A copy of an error as its nearest built-in class, without the fields that cannot be sent. */
function toSerializableError(thrown: unknown, isSerializable: (value: unknown) => boolean): Error {
  if (!(thrown instanceof Error)) {
    return new Error(`A callback threw a value of type ${typeName(thrown)}.`);
  }
  const { prototype } = errorClasses.findLast(type => thrown instanceof type) ?? Error;
  const error: Error = Object.setPrototypeOf(new Error(thrown.message), prototype);
  for (const key of new Set(['stack', ...Object.getOwnPropertyNames(thrown)])) {
    const value: unknown = Reflect.get(thrown, key);
    if (isSerializable(value)) Reflect.set(error, key, value);
    else if (key === 'cause') error.cause = toSerializableError(value, isSerializable);
    else if (key === 'errors' && Array.isArray(value)) {
      const errors = value.map(inner =>
        isSerializable(inner) ? inner : toSerializableError(inner, isSerializable),
      );
      Object.assign(error, { errors });
    }
  }
  return Object.assign(error, { name: thrown.name === 'Error' ? typeName(thrown) : thrown.name });
}

/** Never throws, because an error about copying would hide the real failure. */
export function serializeThrown(
  thrown: unknown,
  known: IdentityTable,
  environment: Environment,
): Serialized {
  const tryToSerialize = (value: unknown): Serialized | undefined => {
    try {
      return serialize([value], 'result', known, environment)[0];
    } catch {
      return undefined;
    }
  };
  const isSerializable = (value: unknown): boolean => tryToSerialize(value) !== undefined;
  return (
    tryToSerialize(thrown) ??
    serialize([toSerializableError(thrown, isSerializable)], 'result', known, environment)[0]
  );
}
