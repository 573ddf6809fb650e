import { contextualKeywordsOf } from '../../syntax/contextual-keywords.ts';
import { typeKeywords } from '../../syntax/keywords.ts';
import type { Outline, SyntaxNode } from '../../syntax/outline.ts';
import { tokenBefore, tokenFrom, tokenIndexFrom } from '../../syntax/token-search.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import type { Piece } from './pieces.ts';

const tightBefore = new Set([',', ';', ')', ']', '.', '::', '?', ':', '<', '>']);
const tightAfter = new Set(['(', '[', '.', '::', '<']);
const calledKeywords = new Set([
  ...typeKeywords,
  ...'base checked default new sizeof this typeof unchecked'.split(' '),
]);

/** Says whether a space parts two tokens on a line. The tree tells `a < b` from `List<b>`. */
export class Spaces {
  readonly #syntax: SyntaxTree;
  /** By the position of the token after the gap. */
  readonly #decided = new Map<number, boolean>();

  constructor(syntax: SyntaxTree, outline: Outline) {
    this.#syntax = syntax;
    for (const { text, end } of contextualKeywordsOf(syntax, outline)) {
      const next = tokenFrom(syntax.tokens, end);
      const isCalled = text === 'nameof' || text === 'extension';
      if (!isCalled && (next.text === '(' || next.text === '[')) this.#set(end, true);
    }
    for (const node of outline.nodes) this.#decide(node);
  }

  between(last: Piece, next: Piece): boolean {
    if (!last.isCode || !next.isCode) return next.gap !== '' || next.kind === 'lineComment';
    // Joined, `- -x` would be another operator.
    if (/^[-+]$/.test(last.text) && next.text.startsWith(last.text)) return true;
    const decided = this.#decided.get(next.start);
    if (decided !== undefined) return decided;
    if (tightBefore.has(next.text) || tightAfter.has(last.text)) return false;
    if (next.text !== '(' && next.text !== '[') return true;
    if (last.kind === 'identifier' || last.text === '>' || calledKeywords.has(last.text))
      return false;
    return next.text === '(' || ![']', ')', '?'].includes(last.text);
  }

  #set(position: number, hasSpace: boolean): void {
    this.#decided.set(tokenFrom(this.#syntax.tokens, position).start, hasSpace);
  }

  /** The operator between two places may be several tokens, as `>>=` is. */
  #operator(start: number, end: number, hasSpaceBefore = true): void {
    const { tokens } = this.#syntax;
    const [first, last] = [tokenIndexFrom(tokens, start), tokenIndexFrom(tokens, end)];
    if (hasSpaceBefore) this.#set(start, true);
    for (let index = first + 1; index <= last; index++)
      this.#set(tokens[index].start, index === last);
  }

  #colonBefore(position: number): void {
    const colon = tokenBefore(this.#syntax.tokens, position);
    this.#set(colon?.text === ':' ? colon.start : position, true);
  }

  #decide(node: SyntaxNode): void {
    if ('constraints' in node) for (const { name } of node.constraints) this.#set(name.end, true);
    switch (node.kind) {
      case 'binary':
        return this.#operator(node.left.end, node.right.start);
      case 'assignment':
        return this.#operator(node.target.end, node.value.start);
      case 'conditional':
        this.#operator(node.condition.end, node.whenTrue.start);
        return this.#operator(node.whenTrue.end, node.whenFalse.start);
      case 'relationalPattern': {
        const last = tokenBefore(this.#syntax.tokens, node.start);
        return this.#operator(node.start, node.value.start, !tightAfter.has(last?.text ?? ''));
      }
      case 'unary':
      case 'fromEnd':
      case 'cast':
        return this.#set(node.operand.start, false);
      case 'increment':
        return this.#set(node.isPrefix ? node.operand.start : node.operand.end, false);
      case 'nullForgiving':
        return this.#set(node.operand.end, false);
      case 'range':
        if (node.from) this.#set(node.from.end, false);
        return node.to && this.#set(node.to.start, false);
      case 'invocation':
      case 'elementAccess':
        return this.#set(node.arguments.start, false);
      case 'type':
        return node.baseTypes[0] && this.#colonBefore(node.baseTypes[0].start);
      case 'constructor':
        return node.initializer && this.#colonBefore(node.initializer.start);
      case 'method':
        if (node.form !== 'operator') return;
        this.#operator(node.name.start, node.name.end);
        return this.#set(node.name.end, false);
      default:
    }
  }
}
