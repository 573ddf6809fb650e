// Tells the trace what a C# value is. It reads only what is stored, so no code of the user's runs.
import { Enumerable, Grouping, Lookup } from '../../../../../../engine/index.ts';
import {
  type Fields,
  maxFields,
  maxItems,
  type TypedValue,
  type ValueShape,
} from '../../../../../program/trace-values.ts';
import { isRangeVariables } from '../../../../../sandbox/packs/trace/values/javascript.ts';
import {
  readProperty,
  storedItems,
  unreadable,
} from '../../../../../sandbox/packs/trace/values/properties.ts';
import { inspectXml } from '../../../../../sandbox/packs/trace/values/xml.ts';
import { Box, withoutNullable } from '../../core/boxing.ts';
import { objectType } from '../../core/objects.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { elementTypeOf } from '../../core/sequences.ts';
import { toException } from '../../core/throwing.ts';
import { displayName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { Collection } from '../../library/collections/collection.ts';
import { KeyValuePair } from '../../library/collections/key-value-pair.ts';
import { Exception } from '../../library/exceptions/exception.ts';
import { idOf, typeWithId } from './typed-sites.ts';

const scalarNames =
  /^System\.(String|Decimal|Guid|Date(Time|TimeOffset|Only)|Time(Only|Span)|Numerics\.BigInteger)$/;
const textNames = /^System\.(Text\.(StringBuilder|RegularExpressions\.\w+)|RuntimeType|Type)$/;

/** Whether the library formats and compares a type's values by itself. */
export const isScalar = ({ spec }: RuntimeType): boolean =>
  spec.isPrimitive || scalarNames.test(spec.name);

const part = (value: Value, type: RuntimeType): TypedValue => ({ value, type: idOf(type) });

const scalar = (text: string): ValueShape => ({ kind: 'scalar', text });

function scalarText(value: Value, type: RuntimeType): string {
  const text = type.format(value);
  if (type.spec.keyword !== 'char') return text;
  return `'${text === '"' ? text : JSON.stringify(text).slice(1, -1).replace("'", "\\'")}'`;
}

function errorText(thrown: Error): string {
  const error = toException(thrown);
  if (!(error instanceof Exception)) return `${error.name}: ${error.message}`;
  // Not `error.Message`, which the user may have overridden.
  return `${displayName(error.runtimeType)}: ${Reflect.get(Exception.prototype, 'Message', error)}`;
}

function inspectSequence(value: object, type: RuntimeType): ValueShape | undefined {
  const element = elementTypeOf({ runtimeType: type } as Instance);
  const list = (items: Iterable<Value>, size: number, key?: TypedValue): ValueShape => {
    const first = new Enumerable(items).take(maxItems).toArray();
    return { kind: 'list', key, items: first.map(item => part(item, element)), size };
  };
  if (value instanceof Collection) {
    const { runtimeType } = value;
    // Any other may wrap a collection of the user's.
    const isStored = runtimeType.spec.name.startsWith('System.Collections.Generic.');
    return isStored ? list(value, value.Count) : scalar(displayName(runtimeType));
  }
  const items = storedItems(value);
  if (!items) return value instanceof Enumerable ? scalar('(lazy query)') : undefined;
  if (!(value instanceof Grouping) || value instanceof Lookup) return list(items, items.length);
  const { runtimeType } = value as unknown as Instance;
  return list(items, items.length, part(value.key, runtimeType.typeArguments[0]));
}

/** A query nests its earlier range variables in a property whose name starts with `$`. */
function fieldsOf(value: object, type: RuntimeType): Fields<TypedValue>['fields'] {
  const stored = type.fields.length > 0 ? type.fields : type.members;
  return stored.flatMap(field => {
    const content = readProperty(value, field.key);
    if (content === unreadable || content === undefined) return [];
    return field.name.startsWith('$')
      ? fieldsOf(content as object, field.type)
      : [[field.name, part(content, field.type)]];
  });
}

function inspectObject(value: object, type: RuntimeType): ValueShape {
  if (value instanceof KeyValuePair) {
    const [keyType, valueType] = type.typeArguments;
    return { kind: 'pair', key: part(value.Key, keyType), value: part(value.Value, valueType) };
  }
  const fields = fieldsOf(value, type).slice(0, maxFields);
  if (isRangeVariables(value)) return { kind: 'variables', fields };
  if (type.spec.kind === 'anonymous') return { kind: 'record', fields };
  if (type.spec.kind === 'tuple') return { kind: 'record', isTuple: true, fields };
  const typeName = displayName(type);
  return fields.length > 0 ? { kind: 'record', typeName, fields } : scalar(typeName);
}

export function inspect(value: Value, typeId: string | undefined): ValueShape {
  if (value === null) return scalar('null');
  if (typeof value === 'string') return { kind: 'string', text: value };
  if (value instanceof Box) return scalar(scalarText(value.value, value.type));
  if (value instanceof Error) return scalar(errorText(value));

  // Only the declared type knows a primitive's kind, and the names of a tuple's elements.
  const declared = withoutNullable(typeWithId(typeId) ?? objectType);
  if (typeof value === 'function') return scalar(displayName(declared));
  const type = declared.isValueType ? declared : (value as Partial<Instance>).runtimeType;
  if (!type) return (typeof value === 'object' && inspectXml(value)) || scalar(String(value));
  if (isScalar(type) || textNames.test(type.spec.name)) return scalar(scalarText(value, type));

  const object = value as object;
  const sequenceType = elementTypeOf({ runtimeType: declared } as Instance).isValueType
    ? declared
    : type;
  return inspectXml(object) ?? inspectSequence(object, sequenceType) ?? inspectObject(object, type);
}
