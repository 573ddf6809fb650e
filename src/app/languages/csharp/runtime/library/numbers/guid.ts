import { badArgument, checkNotNull, exception, unsupported } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { comparableInterfaces, iFormattable } from '../../core/interfaces.ts';
import { ValueType } from '../../core/objects.ts';
import type { Reference } from '../../core/reference.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { byteArray, fromHex, toHex } from './bytes.ts';

/** In memory the first three groups have their bytes in reverse. Swapping twice undoes it. */
const swapGroups = (bytes: readonly number[]): number[] =>
  bytes.map((byte, index) => (index < 8 ? bytes[[3, 2, 1, 0, 5, 4, 7, 6][index]] : byte));

const wrongLength =
  'Guid should contain 32 digits with 4 dashes (xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx).';

/** The GUID, or what is wrong with the text. */
function read(input: string): Guid | string {
  let text = input.trim().toLowerCase();
  if (text.length < 32) return 'Unrecognized Guid format.';
  if (text.includes('0x')) throw unsupported('a Guid written with 0x');
  const closer = { '{': '}', '(': ')' }[text[0]];
  if (closer) {
    if (text.length !== 38 || !text.endsWith(closer)) return wrongLength;
    text = text.slice(1, -1);
  }
  const hasDashes = closer !== undefined || text[8] === '-';
  if (text.length !== (hasDashes ? 36 : 32)) return wrongLength;
  const digits = hasDashes
    ? /^(.{8})-(.{4})-(.{4})-(.{4})-(.*)$/s.exec(text)?.slice(1).join('')
    : text;
  if (!digits) return 'Dashes are in the wrong position for GUID parsing.';
  return /^[\da-f]+$/.test(digits)
    ? new Guid(digits)
    : 'Guid string should only contain hexadecimal characters.';
}

function parse(text: string): Guid {
  const result = read(text);
  if (result instanceof Guid) return result;
  throw exception('FormatException', result);
}

export class Guid extends ValueType {
  /** 32 hexadecimal digits, in lower case. Their order as text is that of the GUIDs. */
  digits: string;

  constructor(digits = '0'.repeat(32)) {
    super();
    this.digits = digits;
  }

  override init(text: string | null): this {
    this.digits = parse(checkNotNull(text, 'g')).digits;
    return this;
  }

  initFromBytes(bytes: number[] | null): this {
    if (checkNotNull(bytes, 'b').length !== 16) {
      throw badArgument('Byte array for Guid must be exactly 16 bytes long.', 'b');
    }
    this.digits = toHex(swapGroups(bytes as number[]));
    return this;
  }

  ToByteArray(): number[] {
    return byteArray(swapGroups(fromHex(this.digits)));
  }

  EqualsTyped(other: Guid): boolean {
    return this.digits === other.digits;
  }

  override Equals(other: Value): boolean {
    return other instanceof Guid && this.EqualsTyped(other);
  }

  override GetHashCode(): number {
    return this.ToByteArray().reduce((hash, byte, index) => hash ^ (byte << (8 * (index % 4))), 0);
  }

  CompareTo({ digits }: Guid): number {
    return Number(this.digits > digits) - Number(this.digits < digits);
  }

  CompareToObject(other: Value): number {
    if (other === null) return 1;
    if (other instanceof Guid) return this.CompareTo(other);
    throw badArgument('Object must be of type GUID.', 'value');
  }

  override ToString(): string {
    return this.digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }

  ToFormattedString(format: string | null): string {
    switch (format?.toUpperCase() || 'D') {
      case 'D':
        return this.ToString();
      case 'N':
        return this.digits;
      case 'B':
        return `{${this.ToString()}}`;
      case 'P':
        return `(${this.ToString()})`;
      case 'X':
        return this.digits.replace(
          /(.{8})(.{4})(.{4})(.*)/,
          (_, a, b, c, rest: string) =>
            `{0x${a},0x${b},0x${c},{0x${rest.match(/../g)?.join(',0x')}}}`,
        );
      default:
        throw exception(
          'FormatException',
          'Format string can be only "D", "d", "N", "n", "P", "p", "B", "b", "X" or "x".',
        );
    }
  }
}

/** Random, but for the bits that mark version 4. */
function newGuid(): Guid {
  const bytes = Array.from({ length: 16 }, () => Math.floor(host().random() * 256));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return new Guid(toHex(bytes));
}

export const guidType: RuntimeType = defineType({
  name: 'System.Guid',
  kind: 'struct',
  class: Guid,
  interfaces: () => [...comparableInterfaces(guidType), iFormattable],
  statics: {
    Empty: () => new Guid(),
    NewGuid: newGuid,
    Parse: (text: string | null) => parse(checkNotNull(text, 'input')),
    TryParse(text: string | null, result: Reference<Guid>): boolean {
      const guid = read(text ?? '');
      result.value = guid instanceof Guid ? guid : new Guid();
      return guid instanceof Guid;
    },
    op_Equality: (first: Guid, second: Guid) => first.digits === second.digits,
    op_Inequality: (first: Guid, second: Guid) => first.digits !== second.digits,
  },
});
