import { arrayOf, type DotNetArray } from '../../core/arrays.ts';
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { argumentExceptionType } from '../exceptions/arguments.ts';
import { defineException } from '../exceptions/exception.ts';
import { intType } from '../numbers/types.ts';
import { stringType } from '../text/string.ts';
import { findMatch, type Match, MatchCollection } from './match.ts';
import { Scanner } from './scanner.ts';
import { translate, type Translation } from './translate.ts';

type Text = string | null;
type Replacement = Text | ((match: Match) => Text);

function checkInput(input: Text, startat: number): string {
  const text = checkNotNull(input, 'input');
  if (startat >= 0 && startat <= text.length) return text;
  const message = 'Start index cannot be less than 0 or greater than input length.';
  throw argumentOutOfRange('startat', message);
}

function checkLimit(count: number): void {
  if (count < -1) throw argumentOutOfRange('count', 'Count cannot be less than -1.');
}

class Regex extends DotNetObject {
  Options = 0;
  #pattern = '';
  #translation!: Translation;

  override init(pattern: Text, options = 0): this {
    this.#pattern = checkNotNull(pattern, 'pattern');
    this.Options = options;
    this.#translation = translate(this.#pattern, options);
    return this;
  }

  IsMatch(input: Text, startat = 0): boolean {
    const { regExp } = this.#translation;
    regExp.lastIndex = startat;
    return regExp.test(checkInput(input, startat));
  }

  Match(input: Text, startat = 0): Match {
    return findMatch(this.#translation, checkInput(input, startat), startat);
  }

  Matches(input: Text, startat = 0): MatchCollection {
    const matches = this.#findAll(input, startat, Infinity);
    return new MatchCollection(matches.length, index => matches[index]);
  }

  Count(input: Text): number {
    return this.Matches(input).Count;
  }

  Replace(input: Text, replacement: Replacement, count = -1, startat = 0): string {
    const text = checkInput(input, startat);
    const source = checkNotNull(replacement, 'replacement');
    checkLimit(count);
    let [result, position] = ['', 0];
    for (const match of this.#findAll(text, startat, count < 0 ? Infinity : count)) {
      const substitute = typeof source === 'string' ? match.Result(source) : source(match);
      result += text.slice(position, match.Index) + (substitute ?? '');
      position = match.Index + match.Length;
    }
    return result + text.slice(position);
  }

  /** What groups capture in a separator is kept, and does not count towards the limit. */
  Split(input: Text, count = 0, startat = 0): DotNetArray<string> {
    const text = checkInput(input, startat);
    checkLimit(count);
    const parts: string[] = [];
    let position = 0;
    for (const match of this.#findAll(text, startat, count > 0 ? count - 1 : Infinity)) {
      const captured = [...match.Groups].slice(1).filter(group => group.Success);
      parts.push(text.slice(position, match.Index), ...captured.map(group => group.Value));
      position = match.Index + match.Length;
    }
    return arrayOf(stringType, [...parts, text.slice(position)]);
  }

  GetGroupNames(): DotNetArray<string> {
    return arrayOf(stringType, [...this.#translation.groupNames]);
  }

  GetGroupNumbers(): DotNetArray<number> {
    return arrayOf(intType, [...this.#translation.groupNames.keys()]);
  }

  GroupNameFromNumber(number: number): string {
    return this.#translation.groupNames[number] ?? '';
  }

  GroupNumberFromName(name: Text): number {
    return this.#translation.groupNames.indexOf(checkNotNull(name, 'name'));
  }

  override ToString(): string {
    return this.#pattern;
  }

  #findAll(input: Text, startat: number, limit: number): Match[] {
    const matches: Match[] = [];
    let match = this.Match(input, startat);
    for (; match.Success && matches.length < limit; match = match.NextMatch()) matches.push(match);
    return matches;
  }
}

const regex = (pattern: Text, options?: number): Regex => new Regex().init(pattern, options);

const controlLetters: Record<string, string | undefined> = {
  '\t': 't',
  '\n': 'n',
  '\f': 'f',
  '\r': 'r',
};

const escape = (text: Text): string =>
  checkNotNull(text, 'str').replace(
    /[\t\n\f\r #$()*+.?[\\^{|]/g,
    char => `\\${controlLetters[char] ?? char}`,
  );

function unescape(text: Text): string {
  const scanner = new Scanner(checkNotNull(text, 'str'), 0, '');
  let result = '';
  while (!scanner.isAtEnd)
    result += scanner.take(/\\/y) ? scanner.readEscapedChar() : scanner.next();
  return result;
}

defineType({
  name: 'System.Text.RegularExpressions.Regex',
  kind: 'class',
  class: Regex,
  statics: {
    IsMatch: (input: Text, pattern: Text, options?: number) =>
      regex(pattern, options).IsMatch(input),
    Match: (input: Text, pattern: Text, options?: number) => regex(pattern, options).Match(input),
    Matches: (input: Text, pattern: Text, options?: number) =>
      regex(pattern, options).Matches(input),
    Count: (input: Text, pattern: Text, options?: number) => regex(pattern, options).Count(input),
    Split: (input: Text, pattern: Text, options?: number) => regex(pattern, options).Split(input),
    Replace: (input: Text, pattern: Text, replacement: Replacement, options?: number) =>
      regex(pattern, options).Replace(input, replacement),
    Escape: escape,
    Unescape: unescape,
  },
});

defineException(
  'System.Text.RegularExpressions.RegexParseException',
  argumentExceptionType,
  'The pattern is not valid.',
);
