import { messages } from '../messages.ts';
import type { Expression, Word } from '../syntax.ts';
import { skipTypeArguments, startsQuery } from './lookahead.ts';
import type { Parser } from './parser.ts';
import type { Token, Tokens } from './tokens.ts';

export interface Context {
  /** The expression that is being read; rewrites and awaits are noted on it. */
  expression: Expression;
  /** Whether an `await` here belongs to an async function inside the expression. */
  inAsyncFunction: boolean;
}

export function readNestedQuery(parser: Parser, context: Context): void {
  const query = parser.parseQuery();
  context.expression.rewrites.push(query);
  // The first sequence and those of joins are evaluated where the query stands.
  const ranges = [query.head, ...query.clauses.filter(clause => clause.kind === 'join')];
  if (ranges.some(({ range }) => range.source.awaits)) noteWord('await', context);
}

export function noteWord(text: string, context: Context): void {
  if (text === 'async') context.inAsyncFunction = true;
  if (text === 'await' && !context.inAsyncFunction) context.expression.awaits = true;
}

/** Reads C#'s `new { … }`, if that is what comes. */
export function readAnonymousObject(parser: Parser, context: Context): boolean {
  const { token } = parser;
  const next = parser.tokens.get(parser.index + 1);
  if (token.text !== 'new' || next.text !== '{' || parser.tokens.isMember(parser.index))
    return false;
  const { start } = token;
  const end = parser.source[token.end] === ' ' ? token.end + 1 : token.end;
  // Straight after an arrow, a bare `{` would open a block.
  const isBody = parser.previous.text === '=>';
  const { rewrites } = context.expression;
  rewrites.push({ kind: 'replacement', start, end, text: isBody ? '(' : '' });
  parser.index++;
  if (next.partner < 0) return true;
  readBrackets(parser, context, 'anonymous');
  const { end: after } = parser.previous;
  if (isBody) rewrites.push({ kind: 'replacement', start: after, end: after, text: ')' });
  return true;
}

/**
 * Reads a pair of brackets. No clause can end inside them, so they are only searched for what must
 * be rewritten. An `anonymous` object is surely no pattern, and may say `name = value` as C# does.
 */
export function readBrackets(parser: Parser, outer: Context, form?: 'anonymous'): void {
  const { partner: close, isObject } = parser.token;
  const context = { expression: outer.expression, inAsyncFunction: outer.inAsyncFunction };
  const members = isObject || form ? new Members(parser, context.expression, form) : undefined;
  parser.nested(() => {
    parser.index++;
    members?.begin();
    while (parser.index < close) {
      if (parser.token.text === ',') {
        parser.index++;
        context.inAsyncFunction = outer.inAsyncFunction;
        members?.begin();
      } else readItem(parser, context);
    }
    parser.index = close + 1;
  });
}

function readItem(parser: Parser, context: Context): void {
  const { tokens, index, token } = parser;
  if (token.kind === 'open' && token.partner >= 0) return readBrackets(parser, context);
  if (startsQuery(tokens, index)) return readNestedQuery(parser, context);
  if (readAnonymousObject(parser, context)) return;
  if (token.kind === 'word' && !tokens.isMember(index)) noteWord(token.text, context);
  parser.index = Math.max(index + 1, token.text === '<' ? skipTypeArguments(tokens, index) : -1);
}

/** Names the members of one object literal. */
class Members {
  readonly #parser: Parser;
  readonly #expression: Expression;
  readonly #isAnonymous: boolean;
  /** For each name so far, whether it was implied. */
  readonly #names = new Map<string, boolean>();

  constructor(parser: Parser, expression: Expression, form: 'anonymous' | undefined) {
    this.#parser = parser;
    this.#expression = expression;
    this.#isAnonymous = form === 'anonymous';
  }

  /** Looks at the member that starts at the parser's place. */
  begin(): void {
    const { tokens, index, token: first } = this.#parser;
    if (first.kind !== 'word') return;
    const second = tokens.get(index + 1);
    if (second.text === '=' && this.#isAnonymous) {
      const start = second.start === first.end + 1 ? first.end : second.start;
      this.#expression.rewrites.push({ kind: 'replacement', start, end: second.end, text: ':' });
      return this.#add(first, false);
    }
    if (second.text === ':' || endsMember(second)) return this.#add(first, false);

    const { end, hasDot } = skipChain(tokens, index);
    if (!hasDot) return;
    const last = tokens.get(tokens.text(end - 1) === '!' ? end - 2 : end - 1);
    const { start } = first;
    if (endsMember(tokens.get(end)) && last.kind === 'word') {
      this.#expression.rewrites.push({ kind: 'memberName', start, end: start, name: last });
      return this.#add(last, true);
    }
    // A stand-in name lets the editor understand the value all the same.
    this.#expression.rewrites.push({ kind: 'replacement', start, end: start, text: '_: ' });
    if (last.kind === 'punctuation') this.#parser.report(messages.unfinished(last.text), last);
    else this.#parser.report(messages.unnamedMember, { start, end: endOfMember(tokens, end) });
  }

  #add(name: Word, isImplied: boolean): void {
    const earlier = this.#names.get(name.text);
    if (earlier !== undefined && (earlier || isImplied)) {
      this.#parser.report(messages.duplicateMember(name.text), name);
    }
    this.#names.set(name.text, isImplied);
  }
}

function endsMember(token: Token): boolean {
  return token.text === ',' || token.text === '}';
}

function endOfMember(tokens: Tokens, from: number): number {
  let index = from;
  while (!endsMember(tokens.get(index))) index = Math.max(index, tokens.get(index).partner) + 1;
  return tokens.get(index - 1).end;
}

/** Passes over a chain such as `a.b(c)[d]!.e`. */
function skipChain(tokens: Tokens, first: number): { end: number; hasDot: boolean } {
  let hasDot = false;
  for (let end = first + 1; ; end++) {
    const { kind, text, partner } = tokens.get(end);
    if (text === '.' || text === '?.') hasDot = true;
    else if ((text === '(' || text === '[') && partner >= 0) end = partner;
    else if (text !== '!' && !(kind === 'word' && tokens.isMember(end))) return { end, hasDot };
  }
}
