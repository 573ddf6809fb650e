import type { BoundLocal } from '../../binding/tree.ts';
import type { Span } from '../../text/span.ts';
import { appendCall, endOfQuery, isLazy, operatorCall } from '../operators.ts';
import { type BoundNode, nodesIn, type Outline } from '../outline.ts';
import { fix, hint, type Rule } from '../rule.ts';

const contains = (outer: Span | undefined, inner: Span): boolean =>
  outer !== undefined && outer.start <= inner.start && inner.end <= outer.end;

function runsQuery(outline: Outline, use: BoundLocal): boolean {
  const reader = outline.parentOf(endOfQuery(outline, use));
  if (reader?.kind === 'call')
    return (
      reader.method.isLibrary &&
      (operatorCall(reader) !== undefined ||
        /^(Dump|Join|Concat|AddRange)$/.test(reader.method.name))
    );
  return reader?.kind === 'foreach' || reader?.kind === 'dump';
}

function areAlternatives(outline: Outline, first: BoundLocal, second: BoundLocal): boolean {
  const shared = outline.ancestorsOf(first).find(node => contains(node, second));
  if (shared?.kind === 'if' || shared?.kind === 'conditional')
    return ![first, second].some(use => contains(shared.condition, use));
  return shared?.kind === 'switch' || shared?.kind === 'switchExpression';
}

/** Whether a loop that began after the query was declared comes back to this use. */
const isInLoop = (outline: Outline, use: BoundLocal): boolean =>
  outline
    .ancestorsOf(use)
    .some(
      node =>
        !contains(node, use.local.declaration) &&
        /^(for|foreach|while|do)$/.test(node.kind) &&
        !(node.kind === 'foreach' && contains(node.source, use)),
    );

/** A sequence that is computed may have no end, so it cannot be kept. */
const mayBeEndless = (node: BoundNode): boolean =>
  node.kind === 'call' && (!node.method.isLibrary || node.method.name === 'InfiniteSequence');

export const repeatedEnumeration: Rule = (outline, node) => {
  if (node.kind !== 'localDeclaration' || !node.initializer) return undefined;
  const { local, initializer } = node;
  const query = outline.valueOf(local);
  if (!query || !isLazy(query) || !nodesIn(query).some(({ kind }) => kind === 'lambda'))
    return undefined;

  const runs = outline.usesOf(local).filter(use => runsQuery(outline, use));
  const isLooped = runs.some(use => isInLoop(outline, use));
  if (
    !isLooped &&
    !runs.some((use, index) =>
      runs.slice(0, index).some(other => !areAlternatives(outline, use, other)),
    )
  )
    return undefined;

  // A list has no ThenBy, and its own Reverse.
  const needsQuery = outline
    .usesOf(local)
    .some(use => operatorCall(outline.parentOf(use), /^(ThenBy|Reverse)/));
  const isVar = /\bvar\s+$/.test(
    outline.text.slice(Math.max(0, local.declaration.start - 20), local.declaration.start),
  );
  const canBeKept =
    !needsQuery &&
    (isVar || (local.type.kind === 'named' && local.type.name === 'IEnumerable')) &&
    !nodesIn(query).some(mayBeEndless);
  return hint(
    local.declaration,
    `\`${local.name}\` holds a query, not its result, and it runs ${isLooped ? 'on each turn of a loop' : 'each time it is read'}. Each run does the work again, and sees the source as it is then.`,
    canBeKept &&
      fix('Run it once, with ToList()', true, ...appendCall(outline, initializer, 'ToList()')),
  );
};
