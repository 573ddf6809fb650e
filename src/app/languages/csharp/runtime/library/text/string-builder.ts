import { checkIndex } from '../../core/arrays.ts';
import { DotNetObject, objectType } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import { formatComposite } from './composite.ts';
import {
  checkElementIndex,
  checkNonNegative,
  checkPosition,
  checkSubstring,
} from './range-checks.ts';
import { asString, fromChars, join, objectText } from './string-statics.ts';
import { checkNotEmpty } from './string.ts';

const textOf = (value: string | number[] | null): string =>
  Array.isArray(value) ? fromChars(value) : (value ?? '');

/** JavaScript joins strings lazily, so one string serves as the buffer. */
export class StringBuilder extends DotNetObject {
  text = '';

  override init(value: string | null = null, capacity = 0): this {
    checkNonNegative(capacity, 'capacity');
    return this.Append(value);
  }

  initWithCapacity(capacity: number): this {
    return this.init(null, capacity);
  }

  get Length(): number {
    return this.text.length;
  }

  set Length(value: number) {
    checkNonNegative(value, 'value');
    this.text = this.text.slice(0, value).padEnd(value, '\0');
  }

  get_Item(index: number): number {
    return this.text.charCodeAt(checkIndex(index, this.text.length));
  }

  set_Item(index: number, char: number): void {
    checkElementIndex(index, this.text.length, 'index');
    this.#splice(index, 1, String.fromCharCode(char));
  }

  Append(value: string | null): this {
    this.text += value ?? '';
    return this;
  }

  AppendChar(value: number, repeatCount = 1): this {
    checkNonNegative(repeatCount, 'repeatCount');
    return this.Append(String.fromCharCode(value).repeat(repeatCount));
  }

  AppendChars(value: number[] | null): this {
    return this.Append(textOf(value));
  }

  AppendObject(value: Value): this {
    return this.Append(objectText(value));
  }

  AppendTyped(type: RuntimeType, value: Value): this {
    return this.Append(type.format(value));
  }

  AppendPart(value: string | null, startIndex: number, count: number): this {
    const text = value ?? '';
    checkNonNegative(startIndex, 'startIndex');
    checkNonNegative(count, 'count');
    if (count > 0) checkPosition(startIndex, text.length - count, 'startIndex');
    return this.Append(text.slice(startIndex, startIndex + count));
  }

  AppendLine(value: string | null = null): this {
    return this.Append(value).Append('\n');
  }

  AppendFormat(format: string | null, ...values: Value[]): this {
    return this.AppendFormatAllIn(null, format, values);
  }

  AppendFormatAll(format: string | null, values: Value[] | null): this {
    return this.AppendFormatAllIn(null, format, values);
  }

  AppendFormatAllIn(provider: FormatProvider, format: string | null, values: Value[] | null): this {
    return this.Append(formatComposite(provider, format, values));
  }

  AppendJoin(separator: number | string | null, values: Sequence | null): this {
    return this.AppendJoinTyped(objectType, separator, values);
  }

  AppendJoinTyped(
    type: RuntimeType,
    separator: number | string | null,
    values: Sequence | null,
  ): this {
    return this.Append(join(type, separator, values));
  }

  Insert(index: number, value: string | number[] | null, count = 1): this {
    checkNonNegative(count, 'count');
    checkPosition(index, this.text.length, 'index');
    return this.#splice(index, 0, textOf(value).repeat(count));
  }

  InsertTyped(index: number, type: RuntimeType, value: Value): this {
    return this.Insert(index, type.format(value));
  }

  Remove(startIndex: number, length: number): this {
    checkNonNegative(length, 'length');
    checkNonNegative(startIndex, 'startIndex');
    checkPosition(length, this.text.length - startIndex, 'length');
    return this.#splice(startIndex, length, '');
  }

  Replace(
    oldValue: number | string | null,
    newValue: number | string | null,
    startIndex = 0,
    count = this.text.length,
  ): this {
    checkPosition(startIndex, this.text.length, 'startIndex');
    checkPosition(count, this.text.length - startIndex, 'count');
    const sought = checkNotEmpty(asString(oldValue), 'oldValue');
    const parts = this.text.slice(startIndex, startIndex + count).split(sought);
    return this.#splice(startIndex, count, parts.join(asString(newValue) ?? ''));
  }

  Clear(): this {
    this.text = '';
    return this;
  }

  HasSameText(other: StringBuilder | null): boolean {
    return this.text === other?.text;
  }

  override ToString(startIndex = 0, length = this.text.length): string {
    checkSubstring(this.text, startIndex, length);
    return this.text.slice(startIndex, startIndex + length);
  }

  #splice(start: number, length: number, inserted: string): this {
    this.text = this.text.slice(0, start) + inserted + this.text.slice(start + length);
    return this;
  }
}

defineType({
  name: 'System.Text.StringBuilder',
  kind: 'class',
  class: StringBuilder,
  constructors: () => [{ key: 'init', parameters: [] }],
});
