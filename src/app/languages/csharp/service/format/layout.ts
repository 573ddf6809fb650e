import type { Outline } from '../../syntax/outline.ts';
import { tokenBefore } from '../../syntax/token-search.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';

/** If a token starts a line, it is indented from the line, or from the column, of an earlier one. */
export interface Anchor {
  readonly position: number;
  readonly levels: number;
  readonly isColumn?: boolean;
}

/** Places that all start a line if one of them does, or if the span is too long for its line. */
export interface Group extends Span {
  readonly points: readonly number[];
  /** Any line break inside it breaks it. */
  readonly isBraces?: boolean;
}

/** Where lines start and what they are indented from, by the positions of tokens. */
export class Layout {
  readonly breaks = new Set<number>();
  readonly anchors = new Map<number, Anchor>();
  /** Where statements, members and clauses start. Their later lines are indented from there. */
  readonly items = new Set<number>();
  /** The opening braces between which a comma starts no item. */
  readonly blocks = new Set<number>();
  /** By their start, the outermost first. */
  readonly groups = new Map<number, Group[]>();
  readonly syntax: SyntaxTree;
  readonly outline: Outline;
  readonly #openingBraces = new Map<number, number>();

  constructor(syntax: SyntaxTree, outline: Outline) {
    this.syntax = syntax;
    this.outline = outline;
    const open: number[] = [];
    for (const { text, start } of syntax.tokens) {
      if (text === '{') open.push(start);
      if (text === '}') this.#openingBraces.set(start, open.pop() ?? 0);
    }
  }

  addLines(items: readonly Span[]): void {
    for (const { start } of items) {
      this.items.add(start);
      this.breaks.add(start);
    }
  }

  addGroup(group: Group): void {
    this.groups.set(group.start, [...(this.groups.get(group.start) ?? []), group]);
  }

  /** The braces that end `span`. Those of a `block` always have their own lines, unless it is empty. */
  addBraces(
    owner: Span,
    span: Span,
    contents: readonly Span[],
    style: 'block' | 'list' | 'values',
  ): void {
    const { tokens } = this.syntax;
    const last = tokenBefore(tokens, span.end);
    const close = (last?.text === ';' ? tokenBefore(tokens, last.start) : last)?.start ?? 0;
    const open = this.#openingBraces.get(close);
    if (open === undefined || open < owner.start) return;
    if (open !== owner.start && !this.anchors.has(open))
      this.anchors.set(open, { position: owner.start, levels: 0 });
    const starts = contents.map(({ start }) => start);
    for (const start of starts) this.items.add(start);
    if (style === 'block') this.blocks.add(open);
    const points = [open, ...(style === 'values' ? starts.slice(0, 1) : starts), close];
    if (style === 'block' && contents.length > 0)
      for (const point of points) this.breaks.add(point);
    else this.addGroup({ start: open, end: close + 1, points, isBraces: true });
  }
}
