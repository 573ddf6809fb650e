import { highestLimits, raiseLimits } from '../snapshot/limits.ts';
import { isPacked, isScalar, type Cut, type DumpLimits, type Item } from '../snapshot/nodes.ts';
import { extentOf } from '../table/heading.ts';
import type { Tabular } from '../table/tabular.ts';

/** What a table lacks, and so what its export lacks. */
export interface Omissions {
  /** In sentences. Empty if it is whole. */
  readonly notes: readonly string[];
  /** Limits under which another run would read what they cut. */
  readonly wider?: DumpLimits;
}

type Gap = Cut | 'infinite' | 'unfinished';

const nestedNotes: Record<Gap, string> = {
  rows: "Lists inside it stop at the row limit. To get the rest, raise it: dump('Title', { rows: 100000 }).",
  size: "Values stop at the size limit, which grows with rows: dump('Title', { rows: 100000 }).",
  depth:
    "Values inside it stop at the depth limit. To get the rest, raise it: dump('Title', { depth: 10 }).",
  infinite: 'Infinite sequences inside it stop at a limit. End them with take.',
  unfinished: 'Values inside it had failed, had not arrived or could not be read.',
};

export function omissionsOf(node: Tabular, limits: DumpLimits): Omissions {
  if (node.kind === 'chart') return { notes: node.notes };
  const nested = new Set<Gap>();
  for (const child of childrenOf(node)) findGaps(child, nested);
  const own = gapOf(node);
  const notes = [...(own ? [ownNote(node, own)] : []), ...[...nested].map(gap => nestedNotes[gap])];

  const gaps = new Set([own, ...nested]);
  // More rows of an infinite sequence are no nearer to all of them.
  const lacksRows = (gaps.has('rows') || gaps.has('size')) && !gaps.has('infinite');
  const wider = {
    rows: lacksRows ? highestLimits.rows : limits.rows,
    depth: ((gaps.has('depth') && raiseLimits(limits, 'depth')) || limits).depth,
  };
  return wider.rows > limits.rows || wider.depth > limits.depth ? { notes, wider } : { notes };
}

function ownNote(node: Tabular, gap: Gap): string {
  if (node.kind !== 'collection' || gap === 'depth') return nestedNotes[gap];
  const extent = extentOf(node);
  if (gap === 'unfinished') return `The sequence did not finish: ${extent}.`;
  if (gap === 'infinite') return `It holds only the ${extent}. End the sequence with take.`;
  const { end, items } = node;
  const total = end?.kind === 'cut' && typeof end.total === 'number' ? end.total : Infinity;
  const advice =
    items.length >= highestLimits.rows
      ? 'That is the most that one dump holds. Export the rest in parts, with skip and take.'
      : `To get the rest, raise the limit: dump('Title', { rows: ${gap === 'rows' ? Math.min(total, highestLimits.rows) : highestLimits.rows} }).`;
  return `It holds only the ${extent}. ${advice}`;
}

function findGaps(item: Item, gaps: Set<Gap>): void {
  const gap = gapOf(item);
  if (gap) gaps.add(gap);
  for (const child of childrenOf(item)) findGaps(child, gaps);
}

function gapOf(item: Item): Gap | undefined {
  if (isScalar(item) || isPacked(item)) return undefined;
  switch (item.kind) {
    case 'collection':
      if (item.end?.kind !== 'cut') return item.end && 'unfinished';
      return item.end.total === 'infinite' ? 'infinite' : item.end.cut;
    case 'object':
    case 'xml':
      return item.cut;
    case 'longText':
      return 'size';
    case 'promise':
      return item.state === 'pending' ? 'unfinished' : undefined;
    case 'unread':
      return 'unfinished';
    default:
      return undefined;
  }
}

function childrenOf(item: Item): readonly Item[] {
  if (isScalar(item)) return [];
  // The index of the shape comes along, and is a harmless number.
  if (isPacked(item)) return item;
  if (item.kind === 'collection')
    return item.key === undefined ? item.items : [item.key, ...item.items];
  if (item.kind === 'object') return item.values;
  return item.kind === 'promise' && item.state !== 'pending' ? [item.value] : [];
}
