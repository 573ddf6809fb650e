import type { SyntaxNode } from '../../syntax/outline.ts';
import { tokenFrom } from '../../syntax/token-search.ts';
import type { Expression, InvocationExpression, QueryExpression } from '../../syntax/tree.ts';
import type { Layout } from './layout.ts';

function standsAlone(layout: Layout, node: SyntaxNode): boolean {
  const parent = layout.outline.parentOf(node)?.kind ?? 'file';
  return ['localDeclaration', 'expressionStatement', 'return', 'file'].includes(parent);
}

/** Clauses line up under `from`. */
export function addQuery(layout: Layout, query: QueryExpression): void {
  for (const { start } of query.clauses) {
    layout.items.add(start);
    layout.anchors.set(start, { position: query.start, levels: 0, isColumn: true });
  }
  const clauses = query.clauses.filter(({ kind }) => kind !== 'into');
  if (standsAlone(layout, query) && clauses.length > 1) layout.addLines(clauses);
  else layout.addGroup({ ...query, points: clauses.map(({ start }) => start) });
}

/** Each call of a long chain has a line. */
export function addChain(layout: Layout, last: InvocationExpression): void {
  const access = layout.outline.parentOf(last);
  const call = access?.kind === 'memberAccess' ? layout.outline.parentOf(access) : undefined;
  if (call?.kind === 'invocation' && call.target === access) return;
  const { tokens, text } = layout.syntax;
  const dots: number[] = [];
  let lambdas = 0;
  let root: Expression = last;
  while (root.kind === 'invocation' && root.target.kind === 'memberAccess') {
    if (root.arguments.items.some(({ value }) => value.kind === 'lambda')) lambdas++;
    root = root.target.receiver;
    if (root.kind !== 'conditionalReceiver') dots.push(tokenFrom(tokens, root.end).start);
  }
  dots.reverse();
  for (const dot of dots) layout.anchors.set(dot, { position: last.start, levels: 1 });
  if (dots.length < 2) return;
  // The first call stays where the user put it, and `Enumerable.Range` stays together.
  const isBroken = dots.map(dot => tokenFrom(tokens, dot).startsLine);
  const keepsFirst = !isBroken[0] && (isBroken.includes(true) || /\p{Lu}/u.test(text[last.start]));
  const points = dots.slice(keepsFirst ? 1 : 0);
  if (lambdas > 1 && dots.length > 2 && standsAlone(layout, last))
    for (const point of points) layout.breaks.add(point);
  else layout.addGroup({ start: last.start, end: last.end, points });
}
