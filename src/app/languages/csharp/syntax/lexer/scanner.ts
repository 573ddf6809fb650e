import { type Diagnostic, diagnosticAt, type Problem } from '../../diagnostics/diagnostic.ts';
import type { ConstantValue, LiteralType, Token, TokenKind, Trivia } from '../tree.ts';

export const maxNesting = 200;

/** Ends parsing, because deeper code would overflow the stack of this or a later stage. */
export class NestingError extends Error {
  readonly position: number;

  constructor(position: number) {
    super('The code is nested too deeply.');
    this.position = position;
  }
}

/** The lexer's place in the text, and what it has found so far. */
export class Scanner {
  readonly text: string;
  readonly tokens: Token[] = [];
  readonly trivia: Trivia[] = [];
  readonly diagnostics: Diagnostic[] = [];
  position = 0;
  startsLine = true;
  doc: string | undefined;
  openStrings = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Adds a token that ends at the current position. */
  add(
    kind: TokenKind,
    start: number,
    text = '',
    value: ConstantValue = null,
    literalType?: LiteralType,
  ): void {
    const { position: end, startsLine, doc } = this;
    this.tokens.push({ kind, start, end, text, value, literalType, startsLine, doc });
    this.startsLine = false;
    this.doc = undefined;
  }

  /** Consumes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    const start = this.position;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.position = pattern.lastIndex;
    return this.text.slice(start, this.position);
  }

  restOfLine(): string {
    return this.match(/[^\r\n]*/y) ?? '';
  }

  countRun(character: string): number {
    let end = this.position;
    while (this.text[end] === character) end++;
    return end - this.position;
  }

  report(start: number, problem: Problem): void {
    this.diagnostics.push(diagnosticAt({ start, end: this.position }, problem));
  }
}
