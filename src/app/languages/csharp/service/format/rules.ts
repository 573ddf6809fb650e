import type { Outline, SyntaxNode } from '../../syntax/outline.ts';
import { tokenBefore, tokenFrom } from '../../syntax/token-search.ts';
import type { Block, Expression, Statement, SyntaxTree } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { addChain, addQuery } from './chains.ts';
import { Layout } from './layout.ts';

/** The usual C# style: a statement to a line, and braces on lines of their own. */
export function layOut(syntax: SyntaxTree, outline: Outline): Layout {
  const layout = new Layout(syntax, outline);
  for (const node of outline.nodes) addNode(layout, node);
  return layout;
}

function addNode(layout: Layout, node: SyntaxNode): void {
  const { tokens } = layout.syntax;
  if ('attributes' in node) addAttributes(layout, node, node.attributes);
  switch (node.kind) {
    case 'file':
      layout.addLines([...node.usings, ...node.namespaces, ...node.types]);
      return layout.addLines([
        ...node.members,
        ...node.statements,
        ...(node.result ? [node.result] : []),
      ]);
    case 'namespace': {
      const contents = [...node.usings, ...node.namespaces, ...node.types];
      const hasBraces = tokenFrom(tokens, node.path[node.path.length - 1].end).text === '{';
      return hasBraces
        ? layout.addBraces(node, node, contents, 'block')
        : layout.addLines(contents);
    }
    case 'type':
    case 'extension':
      return layout.addBraces(
        node,
        node,
        node.members,
        'typeKind' in node && node.typeKind === 'enum' ? 'list' : 'block',
      );
    case 'property': {
      const last = node.accessors.at(-1);
      const close = last && tokenFrom(tokens, last.end);
      const isList = last && tokenBefore(tokens, node.accessors[0].start)?.text === '{';
      return isList && close ? layout.addBraces(node, close, node.accessors, 'list') : undefined;
    }
    case 'block':
      return addBlock(layout, node);
    case 'switch':
      for (const { labels, statements, start } of node.sections) {
        layout.addLines(labels);
        for (const statement of statements) addEmbedded(layout, start, statement);
        if (statements.length > 1) layout.addLines(statements);
      }
      return layout.addBraces(node, node, node.sections, 'block');
    case 'if':
      addEmbedded(layout, node.start, node.whenTrue);
      return (
        node.whenFalse &&
        addEmbedded(layout, addContinuation(layout, node, node.whenTrue.end), node.whenFalse)
      );
    case 'do':
      addContinuation(layout, node, node.body.end);
      return addEmbedded(layout, node.start, node.body);
    case 'while':
    case 'for':
    case 'foreach':
    case 'using':
    case 'lock':
      return addEmbedded(
        layout,
        node.start,
        node.body,
        node.kind === 'using' && node.body.kind === 'using',
      );
    case 'labeled':
      return addEmbedded(layout, node.start, node.statement, true);
    case 'try':
      for (const { start } of node.catches) addContinuation(layout, node, start);
      if (node.finally) addContinuation(layout, node, (node.catches.at(-1) ?? node.body).end);
      return;
    case 'initializer':
      return layout.addBraces(
        ownerOfBraces(layout, node),
        node,
        node.elements,
        node.elements.every(isConstant) ? 'values' : 'list',
      );
    case 'collection':
      return void layout.anchors.set(node.start, {
        position: ownerOfBraces(layout, node).start,
        levels: 0,
      });
    case 'anonymousObject':
      return layout.addBraces(node, node, node.members, 'list');
    case 'switchExpression':
      return layout.addBraces(
        { ...node, start: tokenFrom(tokens, node.operand.end).start },
        node,
        node.arms,
        'list',
      );
    case 'query':
      return addQuery(layout, node);
    case 'invocation':
      return addChain(layout, node);
    default:
  }
}

function addAttributes(layout: Layout, owner: Span, attributes: readonly Span[]): void {
  for (const { end } of attributes) {
    const bracket = tokenFrom(layout.syntax.tokens, end);
    const next = tokenFrom(layout.syntax.tokens, bracket.end);
    if (bracket.text === ']') layout.anchors.set(next.start, { position: owner.start, levels: 0 });
  }
}

/** An element of a list stands by itself. Other braces line up with what they belong to. */
function ownerOfBraces(layout: Layout, node: SyntaxNode): Span {
  const last = tokenBefore(layout.syntax.tokens, node.start);
  return last && !['{', '[', '(', ','].includes(last.text)
    ? (layout.outline.parentOf(node) ?? node)
    : node;
}

function addBlock(layout: Layout, block: Block): void {
  const parent = layout.outline.parentOf(block) ?? block;
  const { statements } = block;
  const isShort =
    (parent.kind === 'lambda' || parent.kind === 'accessor') &&
    statements.length === 1 &&
    layout.syntax.text[statements[0].end - 1] === ';';
  layout.addBraces(
    layout.items.has(block.start) ? block : parent,
    block,
    statements,
    isShort ? 'list' : 'block',
  );
}

/** A statement under an `if` or a loop. It may stay on that line. */
function addEmbedded(
  layout: Layout,
  position: number,
  statement: Statement,
  isLevel = false,
): void {
  layout.items.add(statement.start);
  layout.anchors.set(statement.start, {
    position,
    levels: isLevel || statement.kind === 'block' ? 0 : 1,
  });
}

/** `else`, `catch`, `finally`, or the `while` of a `do`. */
function addContinuation(layout: Layout, owner: Span, position: number): number {
  const keyword = tokenFrom(layout.syntax.tokens, position);
  layout.addLines([keyword]);
  layout.anchors.set(keyword.start, { position: owner.start, levels: 0 });
  return keyword.start;
}

const isConstant = (node: Expression): boolean =>
  (node.kind === 'unary' ? node.operand : node).kind === 'literal';
