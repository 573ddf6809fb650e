import { arrayOf } from '../../core/arrays.ts';
import { isAssignable, unshare, withoutNullable } from '../../core/boxing.ts';
import { exception, invalidOperation, unsupported } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { displayName, reflectionName } from '../../core/type-names.ts';
import type { Constructor, Value } from '../../core/type-spec.ts';
import { createInstance } from '../../core/user-types.ts';
import { type Dictionary, dictionaryType } from '../collections/dictionary.ts';
import { hashSetType } from '../collections/hash-set.ts';
import { listType } from '../collections/list.ts';
import { contractOf, type JsonProperty, matchingName } from './contracts.ts';
import { ignoreConditions, type Settings } from './options.ts';
import type { JsonReader } from './reader.ts';
import { scalarOf } from './scalars.ts';

type Members = Record<string, (...parameters: Value[]) => Value>;

const cannotRead = (type: RuntimeType): Error =>
  unsupported(`reading JSON into the type ${displayName(type)}`);

const mismatch = (reader: JsonReader, type: RuntimeType): Error =>
  reader.failure(`The JSON value could not be converted to ${reflectionName(type)}.`);

const canStartEmpty = ({ spec, typeArguments }: RuntimeType): boolean =>
  spec.name.startsWith('System.Collections.Generic.') ||
  (spec.constructors?.(...typeArguments) ?? []).some(({ parameters }) => parameters.length === 0);

/** An interface gets the first of `usual` that implements it. */
function createCollection(type: RuntimeType, ...usual: RuntimeType[]): Value {
  const concrete =
    type.spec.kind === 'interface' ? usual.find(each => isAssignable(each, type)) : type;
  if (!concrete || !canStartEmpty(concrete)) throw cannotRead(type);
  return createInstance(concrete);
}

function readSequence(
  reader: JsonReader,
  type: RuntimeType,
  element: RuntimeType,
  settings: Settings,
): Value {
  const items: Value[] = [];
  reader.readElements(() => items.push(readValue(reader, element, settings)));
  if (type.spec.kind === 'array') return arrayOf(element, items);
  const collection = createCollection(
    type,
    listType.of(element),
    hashSetType.of(element),
  ) as Members;
  // Queues and stacks have `Put`.
  const add = ['Put', 'Add'].find(name => name in collection);
  if (!add) throw cannotRead(type);
  for (const item of items) collection[add](item);
  return collection;
}

function readDictionary(
  reader: JsonReader,
  type: RuntimeType,
  key: RuntimeType,
  value: RuntimeType,
  settings: Settings,
): Value {
  const scalar = scalarOf(key, settings, true);
  if (!scalar || key.spec.keyword === 'bool') throw cannotRead(type);
  const dictionary = createCollection(type, dictionaryType.of(key, value)) as Dictionary;
  reader.readProperties(name => {
    const entryKey = scalar.read(name, 'string');
    if (entryKey === undefined) throw mismatch(reader, key);
    dictionary.set_Item(entryKey, readValue(reader, value, settings));
  });
  return dictionary;
}

/** Undefined for a struct that starts from its default. */
function chooseConstructor(reader: JsonReader, type: RuntimeType): Constructor | undefined {
  const constructors = type.spec.constructors?.(...type.typeArguments) ?? [];
  const chosen =
    constructors.find(({ attributes }) => attributes?.JsonConstructor) ??
    constructors.find(({ parameters }) => parameters.length === 0);
  if (chosen || (type.isValueType && !type.spec.name.startsWith('System.Collections.')))
    return chosen;
  if (constructors.length === 1) return constructors[0];
  if (constructors.length === 0) throw cannotRead(type);
  throw reader.failure(
    `Deserialization of types without a parameterless constructor, a singular parameterized constructor, or a parameterized constructor annotated with 'JsonConstructorAttribute' is not supported. Type '${reflectionName(type)}'.`,
    'NotSupportedException',
  );
}

function readObject(
  reader: JsonReader,
  type: RuntimeType,
  properties: JsonProperty[],
  settings: Settings,
): Value {
  const constructor = chooseConstructor(reader, type);
  const parameters = constructor?.parameters ?? [];
  const passed = parameters.map(parameter => {
    const match = properties.find(
      ({ name, type }) =>
        name.toLowerCase() === parameter.name.toLowerCase() && type === parameter.type,
    );
    if (match) return match;
    throw invalidOperation(
      `Each parameter in the deserialization constructor on type '${reflectionName(type)}' must bind to an object property or field on deserialization. Each parameter name and type must match with a property or field on the object. Fields are only considered when 'JsonSerializerOptions.IncludeFields' is enabled. The name match can be case-insensitive.`,
    );
  });
  const isSettable = ({ canWrite, attributes }: JsonProperty): boolean =>
    canWrite || Boolean(attributes?.JsonInclude) || type.spec.kind === 'tuple';

  const values = new Map<JsonProperty, Value>();
  reader.readProperties(name => {
    const wanted = matchingName(name, settings);
    const property = properties.find(
      ({ jsonName, ignoredWhen }) =>
        ignoredWhen !== ignoreConditions.Always && matchingName(jsonName, settings) === wanted,
    );
    const isPassed = property !== undefined && passed.includes(property);
    if (!property || !(isPassed || isSettable(property))) return reader.skipValue();
    values.set(
      property,
      readValue(reader, property.type, property.settings, isPassed ? type : undefined),
    );
  });

  const missing = properties.filter(
    each => (each.isRequired || each.attributes?.JsonRequired) && !values.has(each),
  );
  if (missing.length > 0) {
    const names = missing.map(({ jsonName }) => `'${jsonName}'`).join(', ');
    const message = `JSON deserialization for type '${reflectionName(type)}' was missing required properties including: ${names}.`;
    throw exception('System.Text.Json.JsonException', message);
  }

  const given = parameters.map(({ type, defaultValue }, index) =>
    values.has(passed[index])
      ? values.get(passed[index])
      : (defaultValue?.() ?? type.defaultValue()),
  );
  const instance = constructor
    ? (type.allocate() as Members)[constructor.key](...given)
    : unshare(type, type.defaultValue());
  for (const [property, value] of values) {
    if (!passed.includes(property)) (instance as Record<string, Value>)[property.key] = value;
  }
  return instance;
}

/** When a constructor's argument is wrong, .NET names the type that it was for: `owner`. */
export function readValue(
  reader: JsonReader,
  declared: RuntimeType,
  settings: Settings,
  owner?: RuntimeType,
): Value {
  const type = withoutNullable(declared);
  const { kind, text } = reader.readToken();
  if (kind === 'null' && (type !== declared || !type.isValueType)) return null;
  if (type === objectType)
    throw unsupported('reading JSON into an object, which gives a JsonElement');

  const scalar = scalarOf(type, settings);
  if (scalar) {
    const isScalar = kind !== 'null' && kind !== 'array' && kind !== 'object';
    const value = isScalar ? scalar.read(text, kind) : undefined;
    if (value === undefined) throw mismatch(reader, owner ?? declared);
    return value;
  }
  const contract = contractOf(type, settings);
  if (kind !== (contract.kind === 'sequence' ? 'array' : 'object'))
    throw mismatch(reader, declared);
  switch (contract.kind) {
    case 'sequence':
      return readSequence(reader, type, contract.element, settings);
    case 'dictionary':
      return readDictionary(reader, type, contract.key, contract.value, settings);
    case 'object':
      return readObject(reader, type, contract.properties, settings);
  }
}
