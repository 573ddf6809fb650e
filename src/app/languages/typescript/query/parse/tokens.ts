import type { Word } from '../syntax.ts';

const kinds = ['end', 'word', 'literal', 'open', 'close', 'punctuation'] as const;

export interface Token extends Word {
  /** A literal's `text` is a quote, or a backtick for a template. One with holes is a bracket. */
  kind: (typeof kinds)[number];
  startsLine: boolean;
  /** The index of the matching bracket, or -1. */
  partner: number;
  /** The index of the bracket that holds this token, or -1. */
  parent: number;
  /** Whether an operator could come next. It tells a division from a regular expression. */
  endsOperand: boolean;
  /** For `{`: whether it starts an object and not a block. */
  isObject: boolean;
}

const [start, endOfSequence, partner, parent, kind, flagBits, width] = [0, 1, 2, 3, 4, 5, 6];
const [startsLine, endsOperand, isObject] = [1, 2, 4];

/**
 * The tokens of a text, packed into numbers. Kept as objects, they cost the garbage collector more
 * time than all of the translation takes.
 */
export class Tokens {
  readonly #texts: string[] = [];
  #rows: Int32Array;

  constructor(expectedCount: number) {
    this.#rows = new Int32Array(width * Math.ceil(expectedCount + 1));
  }

  get length(): number {
    return this.#texts.length;
  }

  add(token: Token): void {
    const row = this.length * width;
    if (row === this.#rows.length) {
      const full = this.#rows;
      this.#rows = new Int32Array(row * 2);
      this.#rows.set(full);
    }
    const rows = this.#rows;
    rows[row + start] = token.start;
    rows[row + endOfSequence] = token.end;
    rows[row + partner] = token.partner;
    rows[row + parent] = token.parent;
    rows[row + kind] = kinds.indexOf(token.kind);
    rows[row + flagBits] =
      (token.startsLine ? startsLine : 0) |
      (token.endsOperand ? endsOperand : 0) |
      (token.isObject ? isObject : 0);
    this.#texts.push(token.text);
  }

  pair(open: number, close: number): void {
    this.#rows[open * width + partner] = close;
    this.#rows[close * width + partner] = open;
  }

  /** Any index outside the text gives the last token, `end`, so lookahead needs no checks. */
  get(index: number): Token {
    const at = index >= 0 && index < this.length ? index : this.length - 1;
    const rows = this.#rows;
    const row = at * width;
    const flags = rows[row + flagBits];
    return {
      kind: kinds[rows[row + kind]],
      text: this.#texts[at],
      start: rows[row + start],
      end: rows[row + endOfSequence],
      startsLine: (flags & startsLine) !== 0,
      partner: rows[row + partner],
      parent: rows[row + parent],
      endsOperand: (flags & endsOperand) !== 0,
      isObject: (flags & isObject) !== 0,
    };
  }

  /** Empty outside the text. */
  text(index: number): string {
    return index >= 0 && index < this.length ? this.#texts[index] : '';
  }

  /** 0 outside the text. */
  end(index: number): number {
    return index >= 0 && index < this.length ? this.#rows[index * width + endOfSequence] : 0;
  }

  /** Whether the token is the name in `a.name`. */
  isMember(index: number): boolean {
    const before = this.text(index - 1);
    return before === '.' || before === '?.';
  }
}
