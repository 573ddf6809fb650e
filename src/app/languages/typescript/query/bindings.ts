import type { Tokens } from './parse/tokens.ts';
import type { Span, TokenRange } from './syntax.ts';

const declaringWords = new Set(['const', 'let', 'var', 'function', 'class', 'enum', 'import']);

/**
 * Where TypeScript's own declarations and parameters may be in scope, judged from tokens alone.
 * It errs towards "declared", so that a correct program is never refused.
 */
export class Bindings {
  readonly #tokens: Tokens;
  readonly #scopes = new Map<string, TokenRange[]>();

  constructor(tokens: Tokens, queryKeywords: readonly Span[]) {
    this.#tokens = tokens;
    const keywordStarts = new Set(queryKeywords.map(keyword => keyword.start));
    for (let index = 0; index < tokens.length - 1; index++) {
      const token = tokens.get(index);
      const before = tokens.get(index - 1);
      const isDeclared = declaringWords.has(before.text) && !keywordStarts.has(before.start);
      if (isDeclared || (before.text === ',' && tokens.text(index + 1) === '=')) {
        this.#bind(index, this.#blockAround(index));
      }
      const scope = this.#scopeOfParameters(index);
      if (scope && (token.kind === 'word' || token.text === '(')) this.#bind(index, scope);
    }
  }

  has(name: string, index: number): boolean {
    const scopes = this.#scopes.get(name) ?? [];
    return scopes.some(scope => scope.firstToken <= index && index < scope.endToken);
  }

  /** Binds a name, or every name in a pair of brackets. */
  #bind(first: number, scope: TokenRange): void {
    const last = Math.max(first, this.#tokens.get(first).partner);
    for (let index = first; index <= last; index++) {
      const { kind, text, partner } = this.#tokens.get(index);
      // Parentheses in a list of parameters hold a default value or a type.
      if (text === '(' && index > first) index = Math.max(index, partner);
      if (kind !== 'word' || this.#tokens.isMember(index)) continue;
      const scopes = this.#scopes.get(text) ?? [];
      if (scopes.push(scope) === 1) this.#scopes.set(text, scopes);
    }
  }

  #blockAround(index: number): TokenRange {
    let holder = this.#tokens.get(index).parent;
    // What the heading of a `for` declares reaches into its body.
    if (this.#tokens.text(holder) === '(') holder = this.#tokens.get(holder).parent;
    return { firstToken: holder, endToken: this.#endOf(holder) };
  }

  #endOf(open: number): number {
    const partner = this.#tokens.get(open).partner;
    return partner < 0 ? this.#tokens.length : partner;
  }

  #scopeOfParameters(first: number): TokenRange | undefined {
    const { partner, parent } = this.#tokens.get(first);
    const after = Math.max(first, partner) + 1;
    const { text } = this.#tokens.get(after);
    if (text === '=>' || (partner > first && text === ':')) {
      return { firstToken: first, endToken: this.#endOf(parent) };
    }
    return partner > first && text === '{'
      ? { firstToken: first, endToken: this.#endOf(after) }
      : undefined;
  }
}
