// Tells the dump what a C# value is.
import type { Description, Substitute } from '../../../../../dump/snapshot/index.ts';
import { Box, withoutNullable } from '../core/boxing.ts';
import { objectType, readMember } from '../core/objects.ts';
import type { Instance, RuntimeType } from '../core/runtime-type.ts';
import { displayName, reflectionName } from '../core/type-names.ts';
import type { DataMember, Value } from '../core/type-spec.ts';
import { child, translatingErrors } from './children.ts';
import { toShownError } from './exceptions.ts';
import { describeScalar } from './scalars.ts';
import { describeSequence } from './sequences.ts';
import { describeAsync } from './tasks.ts';

const substitute = (value: unknown): Substitute => ({ kind: 'substitute', value });

/** Only the declared type knows a primitive's kind, and the names of a tuple's elements. */
function typeOf(value: Value, declared: RuntimeType): RuntimeType {
  const type = withoutNullable(declared);
  return type.isValueType ? type : ((value as Partial<Instance>).runtimeType ?? objectType);
}

/** A database row's list, which a dump must not fetch. */
const isLoadedOnDemand = (value: Value, key: string): boolean =>
  Object.getOwnPropertyDescriptor(value, key)?.enumerable === false;

function describeObject(value: Value, type: RuntimeType): Description | Substitute {
  const { members, spec } = type;
  // A `Guid` or a `StringBuilder` has nothing to show but its text.
  const text = members.length === 0 ? translatingErrors(() => type.format(value)) : undefined;
  if (text !== undefined && text !== reflectionName(type)) return substitute(text);
  return {
    kind: spec.kind === 'tuple' ? 'tuple' : 'object',
    type: spec.kind === 'anonymous' ? undefined : displayName(type),
    keys: members.filter(({ key }) => !isLoadedOnDemand(value, key)).map(({ name }) => name),
    read(name) {
      const member = members.find(each => each.name === name) as DataMember;
      return child(
        translatingErrors(() => readMember(value, member)),
        member.type,
      );
    },
  };
}

export function describe(
  value: Value,
  declared: RuntimeType = objectType,
): Description | Substitute | undefined {
  if (value === null || typeof value === 'string') return undefined;
  if (value instanceof Box) return describe(value.value, value.type) ?? substitute(value.value);
  if (value instanceof Error) return substitute(toShownError(value));
  const type = typeOf(value, declared);
  if (type.spec.shownAs) return substitute(type.spec.shownAs(value));
  if (typeof value === 'function') return substitute(displayName(type));
  const scalar = describeScalar(value, type);
  if (scalar || typeof value !== 'object') return scalar;
  return (
    describeSequence(value, type, declared) ??
    describeAsync(value, type) ??
    describeObject(value, type)
  );
}
