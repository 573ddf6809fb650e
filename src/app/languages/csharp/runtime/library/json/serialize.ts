import { Box, withoutNullable } from '../../core/boxing.ts';
import { exception, unsupported } from '../../core/failures.ts';
import { objectType, readMember } from '../../core/objects.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { iterate, iterateObjects, type Sequence } from '../../core/sequences.ts';
import { displayName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import type { KeyValuePair } from '../collections/key-value-pair.ts';
import { type Contract, contractOf, type JsonProperty, maxDepth } from './contracts.ts';
import { ignoreConditions, relaxedEncoder, type Settings } from './options.ts';
import { scalarOf } from './scalars.ts';

/** By default, all that could mean something in HTML is escaped, and all that is not ASCII. */
const strictlyEscaped = /[^ -~]|["&'+<>\\`]/gu;
const alwaysEscaped = /["\\\ufeff\u{10000}-\u{10ffff}\p{Cc}\p{Cs}\p{Co}\p{Cn}]|(?! )\p{Z}/gu;
const shortEscapes = '\b\t\n\f\r\\';

const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

function quote(text: string, { Encoder }: Settings): string {
  const isRelaxed = Encoder === relaxedEncoder;
  const escaped = text.replace(isRelaxed ? alwaysEscaped : strictlyEscaped, character => {
    const isShort = shortEscapes.includes(character) || (isRelaxed && character === '"');
    if (isShort) return JSON.stringify(character).slice(1, -1);
    return character.replace(/\p{Cs}/u, '\ufffd').replace(/[^]/g, unicodeEscape);
  });
  return `"${escaped}"`;
}

function isLeftOut({ type, ignoredWhen }: JsonProperty, value: Value): boolean {
  if (ignoredWhen === ignoreConditions.WhenWritingNull) return value === null;
  return (
    ignoredWhen === ignoreConditions.WhenWritingDefault && type.equals(value, type.defaultValue())
  );
}

export class Serializer {
  readonly #ancestors: Value[] = [];
  readonly #path = ['$'];

  /** It goes by the declared type, unless that is `object`. */
  write(declared: RuntimeType, value: Value, settings: Settings): string {
    if (value === null || this.#isCutOff(value, settings)) return 'null';
    let type = withoutNullable(declared);
    if (type === objectType) {
      type = (value as Instance).runtimeType;
      if (value instanceof Box) value = value.value;
    }
    const scalar = scalarOf(type, settings);
    if (scalar) {
      const text = scalar.write(value);
      const form = scalar.form(text);
      return form === 'string' ? quote(text, settings) : form === 'plain' ? `"${text}"` : text;
    }
    if (this.#ancestors.length === maxDepth) {
      throw exception(
        'System.Text.Json.JsonException',
        `A possible object cycle was detected. This can either be due to a cycle or if the object depth is larger than the maximum allowed depth of ${maxDepth}. Consider using ReferenceHandler.Preserve on JsonSerializerOptions to support cycles. Path: ${this.#path.join('.')}.`,
      );
    }
    const contract = contractOf(type, settings);
    this.#ancestors.push(value);
    const items = [...this.#itemsOf(contract, value, settings)];
    this.#ancestors.pop();

    const [open, close] = contract.kind === 'sequence' ? '[]' : '{}';
    if (!settings.WriteIndented || items.length === 0) return open + items.join() + close;
    const line = (depth: number): string => `\n${' '.repeat(depth * settings.IndentSize)}`;
    const depth = this.#ancestors.length;
    return open + items.map(item => line(depth + 1) + item).join() + line(depth) + close;
  }

  #isCutOff(value: Value, settings: Settings): boolean {
    return settings.ReferenceHandler !== null && this.#ancestors.includes(value);
  }

  *#itemsOf(contract: Contract, value: Value, settings: Settings): Generator<string> {
    const label = (name: string): string =>
      quote(name, settings) + (settings.WriteIndented ? ': ' : ':');
    switch (contract.kind) {
      case 'sequence': {
        const read = contract.element === objectType ? iterateObjects : iterate;
        for (const element of read(value as Sequence))
          yield this.write(contract.element, element, settings);
        return;
      }
      case 'dictionary':
        for (const { Key, Value } of value as Sequence<KeyValuePair>) {
          yield (
            label(keyText(contract.key, Key, settings)) +
            this.write(contract.value, Value, settings)
          );
        }
        return;
      case 'object':
        for (const property of contract.properties) {
          if (property.ignoredWhen === ignoreConditions.Always) continue;
          const member = readMember(value, property);
          if (isLeftOut(property, this.#isCutOff(member, settings) ? null : member)) continue;
          this.#path.push(property.name);
          yield label(property.jsonName) + this.write(property.type, member, property.settings);
          this.#path.pop();
        }
    }
  }
}

function keyText(type: RuntimeType, key: Value, settings: Settings): string {
  const scalar = scalarOf(type, settings, true);
  if (!scalar)
    throw unsupported(`JSON for a dictionary whose keys are of type ${displayName(type)}`);
  if (typeof key === 'boolean') return type.format(key);
  const text = scalar.write(key);
  const isName = typeof key === 'string' || type.spec.kind === 'enum';
  return (isName ? settings.DictionaryKeyPolicy?.ConvertName(text) : undefined) ?? text;
}
