import { messages } from '../messages.ts';
import { LimitError, type Keyword, type Query, type QueryError, type Span } from '../syntax.ts';
import type { Token, Tokens } from './tokens.ts';

export const maxDepth = 100;

/** A place in the tokens, and what has been noted on the way there. */
export class Parser {
  readonly source: string;
  readonly tokens: Tokens;
  /** Passed in, because clauses and expressions hold each other, and an import would be a cycle. */
  readonly parseQuery: () => Query;
  readonly errors: QueryError[] = [];
  readonly keywords: Span[] = [];
  /** The names of the range variables so far. One called `group` is not a keyword. */
  readonly variables = new Set<string>();
  /** What could come next at the end of the text. Completion offers it. */
  readonly wanted: string[] = [];
  /** Set when something that must come is missing at the end, so that nothing else is wanted. */
  isCutShort = false;
  index = 0;
  #depth = 0;
  #token: Token;
  #tokenIndex = 0;

  constructor(source: string, tokens: Tokens, parseQuery: (parser: Parser) => Query) {
    this.source = source;
    this.tokens = tokens;
    this.#token = tokens.get(0);
    this.parseQuery = () => this.nested(() => parseQuery(this));
  }

  get token(): Token {
    if (this.#tokenIndex !== this.index) {
      this.#token = this.tokens.get(this.index);
      this.#tokenIndex = this.index;
    }
    return this.#token;
  }

  get previous(): Token {
    return this.tokens.get(this.index - 1);
  }

  get previousEnd(): number {
    return this.tokens.end(this.index - 1);
  }

  /** Takes the current token as a keyword, whatever it says. */
  takeKeyword(): Keyword {
    const { kind, text, start, end } = this.token;
    const leadStart = this.previousEnd;
    if (kind === 'word') this.keywords.push({ start, end });
    this.index++;
    return { text, start, end, leadStart };
  }

  accept(text: string): Keyword | undefined {
    if (this.token.text === text) return this.takeKeyword();
    this.want(text);
    return undefined;
  }

  want(what: string): void {
    if (this.token.kind === 'end' && !this.isCutShort) this.wanted.push(what);
  }

  report(message: string, { start, end }: Span): void {
    this.errors.push({ message, start, end });
  }

  /** Reports that something is missing here, unless that only follows from the last error. */
  reportMissing(message: string, span: Span = this.previous): void {
    const last = this.errors.at(-1);
    if (!last || last.end < this.previousEnd) this.report(message, span);
    if (this.token.kind === 'end') this.isCutShort = true;
  }

  nested<T>(parse: () => T): T {
    if (++this.#depth > maxDepth) throw new LimitError(messages.tooDeep(maxDepth), this.token);
    const result = parse();
    this.#depth--;
    return result;
  }
}
