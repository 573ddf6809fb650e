// Which JSON a type stands for.
import { withoutNullable } from '../../core/boxing.ts';
import { invalidOperation, unsupported } from '../../core/failures.ts';
import { iEnumerable, iObjectEnumerable } from '../../core/interfaces.ts';
import { objectType } from '../../core/objects.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { displayName, reflectionName } from '../../core/type-names.ts';
import type { Attributes, DataMember } from '../../core/type-spec.ts';
import { iDictionary, iReadOnlyDictionary } from '../collections/dictionary.ts';
import { defineException, exceptionType } from '../exceptions/exception.ts';
import { ignoreConditions, JsonStringEnumConverter, type Settings } from './options.ts';

defineException(
  'System.Text.Json.JsonException',
  exceptionType,
  "Exception of type 'System.Text.Json.JsonException' was thrown.",
);

export const maxDepth = 64;

export interface JsonProperty extends DataMember {
  jsonName: string;
  /** A `JsonIgnoreCondition`. */
  ignoredWhen: number;
  /** What its value is read and written with. */
  settings: Settings;
}

export type Contract =
  | { kind: 'dictionary'; key: RuntimeType; value: RuntimeType }
  | { kind: 'sequence'; element: RuntimeType }
  | { kind: 'object'; properties: JsonProperty[] };

/** The library's types list only some of their properties, apart from these. */
const partlyDescribed = /^System\.(?!Object$|ValueType$|(Value)?Tuple`|.*KeyValuePair`)/;

const plainConverter = new JsonStringEnumConverter();

/** An attribute that we passed over would change the JSON in .NET, but not here. */
export function checkAttributes(attributes: Attributes = {}, known: string[]): void {
  const other = Object.keys(attributes).find(name => /^Json/.test(name) && !known.includes(name));
  if (other) throw unsupported(`[${other}] in this place`);
}

export function enumConverterOf(attributes: Attributes = {}): JsonStringEnumConverter | undefined {
  if (!attributes.JsonConverter) return undefined;
  if (/\bJsonStringEnumConverter\b/.test(String(attributes.JsonConverter[0])))
    return plainConverter;
  throw unsupported('a JsonConverter of your own');
}

function propertyOf(member: DataMember, settings: Settings): JsonProperty {
  const { name, attributes = {} } = member;
  checkAttributes(attributes, [
    'JsonPropertyName',
    'JsonIgnore',
    'JsonInclude',
    'JsonPropertyOrder',
    'JsonConverter',
    'JsonRequired',
  ]);
  const condition = String(attributes.JsonIgnore?.[0] ?? 'Always').replace(/.*\./, '');
  if (!(condition in ignoreConditions)) throw unsupported(`JsonIgnoreCondition.${condition}`);
  const enumConverter = enumConverterOf(attributes);
  return {
    ...member,
    jsonName:
      (attributes.JsonPropertyName?.[0] as string) ??
      settings.PropertyNamingPolicy?.ConvertName(name) ??
      name,
    ignoredWhen: attributes.JsonIgnore
      ? ignoreConditions[condition as keyof typeof ignoreConditions]
      : settings.DefaultIgnoreCondition,
    settings: enumConverter ? { ...settings, enumConverter } : settings,
  };
}

/** A class's own properties come first, then its fields, and then those of its base. */
function propertiesOf(type: RuntimeType, settings: Settings): JsonProperty[] {
  const members = new Map<string, DataMember>();
  for (const { spec, typeArguments } of type.supertypes) {
    if (spec.kind === 'interface' && type.spec.kind !== 'interface') continue;
    if (partlyDescribed.test(spec.name))
      throw unsupported(`JSON for the type ${displayName(type)}`);
    checkAttributes(spec.attributes, []);
    // The names of a tuple's elements exist only in the source.
    const own = (spec.members?.(...typeArguments) ?? []).map(member =>
      spec.kind === 'tuple' ? { ...member, name: member.key } : member,
    );
    for (const member of own.sort((a, b) => Number(a.isField ?? 0) - Number(b.isField ?? 0))) {
      const isIncluded =
        !member.isField || settings.IncludeFields || member.attributes?.JsonInclude;
      if (isIncluded && !members.has(member.name)) members.set(member.name, member);
    }
  }
  const orderOf = ({ attributes }: DataMember): number =>
    Number(attributes?.JsonPropertyOrder?.[0] ?? 0);
  const properties = [...members.values()]
    .sort((a, b) => orderOf(a) - orderOf(b))
    .map(member => propertyOf(member, settings));
  checkNamesDiffer(type, properties, settings);
  return properties;
}

export const matchingName = (name: string, settings: Settings): string =>
  settings.PropertyNameCaseInsensitive ? name.toLowerCase() : name;

function checkNamesDiffer(type: RuntimeType, properties: JsonProperty[], settings: Settings): void {
  const seen = new Set<string>();
  for (const { jsonName, ignoredWhen } of properties) {
    if (ignoredWhen === ignoreConditions.Always) continue;
    if (seen.has(matchingName(jsonName, settings))) {
      throw invalidOperation(
        `The JSON property name for '${reflectionName(type)}.${jsonName}' collides with another property.`,
      );
    }
    seen.add(matchingName(jsonName, settings));
  }
}

function createContract(type: RuntimeType, settings: Settings): Contract {
  const dictionary =
    type.supertypeNamed(iDictionary.spec.name) ??
    type.supertypeNamed(iReadOnlyDictionary.spec.name);
  if (dictionary)
    return {
      kind: 'dictionary',
      key: dictionary.typeArguments[0],
      value: dictionary.typeArguments[1],
    };
  if ((type.spec.rank ?? 1) > 1 || type.supertypeNamed('System.Collections.IDictionary')) {
    throw unsupported(`JSON for the type ${displayName(type)}`);
  }
  if (!type.supertypes.has(iObjectEnumerable))
    return { kind: 'object', properties: propertiesOf(type, settings) };
  return {
    kind: 'sequence',
    element: type.supertypeNamed(iEnumerable.spec.name)?.typeArguments[0] ?? objectType,
  };
}

const contracts = new WeakMap<Settings, Map<RuntimeType, Contract>>();

/** For any type that is not a scalar. */
export function contractOf(nullable: RuntimeType, settings: Settings): Contract {
  const type = withoutNullable(nullable);
  const known = contracts.get(settings) ?? new Map<RuntimeType, Contract>();
  const contract = known.get(type) ?? createContract(type, settings);
  contracts.set(settings, known.set(type, contract));
  return contract;
}
