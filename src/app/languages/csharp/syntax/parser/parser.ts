import { type Diagnostic, diagnosticAt, type Problem } from '../../diagnostics/diagnostic.ts';
import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import type { Span } from '../../text/span.ts';
import { queryKeywords } from '../keywords.ts';
import { maxNesting, NestingError } from '../lexer/scanner.ts';
import type { Block, Expression, Identifier, Statement, Token } from '../tree.ts';

/** The rules that recur. They are reached through the parser so that their files form no cycle. */
export interface Grammar {
  expression(parser: Parser): Expression;
  /** An expression with only those operators that bind at least as tightly as the given one. */
  operand(parser: Parser, loosest: '??' | '|' | '<<'): Expression;
  statement(parser: Parser): Statement;
  block(parser: Parser): Block;
}

/** An error this near to the one before is taken for its consequence. */
const quietTokens = 3;

/** The place in the tokens, with the small steps that every rule takes. */
export class Parser {
  readonly tokens: readonly Token[];
  readonly grammar: Grammar;
  readonly diagnostics: Diagnostic[] = [];
  /** For each opening bracket, the index of its partner, or 0. */
  readonly partners: Int32Array;
  /** What `skipType` found at each index, so that looking ahead stays linear. */
  readonly typeEnds: Int32Array;
  readonly hasUnclosedBrace: boolean;
  index = 0;
  token: Token;
  /** Inside a query, words such as `where` are not names. */
  openQueries = 0;
  openConditionals = 0;
  #depth = 0;
  #lastErrorIndex = -Infinity;

  constructor(tokens: readonly Token[], grammar: Grammar) {
    this.tokens = tokens;
    this.grammar = grammar;
    this.token = tokens[0];
    this.partners = pairBrackets(tokens);
    this.hasUnclosedBrace = tokens.some(
      ({ text }, index) => text === '{' && this.partners[index] === 0,
    );
    this.typeEnds = new Int32Array(tokens.length);
  }

  /** Where the last consumed token ends. */
  get end(): number {
    return this.index > 0 ? this.tokens[this.index - 1].end : 0;
  }

  get isAtEnd(): boolean {
    return this.token.kind === 'endOfFile';
  }

  get isRecovering(): boolean {
    return this.index - this.#lastErrorIndex < quietTokens;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  textAt(index: number): string {
    return this.tokenAt(index).text;
  }

  peek(offset = 1): Token {
    return this.tokenAt(this.index + offset);
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== 'endOfFile') this.token = this.tokens[++this.index];
    return token;
  }

  skipTo(index: number): void {
    this.index = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.index];
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): boolean {
    if (this.accept(text)) return true;
    this.reportMissing(syntaxErrors.expected(text));
    return false;
  }

  /** Consumes the partner of the bracket at `open`, passing over whatever is in the way. */
  close(open: number, text: string): void {
    if (!this.expect(text) && this.partners[open] > this.index)
      this.skipTo(this.partners[open] + 1);
  }

  isNameAt(index: number): boolean {
    const { kind, text } = this.tokenAt(index);
    return kind === 'identifier' && !(this.openQueries > 0 && queryKeywords.has(text));
  }

  name(): Identifier {
    const { token } = this;
    if (this.isNameAt(this.index)) {
      this.next();
      return { text: token.value as string, start: token.start, end: token.end };
    }
    if (
      token.kind === 'keyword' &&
      !token.startsLine &&
      ['=', ';', ',', ')'].includes(this.peek().text)
    ) {
      this.report(this.next(), syntaxErrors.keywordAsName(token.text));
    }
    return this.missingName();
  }

  missingName(): Identifier {
    this.reportMissing(syntaxErrors.expectedName());
    return { text: '', start: this.end, end: this.end };
  }

  /** Items between commas and brackets. It must start at the opening bracket. */
  list<T>(open: string, close: string, parseItem: () => T): T[] {
    const openIndex = this.index;
    const items: T[] = [];
    if (!this.expect(open)) return items;
    const allowsTrailingComma = close === '}' || close === ']';
    if (!this.at(close)) {
      do items.push(parseItem());
      while (this.#acceptComma(openIndex) && !(allowsTrailingComma && this.at(close)));
    }
    this.close(openIndex, close);
    return items;
  }

  #acceptComma(open: number): boolean {
    if (this.accept(',')) return true;
    const startsItem =
      this.token.kind === 'identifier' || this.token.kind === 'literal' || this.at('new');
    if (startsItem && this.partners[open] > this.index)
      this.reportMissing(syntaxErrors.expected(','));
    return false;
  }

  separated<T>(parseItem: () => T): T[] {
    const items = [parseItem()];
    while (this.accept(',')) items.push(parseItem());
    return items;
  }

  report(span: Span, problem: Problem): void {
    if (!this.isRecovering) this.diagnostics.push(diagnosticAt(span, problem));
    this.#lastErrorIndex = this.index;
  }

  /** Marks the token after which something is missing. */
  reportMissing(problem: Problem): void {
    this.report(this.tokens[Math.max(0, this.index - 1)], problem);
  }

  enter(levels = 1): void {
    this.#depth += levels;
    if (this.#depth > maxNesting) throw new NestingError(this.token.start);
  }

  leave<T>(result: T, levels = 1): T {
    this.#depth -= levels;
    return result;
  }
}

const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

function pairBrackets(tokens: readonly Token[]): Int32Array {
  const partners = new Int32Array(tokens.length);
  const open: number[] = [];
  const innermost = (): string | undefined => tokens[open[open.length - 1]]?.text;
  tokens.forEach(({ kind, text }, index) => {
    if (kind !== 'punctuation') return;
    if (text === '(' || text === '[' || text === '{') open.push(index);
    // A brace outranks the other brackets, so one that was left open spoils only its own block.
    if (text === '}') while (open.length > 0 && innermost() !== '{') open.pop();
    if (openers.has(text) && openers.get(text) === innermost()) partners[open.pop() ?? 0] = index;
  });
  return partners;
}
