import { checkNotNull } from '../../core/failures.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { readValue } from './deserialize.ts';
import { defaultOptions, type JsonSerializerOptions } from './options.ts';
import { JsonReader } from './reader.ts';
import { Serializer } from './serialize.ts';

export const jsonSerializer = {
  Serialize: (type: RuntimeType, value: Value, options: JsonSerializerOptions | null): string =>
    new Serializer().write(type, value, (options ?? defaultOptions).use()),

  Deserialize(
    type: RuntimeType,
    json: string | null,
    options: JsonSerializerOptions | null,
  ): Value {
    const settings = (options ?? defaultOptions).use();
    const reader = new JsonReader(checkNotNull(json, 'json'), settings);
    const value = readValue(reader, type, settings);
    reader.readEnd();
    return value;
  },
};

export const jsonSerializerType = defineType({
  name: 'System.Text.Json.JsonSerializer',
  kind: 'class',
  statics: jsonSerializer,
});
