import { ValueType } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { charType } from '../numbers/types.ts';

const enter = 13;
const shift = 2;

/** The `ConsoleKey`s whose values are not their characters' codes. */
const punctuationKeys: Record<string, number | undefined> = {
  '*': 106,
  '+': 107,
  '-': 109,
  '/': 111,
  ',': 188,
  '.': 190,
};

export class ConsoleKeyInfo extends ValueType {
  KeyChar = 0;

  get Key(): number {
    const char = String.fromCharCode(this.KeyChar);
    return /[\dA-Za-z \t\r]/.test(char) || this.KeyChar === 27
      ? char.toUpperCase().charCodeAt(0)
      : (punctuationKeys[char] ?? 0);
  }

  get Modifiers(): number {
    return /[A-Z]/.test(String.fromCharCode(this.KeyChar)) ? shift : 0;
  }
}

/** A line of input stands for one key: its first character, or Enter if it is empty. */
export const keyOf = (line: string): ConsoleKeyInfo =>
  Object.assign(new ConsoleKeyInfo(), { KeyChar: line === '' ? enter : line.charCodeAt(0) });

defineType({
  name: 'System.ConsoleKeyInfo',
  kind: 'struct',
  class: ConsoleKeyInfo,
  fields: () => [{ name: 'KeyChar', key: 'KeyChar', type: charType }],
});
