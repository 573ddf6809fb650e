import { isPacked, pairType, type CollectionNode } from '../snapshot/nodes.ts';
import { tableOf } from './layout.ts';
import { countOf, formatCount } from './text.ts';

/** `Array`, or `Array<Band>` when every element is of that class. */
export function typeLabel(node: CollectionNode): string {
  const { type, namesElementType, items, shapes = [] } = node;
  if (namesElementType) return type;
  const [elementType, ...others] = new Set(shapes.map(shape => shape.type));
  const isNamed = elementType !== undefined && elementType !== pairType && others.length === 0;
  return isNamed && items.every(isPacked) ? `${type}<${elementType}>` : type;
}

/** How many elements there are, and how many of them are shown. */
export function sizeLabel(node: CollectionNode): string {
  const { items, end } = node;
  const { form } = tableOf(node);
  const shown = formatCount(items.length);
  const count = (n: number): string =>
    form === 'pairs'
      ? countOf(n, 'entry', 'entries')
      : countOf(n, form === 'groups' ? 'group' : 'item');

  switch (end?.kind) {
    case undefined:
      return count(items.length);
    case 'loading':
      return `${count(items.length)} so far`;
    case 'failed':
      return `${count(items.length)}, then an error`;
    case 'cut':
      if (end.total === 'infinite') {
        return items.length === 0 ? 'infinite' : `first ${shown} of infinitely many items`;
      }
      if (items.length === 0) return end.total === undefined ? 'not read' : count(end.total);
      if (end.total === undefined) return `first ${count(items.length)}`;
      return `first ${shown} of ${count(end.total)}`;
  }
}
