import { exception, unsupported } from '../../core/failures.ts';
import { categoryNames } from '../text/char.ts';
import { allCasesOf, escapeChar, rangesOf, shorthands, withAllCases } from './char-classes.ts';
import { RegexOptions } from './tree.ts';

export const refused = (construct: string): Error =>
  unsupported(`${construct} in a regular expression`);

export const invalidPattern = (pattern: string, offset: number, reason: string): Error =>
  exception(
    'System.Text.RegularExpressions.RegexParseException',
    `Invalid pattern '${pattern}' at offset ${offset}. ${reason}`,
  );

const controlEscapes: Record<string, string | undefined> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Reads the parts of a pattern that stand for one character. */
export class Scanner {
  readonly pattern: string;
  readonly #culture: string;
  options: number;
  position = 0;

  constructor(pattern: string, options: number, culture: string) {
    this.pattern = pattern;
    this.options = options;
    this.#culture = culture;
  }

  get isAtEnd(): boolean {
    return this.position >= this.pattern.length;
  }

  has(option: keyof typeof RegexOptions): boolean {
    return (this.options & RegexOptions[option]) !== 0;
  }

  error(reason: string): Error {
    return invalidPattern(this.pattern, this.position, reason);
  }

  next(): string {
    return this.pattern[this.position++];
  }

  /** `expected` must be sticky. */
  take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.position;
    const found = expected.exec(this.pattern);
    if (found) this.position = expected.lastIndex;
    return found;
  }

  literal(char: string): string {
    return this.has('ignoreCase') ? `[${allCasesOf(char, this.#culture)}]` : escapeChar(char);
  }

  /** After a backslash: the character that it stands for. */
  readEscapedChar(): string {
    if (this.isAtEnd) throw this.error('Illegal \\ at end of pattern.');
    const octal = this.take(/[0-7]{1,3}/y);
    if (octal) return String.fromCharCode(parseInt(octal[0], 8) & 0xff);
    const hex = this.take(/x([\dA-Fa-f]{2})|u([\dA-Fa-f]{4})/y);
    if (hex) return String.fromCharCode(parseInt(hex[1] ?? hex[2], 16));
    const control = this.take(/c([@-_a-z])/y);
    if (control) return String.fromCharCode(control[1].charCodeAt(0) % 32);

    const char = this.next();
    if (char === 'x' || char === 'u') {
      if (this.position + (char === 'x' ? 2 : 4) <= this.pattern.length)
        this.take(/[\dA-Fa-f]*[^]/y);
      throw this.error('Insufficient or invalid hexadecimal digits.');
    }
    const named = controlEscapes[char];
    if (named) return named;
    if (/[\p{L}\p{Mn}\p{Nd}\p{Pc}]/u.test(char))
      throw this.error(`Unrecognized escape sequence \\${char}.`);
    return char;
  }

  /** After a backslash: the ranges of `\d`, `\p{Lu}` and the like, if one is next. */
  readCategory(): string | undefined {
    const letter = this.take(/[dsw]/iy)?.[0];
    if (letter) return rangesOf(shorthands[letter.toLowerCase()], letter < 'a');
    const found = this.take(/([pP])\{([\w-]*)\}/y);
    if (!found) return undefined;
    const [, sign, name] = found;
    if (name.startsWith('Is')) throw refused(`the named block ${name}`);
    if (!categoryNames.some(each => each === name || each[0] === name)) {
      throw this.error(`Unknown property '${name}'.`);
    }
    const isAnyCase = this.has('ignoreCase') && /^L[ult]$/.test(name);
    return rangesOf(`\\p{${isAnyCase ? 'LC' : name}}`, sign === 'P');
  }

  /** After `[`. A `]` that comes first is a member. */
  readSet(): string {
    const negation = this.take(/\^/y) ? '^' : '';
    const start = this.position;
    let [ranges, categories, exclusion] = ['', '', ''];
    while (this.position === start || !this.take(/\]/y)) {
      if (this.isAtEnd) throw this.error('Unterminated [] set.');
      if (this.position > start && this.take(/-\[/y)) {
        exclusion = `(?!${this.readSet()})`;
        if (this.isAtEnd || this.pattern[this.position] === ']') continue;
        throw this.error('A subtraction must be the last element in a character class.');
      }
      const isEscaped = this.take(/\\(?!$)/y) !== null;
      const category = isEscaped ? this.readCategory() : undefined;
      if (category === undefined) ranges += this.#readRange(isEscaped);
      else categories += category;
    }
    if (this.has('ignoreCase')) ranges = withAllCases(ranges, this.#culture);
    const set = `[${negation}${ranges}${categories}]`;
    return exclusion ? `(?:${exclusion}${set})` : set;
  }

  #readRange(isEscaped: boolean): string {
    const first = isEscaped ? this.readEscapedChar() : this.next();
    // An escaped hyphen never starts a range.
    if ((isEscaped && first === '-') || !this.take(/-(?=[^[\]])/y)) return escapeChar(first);
    const category = this.take(/\\[dswp]/iy);
    if (category) throw this.error(`Cannot include class ${category[0]} in character range.`);
    const last = this.take(/\\(?!$)/y) ? this.readEscapedChar() : this.next();
    if (last < first) throw this.error('[x-y] range in reverse order.');
    return `${escapeChar(first)}-${escapeChar(last)}`;
  }
}
