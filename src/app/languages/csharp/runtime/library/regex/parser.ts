import { wordBoundary } from './char-classes.ts';
import { refused, Scanner } from './scanner.ts';
import { type Node, RegexOptions } from './tree.ts';

const quantifier = /[*+?]|\{(\d+)(,(\d*))?\}/y;

const optionLetters: Record<string, number> = {
  i: RegexOptions.ignoreCase,
  m: RegexOptions.multiline,
  n: RegexOptions.explicitCapture,
  s: RegexOptions.singleline,
  x: RegexOptions.ignorePatternWhitespace,
};

const anchor = (source: string): Node => ({ kind: 'anchor', source });
const char = (source: string): Node => ({ kind: 'char', source });

/** The end, or just before a line break that ends the text. */
const nearEnd = String.raw`(?=\n?$)`;

export class Parser extends Scanner {
  /** Whether any part of the pattern minds case. */
  mindsCase = false;
  #numberedCount = 0;
  readonly #names = new Set<string>();

  /** By number. .NET numbers the named groups after all the others. */
  get groupNames(): string[] {
    const numbers = Array.from({ length: this.#numberedCount + 1 }, (_, number) => String(number));
    return [...numbers, ...this.#names];
  }

  parse(): Node {
    const root = this.#readAlternation();
    if (this.take(/\)/y)) throw this.error("Too many )'s.");
    return root;
  }

  #readAlternation(): Node {
    const branches = [this.#readSequence()];
    while (this.take(/\|/y)) branches.push(this.#readSequence());
    return branches.length === 1 ? branches[0] : { kind: 'alternation', branches };
  }

  #readSequence(): Node {
    const items: Node[] = [];
    for (this.#skipComments(); !this.take(/(?=[|)]|$)/y); this.#skipComments()) {
      const letters = this.take(/\(\?([imnsx+-]+)\)/iy)?.[1];
      if (letters) this.#setOptions(letters);
      else items.push(this.#readRepeat(this.#readAtom()));
    }
    return { kind: 'sequence', items };
  }

  #skipComments(): void {
    const isSpaced = this.has('ignorePatternWhitespace');
    this.take(isSpaced ? /(?:[\t\n\f\r ]|#[^\n]*|\(\?#[^)]*\))*/y : /(?:\(\?#[^)]*\))*/y);
    if (this.take(/\(\?#[^]*/y)) throw this.error('Unterminated (?#...) comment.');
  }

  #setOptions(letters: string): void {
    let isOn = true;
    for (const letter of letters.toLowerCase()) {
      if (letter === '+' || letter === '-') isOn = letter === '+';
      else if (isOn) this.options |= optionLetters[letter];
      else this.options &= ~optionLetters[letter];
    }
  }

  #forbidQuantifier(describe: (symbol: string) => string): void {
    const found = this.take(quantifier);
    if (!found) return;
    this.position = found.index + 1;
    throw this.error(describe(found[0][0]));
  }

  #readRepeat(body: Node): Node {
    this.#skipComments();
    const found = this.take(quantifier);
    if (!found) return body;
    const [symbol, least, comma, most] = found;
    const min = least ? Number(least) : Number(symbol === '+');
    const max = symbol === '?' ? 1 : least && !comma ? min : most ? Number(most) : Infinity;
    this.#skipComments();
    const isLazy = this.take(/\?/y) !== null;
    if (min > max) throw this.error('Illegal {x,y} with x > y.');
    this.#skipComments();
    this.#forbidQuantifier(nested => `Nested quantifier '${nested}'.`);
    return { kind: 'repeat', body, min, max, isLazy };
  }

  #readAtom(): Node {
    this.#forbidQuantifier(symbol => `Quantifier '${symbol}' following nothing.`);
    this.mindsCase ||= !this.has('ignoreCase');
    const next = this.next();
    switch (next) {
      case '(':
        return this.#readGroup();
      case '[':
        return char(this.readSet());
      case '\\':
        return this.#readEscape();
      case '.':
        return char(this.has('singleline') ? '[^]' : String.raw`[^\n]`);
      case '^':
        return anchor(this.has('multiline') ? String.raw`(?<![^\n])` : '^');
      case '$':
        return anchor(this.has('multiline') ? String.raw`(?![^\n])` : nearEnd);
      default:
        return char(this.literal(next));
    }
  }

  #readEscape(): Node {
    if (this.take(/G/y)) throw refused(String.raw`\G`);
    if (this.take(/A/y)) return anchor('^');
    if (this.take(/z/y)) return anchor('$');
    if (this.take(/Z/y)) return anchor(nearEnd);
    const boundary = this.take(/[bB]/y);
    if (boundary) return anchor(wordBoundary(boundary[0] === 'B'));
    const reference = this.take(/([1-9]\d*)|k?<([\p{L}\w]+)>|k?'([\p{L}\w]+)'/uy);
    if (reference) {
      const name = reference[1] ?? reference[2] ?? reference[3];
      return {
        kind: 'backreference',
        name,
        ignoresCase: this.has('ignoreCase'),
        offset: this.position,
      };
    }
    const category = this.readCategory();
    return char(category === undefined ? this.literal(this.readEscapedChar()) : `[${category}]`);
  }

  #readGroup(): Node {
    if (!this.take(/\?(?!\))/y)) {
      if (this.has('explicitCapture')) return this.#readBody();
      return { kind: 'capture', name: String(++this.#numberedCount), body: this.#readBody() };
    }
    const letters = this.take(/([imnsx+-]*):/iy)?.[1];
    if (letters !== undefined) return this.#readBody(letters);
    if (this.take(/>/y)) return { kind: 'atomic', body: this.#readBody() };
    const look = this.take(/(<?)([=!])/y);
    if (look) {
      const [isBehind, isNegative] = [look[1] === '<', look[2] === '!'];
      return { kind: 'lookaround', isBehind, isNegative, body: this.#readBody() };
    }
    if (this.take(/\(/y)) throw refused('a conditional');
    const name = this.#readGroupName();
    this.#names.add(name);
    return { kind: 'capture', name, body: this.#readBody() };
  }

  #readGroupName(): string {
    const found = this.take(/([<'])(\d+|[\p{L}\p{Mn}\p{Nd}\p{Pc}]*)/uy);
    if (!found) this.take(/[imnsx+-]*[^]?/iy);
    if (!found || this.isAtEnd) throw this.error('Unrecognized grouping construct.');
    const [, opening, name] = found;
    if (this.take(/-/y)) throw refused('a balancing group');
    if (name === '' || !this.take(opening === '<' ? />/y : /'/y)) {
      throw this.error('Invalid group name: Group names must begin with a word character.');
    }
    if (/^\d/.test(name)) throw refused('a group that is given a number');
    return name;
  }

  /** Options that are set inside a group end with it. */
  #readBody(letters = ''): Node {
    const outerOptions = this.options;
    this.#setOptions(letters);
    const body = this.#readAlternation();
    if (!this.take(/\)/y)) throw this.error("Not enough )'s.");
    this.options = outerOptions;
    return body;
  }
}
