import { highestLimits, raiseLimits } from '../snapshot/limits.ts';
import { hasKind, isScalar, type Cut, type DumpLimits, type ValueNode } from '../snapshot/nodes.ts';
import { sizeLabel } from '../table/heading.ts';
import { childrenOf } from './children.ts';

/** What a value lacks, and so what its export lacks. */
export interface Omissions {
  /** In sentences. Empty if it is whole. */
  readonly notes: readonly string[];
  /** Limits under which another run would read what they cut. */
  readonly higherLimits?: DumpLimits;
}

type OmissionKind = Cut | 'infinite' | 'unfinished';

const nestedNotes: Record<OmissionKind, string> = {
  rows: "Lists inside it stop at the row limit. To get the rest, raise it: dump('Title', { rows: 100000 }).",
  size: "Values stop at the size limit, which grows with rows: dump('Title', { rows: 100000 }).",
  depth:
    "Values inside it stop at the depth limit. To get the rest, raise it: dump('Title', { depth: 10 }).",
  infinite: 'Infinite sequences inside it stop at a limit. End them with take.',
  unfinished: 'Values inside it had failed, had not arrived or could not be read.',
};

export function omissionsOf(node: ValueNode, limits: DumpLimits): Omissions {
  if (hasKind(node, 'chart')) return { notes: node.notes };
  const nested = new Set<OmissionKind>();
  for (const child of childrenOf(node)) collectOmissions(child, nested);
  const own = omissionOf(node);
  const notes = [
    ...(own ? [ownNote(node, own)] : []),
    ...[...nested].map(omission => nestedNotes[omission]),
  ];

  const omissions = new Set([own, ...nested]);
  // More rows of an infinite sequence are no nearer to all of them.
  const lacksRows = (omissions.has('rows') || omissions.has('size')) && !omissions.has('infinite');
  const higherLimits = {
    rows: lacksRows ? highestLimits.rows : limits.rows,
    depth: ((omissions.has('depth') && raiseLimits(limits, 'depth')) || limits).depth,
  };
  return higherLimits.rows > limits.rows || higherLimits.depth > limits.depth
    ? { notes, higherLimits }
    : { notes };
}

function ownNote(node: ValueNode, omission: OmissionKind): string {
  if (!hasKind(node, 'collection') || omission === 'depth') return nestedNotes[omission];
  const extent = sizeLabel(node);
  if (omission === 'unfinished') return `The sequence did not finish: ${extent}.`;
  if (omission === 'infinite') return `It holds only the ${extent}. End the sequence with take.`;
  const { end, items } = node;
  const total = end?.kind === 'cut' && typeof end.total === 'number' ? end.total : Infinity;
  const advice =
    items.length >= highestLimits.rows
      ? 'That is the most that one dump holds. Export the rest in parts, with skip and take.'
      : `To get the rest, raise the limit: dump('Title', { rows: ${omission === 'rows' ? Math.min(total, highestLimits.rows) : highestLimits.rows} }).`;
  return `It holds only the ${extent}. ${advice}`;
}

function collectOmissions(node: ValueNode, omissions: Set<OmissionKind>): void {
  const omission = omissionOf(node);
  if (omission) omissions.add(omission);
  for (const child of childrenOf(node)) collectOmissions(child, omissions);
}

function omissionOf(node: ValueNode): OmissionKind | undefined {
  if (isScalar(node)) return undefined;
  switch (node.kind) {
    case 'collection':
      if (node.end?.kind !== 'cut') return node.end && 'unfinished';
      return node.end.total === 'infinite' ? 'infinite' : node.end.cut;
    case 'object':
    case 'xml':
      return node.cut;
    case 'longText':
      return 'size';
    case 'promise':
      return node.state === 'pending' ? 'unfinished' : undefined;
    case 'unread':
      return 'unfinished';
    default:
      return undefined;
  }
}

/** Whether a promise or an async sequence inside the value has yet to finish. */
export function isFilling(node: ValueNode): boolean {
  if (hasKind(node, 'promise') && node.state === 'pending') return true;
  if (hasKind(node, 'collection') && node.end?.kind === 'loading') return true;
  return childrenOf(node).some(isFilling);
}
