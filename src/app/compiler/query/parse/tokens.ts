import type { Word } from '../syntax.ts';

const KINDS = ['end', 'word', 'literal', 'open', 'close', 'punctuation'] as const;

export interface Token extends Word {
  /** A literal's `text` is a quote, or a backtick for a template. One with holes is a bracket. */
  kind: (typeof KINDS)[number];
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

const [START, END, PARTNER, PARENT, KIND, FLAGS, WIDTH] = [0, 1, 2, 3, 4, 5, 6];
const [STARTS_LINE, ENDS_OPERAND, IS_OBJECT] = [1, 2, 4];

/**
 * The tokens of a text, packed into numbers. Kept as objects, they cost the garbage collector more
 * time than all of the translation takes.
 */
export class Tokens {
  readonly #texts: string[] = [];
  #rows: Int32Array;

  constructor(expectedCount: number) {
    this.#rows = new Int32Array(WIDTH * Math.ceil(expectedCount + 1));
  }

  get length(): number {
    return this.#texts.length;
  }

  add(token: Token): void {
    const row = this.length * WIDTH;
    if (row === this.#rows.length) {
      const full = this.#rows;
      this.#rows = new Int32Array(row * 2);
      this.#rows.set(full);
    }
    const rows = this.#rows;
    rows[row + START] = token.start;
    rows[row + END] = token.end;
    rows[row + PARTNER] = token.partner;
    rows[row + PARENT] = token.parent;
    rows[row + KIND] = KINDS.indexOf(token.kind);
    rows[row + FLAGS] =
      (token.startsLine ? STARTS_LINE : 0) |
      (token.endsOperand ? ENDS_OPERAND : 0) |
      (token.isObject ? IS_OBJECT : 0);
    this.#texts.push(token.text);
  }

  pair(open: number, close: number): void {
    this.#rows[open * WIDTH + PARTNER] = close;
    this.#rows[close * WIDTH + PARTNER] = open;
  }

  /** Any index outside the text gives the last token, `end`, so lookahead needs no checks. */
  get(index: number): Token {
    const at = index >= 0 && index < this.length ? index : this.length - 1;
    const rows = this.#rows;
    const row = at * WIDTH;
    const flags = rows[row + FLAGS];
    return {
      kind: KINDS[rows[row + KIND]],
      text: this.#texts[at],
      start: rows[row + START],
      end: rows[row + END],
      startsLine: (flags & STARTS_LINE) !== 0,
      partner: rows[row + PARTNER],
      parent: rows[row + PARENT],
      endsOperand: (flags & ENDS_OPERAND) !== 0,
      isObject: (flags & IS_OBJECT) !== 0,
    };
  }

  /** Empty outside the text. */
  text(index: number): string {
    return index >= 0 && index < this.length ? this.#texts[index] : '';
  }

  /** 0 outside the text. */
  end(index: number): number {
    return index >= 0 && index < this.length ? this.#rows[index * WIDTH + END] : 0;
  }

  /** Whether the token is the name in `a.name`. */
  isMember(index: number): boolean {
    const before = this.text(index - 1);
    return before === '.' || before === '?.';
  }
}
