import { argumentOutOfRange, badArgument, invalidOperation } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { List } from '../collections/list.ts';
import { camelCase, type JsonNamingPolicy } from './naming.ts';

/** `JsonIgnoreCondition`. */
export const ignoreConditions = { Never: 0, Always: 1, WhenWritingDefault: 2, WhenWritingNull: 3 };

export class JsonStringEnumConverter extends DotNetObject {
  namingPolicy: JsonNamingPolicy | null = null;

  override init(namingPolicy: JsonNamingPolicy | null = null): this {
    this.namingPolicy = namingPolicy;
    return this;
  }
}

const converterType = defineType({
  name: 'System.Text.Json.Serialization.JsonConverter',
  kind: 'class',
});

defineType({
  name: 'System.Text.Json.Serialization.JsonStringEnumConverter',
  kind: 'class',
  class: JsonStringEnumConverter,
  base: () => converterType,
});

class JavaScriptEncoder extends DotNetObject {}
class ReferenceHandler extends DotNetObject {}

const defaultEncoder = new JavaScriptEncoder();
export const relaxedEncoder = new JavaScriptEncoder();
const ignoreCycles = new ReferenceHandler();

defineType({
  name: 'System.Text.Encodings.Web.JavaScriptEncoder',
  kind: 'class',
  class: JavaScriptEncoder,
  statics: { Default: () => defaultEncoder, UnsafeRelaxedJsonEscaping: () => relaxedEncoder },
});

defineType({
  name: 'System.Text.Json.Serialization.ReferenceHandler',
  kind: 'class',
  class: ReferenceHandler,
  statics: { IgnoreCycles: () => ignoreCycles },
});

const defaults = {
  WriteIndented: false,
  IndentSize: 2,
  PropertyNamingPolicy: null as JsonNamingPolicy | null,
  DictionaryKeyPolicy: null as JsonNamingPolicy | null,
  PropertyNameCaseInsensitive: false,
  DefaultIgnoreCondition: ignoreConditions.Never,
  IncludeFields: false,
  AllowTrailingCommas: false,
  /** Not 0 if comments are skipped. */
  ReadCommentHandling: 0,
  /** Not 0 if numbers may be read from strings. */
  NumberHandling: 0,
  Encoder: null as JavaScriptEncoder | null,
  /** Not null if cycles are cut. */
  ReferenceHandler: null as ReferenceHandler | null,
};

export type Settings = typeof defaults & { enumConverter?: JsonStringEnumConverter };

export class JsonSerializerOptions extends DotNetObject {
  settings = { ...defaults };
  IsReadOnly = false;
  readonly Converters = new List(converterType);

  /** The argument is a `JsonSerializerDefaults`, of which 1 is `Web`. */
  override init(preset = 0): this {
    if (preset !== 1) return this;
    const web = {
      PropertyNamingPolicy: camelCase,
      PropertyNameCaseInsensitive: true,
      NumberHandling: 1,
    };
    Object.assign(this.settings, web);
    return this;
  }

  /** Options cannot be changed once they have been used. */
  use(): Settings {
    this.IsReadOnly = true;
    return { ...this.settings, enumConverter: this.Converters.items[0] as JsonStringEnumConverter };
  }
}

for (const name of Object.keys(defaults) as (keyof typeof defaults)[]) {
  Object.defineProperty(JsonSerializerOptions.prototype, name, {
    get(this: JsonSerializerOptions) {
      return this.settings[name];
    },
    set(this: JsonSerializerOptions, value: never) {
      if (this.IsReadOnly) {
        throw invalidOperation(
          'This JsonSerializerOptions instance is read-only or has already been used in serialization or deserialization.',
        );
      }
      if (name === 'IndentSize' && (value < 0 || value > 127)) {
        throw argumentOutOfRange('value', 'Indentation size must be between 0 and 127.');
      }
      if (name === 'DefaultIgnoreCondition' && value === ignoreConditions.Always) {
        throw badArgument("The value cannot be 'JsonIgnoreCondition.Always'.");
      }
      this.settings[name] = value;
    },
  });
}

const readOnlyOptions = (preset: number): JsonSerializerOptions =>
  Object.assign(new JsonSerializerOptions().init(preset), { IsReadOnly: true });

export const defaultOptions = readOnlyOptions(0);
const webOptions = readOnlyOptions(1);

defineType({
  name: 'System.Text.Json.JsonSerializerOptions',
  kind: 'class',
  class: JsonSerializerOptions,
  statics: { Default: () => defaultOptions, Web: () => webOptions },
});
