import type { Outline, SyntaxNode } from '../../syntax/outline.ts';
import { tokenBefore, tokenFrom } from '../../syntax/token-search.ts';
import type {
  Block,
  Expression,
  InvocationExpression,
  QueryExpression,
  Statement,
  SyntaxTree,
} from '../../syntax/tree.ts';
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
  readonly #syntax: SyntaxTree;
  readonly #outline: Outline;
  readonly #openingBraces = new Map<number, number>();
  readonly #chained = new Set<SyntaxNode>();

  constructor(syntax: SyntaxTree, outline: Outline) {
    this.#syntax = syntax;
    this.#outline = outline;
    const open: number[] = [];
    for (const { text, start } of syntax.tokens) {
      if (text === '{') open.push(start);
      if (text === '}') this.#openingBraces.set(start, open.pop() ?? 0);
    }
    for (const node of outline.nodes) this.#add(node);
  }

  #add(node: SyntaxNode): void {
    const { tokens } = this.#syntax;
    if ('attributes' in node) this.#attributes(node, node.attributes);
    switch (node.kind) {
      case 'file':
        this.#lines([...node.usings, ...node.namespaces, ...node.types]);
        return this.#lines([
          ...node.members,
          ...node.statements,
          ...(node.result ? [node.result] : []),
        ]);
      case 'namespace': {
        const contents = [...node.usings, ...node.namespaces, ...node.types];
        const hasBraces = tokenFrom(tokens, node.path[node.path.length - 1].end).text === '{';
        return hasBraces ? this.#braces(node, node, contents, 'block') : this.#lines(contents);
      }
      case 'type':
      case 'extension':
        return this.#braces(
          node,
          node,
          node.members,
          'typeKind' in node && node.typeKind === 'enum' ? 'list' : 'block',
        );
      case 'property': {
        const last = node.accessors.at(-1);
        const close = last && tokenFrom(tokens, last.end);
        const isList = last && tokenBefore(tokens, node.accessors[0].start)?.text === '{';
        return isList && close ? this.#braces(node, close, node.accessors, 'list') : undefined;
      }
      case 'block':
        return this.#block(node);
      case 'switch':
        for (const { labels, statements, start } of node.sections) {
          this.#lines(labels);
          for (const statement of statements) this.#embedded(start, statement);
          if (statements.length > 1) this.#lines(statements);
        }
        return this.#braces(node, node, node.sections, 'block');
      case 'if':
        this.#embedded(node.start, node.whenTrue);
        return (
          node.whenFalse &&
          this.#embedded(this.#continuation(node, node.whenTrue.end), node.whenFalse)
        );
      case 'do':
        this.#continuation(node, node.body.end);
        return this.#embedded(node.start, node.body);
      case 'while':
      case 'for':
      case 'foreach':
      case 'using':
      case 'lock':
        return this.#embedded(
          node.start,
          node.body,
          node.kind === 'using' && node.body.kind === 'using',
        );
      case 'labeled':
        return this.#embedded(node.start, node.statement, true);
      case 'try':
        for (const { start } of node.catches) this.#continuation(node, start);
        if (node.finally) this.#continuation(node, (node.catches.at(-1) ?? node.body).end);
        return;
      case 'initializer':
        return this.#braces(
          this.#ownerOfBraces(node),
          node,
          node.elements,
          node.elements.every(isConstant) ? 'values' : 'list',
        );
      case 'collection':
        return void this.anchors.set(node.start, {
          position: this.#ownerOfBraces(node).start,
          levels: 0,
        });
      case 'anonymousObject':
        return this.#braces(node, node, node.members, 'list');
      case 'switchExpression':
        return this.#braces(
          { ...node, start: tokenFrom(tokens, node.operand.end).start },
          node,
          node.arms,
          'list',
        );
      case 'query':
        return this.#query(node);
      case 'invocation':
        return this.#chain(node);
      default:
    }
  }

  #lines(items: readonly Span[]): void {
    for (const { start } of items) {
      this.items.add(start);
      this.breaks.add(start);
    }
  }

  #group(group: Group): void {
    this.groups.set(group.start, [...(this.groups.get(group.start) ?? []), group]);
  }

  #attributes(owner: Span, attributes: readonly Span[]): void {
    for (const { end } of attributes) {
      const bracket = tokenFrom(this.#syntax.tokens, end);
      const next = tokenFrom(this.#syntax.tokens, bracket.end);
      if (bracket.text === ']') this.anchors.set(next.start, { position: owner.start, levels: 0 });
    }
  }

  /** An element of a list stands by itself. Other braces line up with what they belong to. */
  #ownerOfBraces(node: SyntaxNode): Span {
    const last = tokenBefore(this.#syntax.tokens, node.start);
    return last && !['{', '[', '(', ','].includes(last.text)
      ? (this.#outline.parentOf(node) ?? node)
      : node;
  }

  /** The braces that end `span`. Those of a `block` always have their own lines, unless it is empty. */
  #braces(
    owner: Span,
    span: Span,
    contents: readonly Span[],
    style: 'block' | 'list' | 'values',
  ): void {
    const { tokens } = this.#syntax;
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
    else this.#group({ start: open, end: close + 1, points, isBraces: true });
  }

  #block(block: Block): void {
    const parent = this.#outline.parentOf(block) ?? block;
    const { statements } = block;
    const isShort =
      (parent.kind === 'lambda' || parent.kind === 'accessor') &&
      statements.length === 1 &&
      this.#syntax.text[statements[0].end - 1] === ';';
    this.#braces(
      this.items.has(block.start) ? block : parent,
      block,
      statements,
      isShort ? 'list' : 'block',
    );
  }

  /** A statement under an `if` or a loop. It may stay on that line. */
  #embedded(position: number, statement: Statement, isLevel = false): void {
    this.items.add(statement.start);
    this.anchors.set(statement.start, {
      position,
      levels: isLevel || statement.kind === 'block' ? 0 : 1,
    });
  }

  /** `else`, `catch`, `finally`, or the `while` of a `do`. */
  #continuation(owner: Span, position: number): number {
    const keyword = tokenFrom(this.#syntax.tokens, position);
    this.#lines([keyword]);
    this.anchors.set(keyword.start, { position: owner.start, levels: 0 });
    return keyword.start;
  }

  #query(query: QueryExpression): void {
    for (const { start } of query.clauses) {
      this.items.add(start);
      this.anchors.set(start, { position: query.start, levels: 0, isColumn: true });
    }
    const clauses = query.clauses.filter(({ kind }) => kind !== 'into');
    const parent = this.#outline.parentOf(query)?.kind;
    const standsAlone = parent === 'localDeclaration' || parent === 'return' || parent === 'file';
    if (standsAlone && clauses.length > 1) this.#lines(clauses);
    else this.#group({ ...query, points: clauses.map(({ start }) => start) });
  }

  #chain(last: InvocationExpression): void {
    if (this.#chained.has(last)) return;
    const { tokens, text } = this.#syntax;
    const dots: number[] = [];
    let root: Expression = last;
    while (root.kind === 'invocation' && root.target.kind === 'memberAccess') {
      this.#chained.add(root);
      root = root.target.receiver;
      if (root.kind !== 'conditionalReceiver') dots.push(tokenFrom(tokens, root.end).start);
    }
    dots.reverse();
    for (const dot of dots) this.anchors.set(dot, { position: last.start, levels: 1 });
    if (dots.length < 2) return;
    // The first call stays where the user put it, and `Enumerable.Range` stays together.
    const isBroken = dots.map(dot => tokenFrom(tokens, dot).startsLine);
    const keepsFirst =
      !isBroken[0] && (isBroken.includes(true) || /\p{Lu}/u.test(text[last.start]));
    this.#group({ start: last.start, end: last.end, points: dots.slice(keepsFirst ? 1 : 0) });
  }
}

const isConstant = (node: Expression): boolean =>
  (node.kind === 'unary' ? node.operand : node).kind === 'literal';
