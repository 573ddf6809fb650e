import type { Expression, NameExpression, QueryExpression, SyntaxTree } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import { chainOf, type Holders, type MethodCall, type Writer } from './chain.ts';
import { type Comment, layOut } from './lay-out.ts';
import { type Found, findQueriesAndNames } from './search.ts';

const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** Copies a snippet, with method calls in the place of its queries. */
export class Rewriter implements Writer {
  /** Every call that was written. */
  readonly calls: MethodCall[] = [];
  readonly #tree: SyntaxTree;
  readonly #words: Set<unknown>;
  /** The expressions that were copied for the query at hand, each with its comments. */
  #copied: Span[] = [];
  /** White space cannot be changed around a string that may have lines of its own. */
  #keepsIndents = false;

  constructor(tree: SyntaxTree) {
    this.#tree = tree;
    this.#words = new Set(tree.tokens.map(({ value }) => value));
  }

  snippet(): string {
    const { text, files } = this.#tree;
    return this.#copy({ start: 0, end: text.length }, findQueriesAndNames(files, new Map()));
  }

  textOf({ start, end }: Span): string {
    return this.#tree.text.slice(start, end);
  }

  /** Its later lines lose the indentation of its first. */
  expression(node: Expression, holders: Holders): string {
    this.#copied.push(node);
    const text = this.#copy(node, findQueriesAndNames(node, holders));
    if (this.#keepsIndents) return text;
    const { length } = this.#indentAt(node.start);
    return text.replace(/\n[ \t]*/g, lineStart => `\n${lineStart.slice(1 + length)}`);
  }

  unusedName(holders: Holders): string {
    const taken = new Set(holders.values());
    for (let number = 1; ; number++) {
      const name = number === 1 ? 'row' : `row${number}`;
      if (!this.#words.has(name) && !taken.has(name)) return name;
    }
  }

  #copy({ start, end }: Span, found: Found[]): string {
    let [text, position] = ['', start];
    for (const { node, holders, brackets } of found) {
      const replaced = brackets && this.#holdsOnly(brackets, node) ? brackets : node;
      text += this.textOf({ start: position, end: replaced.start });
      text += node.kind === 'query' ? this.#query(node, holders) : this.#variable(node, holders);
      position = replaced.end;
    }
    return text + this.textOf({ start: position, end });
  }

  /** A chain needs no brackets, unless they hold a comment or part it from a word. */
  #holdsOnly(brackets: Span, query: Span): boolean {
    const before = this.textOf({ start: Math.max(0, brackets.start - 1), end: query.start });
    const after = this.textOf({ start: query.end, end: brackets.end });
    return /^\W?\(\s*\)$/.test(before + after);
  }

  #variable(node: NameExpression, holders: Holders): string {
    return `${holders.get(node.name.text)}.${this.textOf(node)}`;
  }

  #query(query: QueryExpression, holders: Holders): string {
    const outer = { copied: this.#copied, keepsIndents: this.#keepsIndents };
    const original = this.textOf(query);
    const keepsIndents = (this.#keepsIndents ||= /@\$?"|"""/.test(original));
    this.#copied = [];
    const chain = chainOf(query, holders, this);
    const text = layOut(chain, {
      indent: this.#indentAt(query.start),
      column: this.#lineBefore(query.start).length,
      wasOneLine: !original.includes('\n'),
      comments: this.#commentsIn(query),
      indented: (code, indent) =>
        keepsIndents ? code : code.replace(/\n(?!\r?\n)/g, `\n${indent}`),
    });
    this.calls.push(...chain.calls);
    this.#copied = outer.copied;
    this.#keepsIndents = outer.keepsIndents;
    return text;
  }

  #commentsIn(query: Span): Comment[] {
    return this.#tree.trivia
      .filter(trivia => trivia.kind.endsWith('Comment') && contains(query, trivia))
      .filter(comment => !this.#copied.some(span => contains(span, comment)))
      .map(({ start, end }) => ({
        start,
        end,
        text: this.textOf({ start, end }).trimEnd(),
        isTrailing: this.#lineBefore(start).trim() !== '',
      }));
  }

  #lineBefore(position: number): string {
    const { text } = this.#tree;
    return text.slice(text.lastIndexOf('\n', position) + 1, position);
  }

  #indentAt(position: number): string {
    return this.#lineBefore(position).replace(/\S[^]*/, '');
  }
}
