// JavaScript's own parser would round numbers, and could not tell where a fault is as .NET does.
import { exception } from '../../core/failures.ts';
import { maxDepth } from './contracts.ts';
import type { Settings } from './options.ts';

export interface Token {
  kind: 'string' | 'number' | 'boolean' | 'null' | 'array' | 'object';
  text: string;
}

const space = /[ \t\r\n]*/y;
const spaceAndComments = /(?:[ \t\r\n]+|\/\/.*|\/\*[^]*?\*\/)*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids them in a string.
const stringStart = /"[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*/y;
const numberPattern = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const literals: Record<string, string | undefined> = { t: 'true', f: 'false', n: 'null' };

const unclosed =
  'Expected depth to be zero at the end of the JSON payload. There is an open JSON object or array that should be closed.';

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

export class JsonReader {
  /** Where the reader is, such as `.Orders` and `[2]`. */
  readonly path: string[] = [];
  readonly #text: string;
  readonly #settings: Settings;
  #position = 0;
  #depth = 0;

  constructor(text: string, settings: Settings) {
    this.#text = text;
    this.#settings = settings;
  }

  failure(message: string, name = 'System.Text.Json.JsonException'): Error {
    const lines = this.#text.slice(0, this.#position).split('\n');
    const column = utf8(lines.at(-1) as string).length;
    const place = `Path: $${this.path.join('')} | LineNumber: ${lines.length - 1} | BytePositionInLine: ${column}`;
    return exception(name, `${message} ${place}.`);
  }

  /** The next character as messages show it. */
  get #shown(): string {
    const [byte] = utf8(this.#text.slice(this.#position, this.#position + 2));
    const isPrintable = byte >= 0x20 && byte < 0x7f;
    return isPrintable
      ? `'${String.fromCharCode(byte)}'`
      : `'0x${byte.toString(16).toUpperCase().padStart(2, '0')}'`;
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const taken = pattern.exec(this.#text)?.[0] ?? '';
    this.#position += taken.length;
    return taken;
  }

  #peek(): string | undefined {
    this.#take(this.#settings.ReadCommentHandling ? spaceAndComments : space);
    return this.#text[this.#position];
  }

  #skip(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#position++;
    return true;
  }

  #readString(): string {
    const start = this.#take(stringStart);
    const next = this.#text[this.#position];
    if (next === '"') {
      this.#position++;
      return JSON.parse(`${start}"`) as string;
    }
    if (next === '\\') this.#position++;
    if (this.#position >= this.#text.length)
      throw this.failure('Expected end of string, but instead reached end of data.');
    const fault = next === '\\' ? 'an invalid escapable character' : 'invalid';
    throw this.failure(
      `${this.#shown} is ${fault} within a JSON string. The string should be correctly escaped.`,
    );
  }

  #readNumber(): string {
    const text = this.#take(numberPattern);
    if (text === '') throw this.failure(`${this.#shown} is an invalid start of a value.`);
    const next = this.#text[this.#position];
    if (next === undefined && this.#depth > 0) {
      throw this.failure(`'${text.at(-1)}' is an invalid end of a number. Expected a delimiter.`);
    }
    if (/\d/.test(next)) throw this.failure(`Invalid leading zero before '${next}'.`);
    if (next === undefined || ',}] \t\r\n/'.includes(next)) return text;
    throw this.failure(`${this.#shown} is an invalid end of a number. Expected a delimiter.`);
  }

  #readLiteral(literal: string): Token {
    const start = this.#position;
    for (const letter of literal) {
      if (this.#text[this.#position] !== letter) {
        throw this.failure(
          `'${this.#text.slice(start)}' is an invalid JSON literal. Expected the literal '${literal}'.`,
        );
      }
      this.#position++;
    }
    return { kind: literal === 'null' ? 'null' : 'boolean', text: literal };
  }

  /** A whole scalar, or the opening of an array or object. */
  readToken(): Token {
    const next = this.#peek();
    if (next === undefined) {
      const isEmpty =
        'The input does not contain any JSON tokens. Expected the input to start with a valid JSON token, when isFinalBlock is true.';
      throw this.failure(this.#depth > 0 ? unclosed : isEmpty);
    }
    if (next === '"') return { kind: 'string', text: this.#readString() };
    if (literals[next]) return this.#readLiteral(literals[next]);
    if (next !== '[' && next !== '{') return { kind: 'number', text: this.#readNumber() };
    const kind = next === '[' ? 'array' : 'object';
    if (this.#depth === maxDepth) {
      throw this.failure(
        `The maximum configured depth of ${maxDepth} has been exceeded. Cannot read next JSON ${kind}.`,
      );
    }
    this.#depth++;
    this.#position++;
    return { kind, text: next };
  }

  /** Passes the comma before an item, or else the closing bracket. */
  #hasItem(kind: 'array' | 'object', isFirst: boolean): boolean {
    const close = kind === 'array' ? ']' : '}';
    if (this.#peek() === undefined) throw this.failure(unclosed);
    if (!isFirst && this.#peek() !== close) {
      if (!this.#skip(','))
        throw this.failure(
          `${this.#shown} is invalid after a value. Expected either ',', '}', or ']'.`,
        );
      if (this.#peek() === undefined) {
        this.#position--;
        throw this.failure(
          'Expected start of a property name or value, but instead reached end of data.',
        );
      }
      if (this.#peek() === close && !this.#settings.AllowTrailingCommas) {
        throw this.failure(
          `The JSON ${kind} contains a trailing comma at the end which is not supported in this mode. Change the reader options.`,
        );
      }
    }
    if (!this.#skip(close)) return true;
    this.#depth--;
    return false;
  }

  /** `read` must read one whole value. */
  readElements(read: () => void): void {
    const level = this.path.length;
    for (let index = 0; ; index++) {
      this.path[level] = `[${index}]`;
      if (!this.#hasItem('array', index === 0)) break;
      read();
    }
    this.path.pop();
  }

  readProperties(read: (name: string) => void): void {
    for (let isFirst = true; this.#hasItem('object', isFirst); isFirst = false) {
      if (this.#peek() !== '"')
        throw this.failure(
          `${this.#shown} is an invalid start of a property name. Expected a '"'.`,
        );
      const name = this.#readString();
      if (this.#peek() === undefined)
        throw this.failure('Expected a value, but instead reached end of data.');
      if (!this.#skip(':'))
        throw this.failure(`${this.#shown} is invalid after a property name. Expected a ':'.`);
      this.path.push(/[.'/"[\]()\\\s]/.test(name) ? `['${name}']` : `.${name}`);
      read(name);
      this.path.pop();
    }
  }

  skipValue(): void {
    const { kind } = this.readToken();
    if (kind === 'array') this.readElements(() => this.skipValue());
    if (kind === 'object') this.readProperties(() => this.skipValue());
  }

  readEnd(): void {
    if (this.#peek() === undefined) return;
    throw this.failure(
      `${this.#shown} is invalid after a single JSON value. Expected end of data.`,
    );
  }
}
