import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineOwnType, defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { charsOf } from '../../core/sequences.ts';
import { byteType, charType } from '../numbers/types.ts';
import { checkNonNegative } from './range-checks.ts';
import { fromChars } from './string-statics.ts';

interface Codec {
  encode(text: string): Iterable<number>;
  decode(bytes: number[]): string;
}

export class Encoding extends DotNetObject {
  readonly type: RuntimeType;
  readonly codec: Codec;
  readonly WebName: string;

  constructor(type: RuntimeType, webName: string, codec: Codec) {
    super();
    this.type = type;
    this.WebName = webName;
    this.codec = codec;
  }

  override get runtimeType(): RuntimeType {
    return this.type;
  }

  GetBytes(text: string | number[] | null): DotNetArray<number> {
    const source = Array.isArray(text) ? fromChars(text) : checkNotNull(text, 's');
    return arrayOf(byteType, [...this.codec.encode(source)]);
  }

  GetByteCount(text: string | null): number {
    return this.GetBytes(text).length;
  }

  GetString(bytes: number[] | null, index = 0, count?: number): string {
    const all = checkNotNull(bytes, 'bytes');
    const end = index + (count ?? all.length);
    checkNonNegative(index, 'index');
    checkNonNegative(end - index, 'count');
    if (end > all.length) {
      throw argumentOutOfRange(
        'bytes',
        'Index and count must refer to a location within the buffer.',
      );
    }
    return this.codec.decode(all.slice(index, end));
  }

  GetChars(bytes: number[] | null): DotNetArray<number> {
    return arrayOf(charType, charsOf(this.GetString(bytes)));
  }
}

function createEncoding(typeName: string, webName: string, codec: Codec): Encoding {
  const name = `System.Text.${typeName}`;
  const type = defineOwnType({ name, kind: 'class', base: () => encodingType }).of();
  return new Encoding(type, webName, codec);
}

const decoder =
  (label: string): Codec['decode'] =>
  bytes =>
    new TextDecoder(label, { ignoreBOM: true }).decode(Uint8Array.from(bytes));

const questionMark = 63;
const toAscii = (codes: number[]): number[] =>
  codes.map(code => (code < 128 ? code : questionMark));

const utf8 = createEncoding('UTF8Encoding+UTF8EncodingSealed', 'utf-8', {
  encode: text => new TextEncoder().encode(text),
  decode: decoder('utf-8'),
});

/** UTF-8 that starts a file with no byte order mark. */
export const defaultEncoding = new Encoding(utf8.type, utf8.WebName, utf8.codec);

const ascii = createEncoding('ASCIIEncoding+ASCIIEncodingSealed', 'us-ascii', {
  encode: text => toAscii(charsOf(text)),
  decode: bytes => fromChars(toAscii(bytes)),
});

const utf16 = createEncoding('UnicodeEncoding', 'utf-16', {
  encode: text => charsOf(text.toWellFormed()).flatMap(char => [char & 0xff, char >> 8]),
  decode: decoder('utf-16le'),
});

const encodingType: RuntimeType = defineType({
  name: 'System.Text.Encoding',
  kind: 'class',
  class: Encoding,
  statics: {
    UTF8: () => utf8,
    Default: () => defaultEncoding,
    ASCII: () => ascii,
    Unicode: () => utf16,
  },
});
