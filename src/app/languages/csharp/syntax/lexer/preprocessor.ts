import { diagnosticAt, unsupported } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type { Span } from '../../text/span.ts';
import { maxNesting, type Scanner } from './scanner.ts';

interface OpenIf extends Span {
  isActive: boolean;
  /** No later branch can be active. */
  isDecided: boolean;
}

/** What `dotnet run` defines for .NET 10. */
const predefined =
  /^(?:DEBUG|TRACE|NET|NET10_0|NETCOREAPP|NET(?:[5-9]|10)_0_OR_GREATER|NETCOREAPP\d_\d_OR_GREATER)$/;
const withoutEffect = new Set([
  'region',
  'endregion',
  'pragma',
  'nullable',
  'line',
  '!',
  ':property',
]);

/** Carries out the lines that start with `#`. */
export class Preprocessor {
  readonly #scanner: Scanner;
  readonly #open: OpenIf[] = [];
  readonly #symbols = new Map([['true', true]]);

  constructor(scanner: Scanner) {
    this.#scanner = scanner;
  }

  get #isActive(): boolean {
    return this.#open.at(-1)?.isActive ?? true;
  }

  /** Reads a directive, and all the text that it disables. */
  scan(): void {
    const scanner = this.#scanner;
    this.#scanDirective();
    while (!this.#isActive && scanner.position < scanner.text.length) {
      const start = scanner.position;
      const nextDirective = /^[ \t]*#/gm;
      nextDirective.lastIndex = start;
      const isFound = nextDirective.test(scanner.text);
      scanner.position = isFound ? nextDirective.lastIndex - 1 : scanner.text.length;
      scanner.trivia.push({ kind: 'disabledText', start, end: scanner.position });
      if (isFound) this.#scanDirective();
    }
  }

  finish(): void {
    for (const { start, end } of this.#open) {
      this.#scanner.diagnostics.push(diagnosticAt({ start, end }, syntaxErrors.unclosedIf()));
    }
  }

  #scanDirective(): void {
    const scanner = this.#scanner;
    const start = scanner.position;
    const [, name = '', rest = ''] = /^#\s*(!|:?\w*)\s*(.*)/.exec(scanner.restOfLine()) ?? [];
    const argument = rest.replace(/\/\/.*/, '').trim();
    scanner.trivia.push({ kind: 'directive', start, end: scanner.position });
    const current = this.#open.at(-1);
    if (name === 'if') {
      const isActive = this.#isActive && this.#test(argument, start);
      this.#open.push({
        start,
        end: scanner.position,
        isActive,
        isDecided: isActive || !this.#isActive,
      });
    } else if (name === 'elif' || name === 'else' || name === 'endif') {
      if (!current) scanner.report(start, syntaxErrors.unexpectedDirective());
      else if (name === 'endif') this.#open.pop();
      else {
        current.isActive = !current.isDecided && (name === 'else' || this.#test(argument, start));
        current.isDecided ||= current.isActive;
      }
    } else if (!this.#isActive || withoutEffect.has(name)) return;
    else if (name === 'define' || name === 'undef') this.#symbols.set(argument, name === 'define');
    else if (name === 'error') scanner.report(start, syntaxErrors.errorDirective(rest));
    else if (name === 'warning') scanner.report(start, syntaxErrors.warningDirective(rest));
    else if (name === 'r' || name === 'load' || name.startsWith(':')) {
      scanner.report(start, unsupported('NuGet packages and other references'));
    } else scanner.report(start, syntaxErrors.unknownDirective());
  }

  #test(condition: string, start: number): boolean {
    const value = evaluate(condition, name => this.#symbols.get(name) ?? predefined.test(name));
    if (value === undefined) this.#scanner.report(start, syntaxErrors.badCondition());
    return value ?? false;
  }
}

const precedences = new Map([
  ['||', 1],
  ['&&', 2],
  ['==', 3],
  ['!=', 3],
]);

function evaluate(condition: string, isDefined: (name: string) => boolean): boolean | undefined {
  const words: string[] = condition.match(/\w+|&&|\|\||[=!]=|\S/g) ?? [];
  if (words.length > maxNesting) return undefined;
  let isValid = true;

  function operand(): boolean {
    const word = words.shift() ?? '';
    if (word === '!') return !operand();
    const value = word === '(' ? binary(1) : isDefined(word);
    if (word === '(' ? words.shift() !== ')' : !/^\w/.test(word)) isValid = false;
    return value;
  }

  function binary(least: number): boolean {
    let left = operand();
    for (let precedence; (precedence = precedences.get(words[0]) ?? 0) >= least;) {
      const operator = words.shift();
      const right = binary(precedence + 1);
      if (operator === '||') left ||= right;
      else if (operator === '&&') left &&= right;
      else left = (left === right) === (operator === '==');
    }
    return left;
  }

  const value = binary(1);
  return isValid && words.length === 0 ? value : undefined;
}
