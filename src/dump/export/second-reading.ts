// An export of a value that met a limit dumps it again with higher limits. These functions relate
// that second reading to the one on screen.
import {
  hasKind,
  isScalar,
  type CollectionNode,
  type ObjectNode,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { chosenSorts } from '../table/row-order.ts';
import { childrenOf } from './children.ts';

/** Visits each node of `shown` with the node at the same place in `fuller`, if there is one. */
function visitPairs(
  shown: ValueNode,
  fuller: ValueNode,
  visit: (shown: ValueNode, fuller: ValueNode) => void,
): void {
  visit(shown, fuller);
  const [children, counterparts] = [childrenOf(shown), childrenOf(fuller)];
  const count = Math.min(children.length, counterparts.length);
  for (let index = 0; index < count; index++) {
    visitPairs(children[index], counterparts[index], visit);
  }
}

/** The node of `fuller` that stands where `target` does in `shown`. */
export function findCounterpart(
  target: ValueNode,
  shown: ValueNode,
  fuller: ValueNode,
): ValueNode | undefined {
  let found: ValueNode | undefined;
  visitPairs(shown, fuller, (node, counterpart) => {
    if (isSameNode(node, target)) found ??= counterpart;
  });
  return found;
}

/** An object in a collection is unpacked anew each time, but from the same keys and values. */
function isSameNode(a: ValueNode, b: ValueNode): boolean {
  if (!hasKind(a, 'object') || !hasKind(b, 'object')) return a === b;
  return a.keys === b.keys && a.values.every((value, index) => value === b.values[index]);
}

/** Sorts each table of `fuller` as the user has sorted it in `shown`. */
export function copySorts(shown: ValueNode, fuller: ValueNode): void {
  visitPairs(shown, fuller, (node, counterpart) => {
    const sort = isSortable(node) && chosenSorts.get(node);
    if (sort && isSortable(counterpart)) chosenSorts.set(counterpart, sort);
  });
}

function isSortable(node: ValueNode): node is CollectionNode | ObjectNode {
  return hasKind(node, 'collection') || hasKind(node, 'object');
}

/** Whether `fuller` holds the values of `shown`. Random numbers or the clock make it differ. */
export function agrees(shown: ValueNode, fuller: ValueNode): boolean {
  let isSame = true;
  visitPairs(shown, fuller, (node, counterpart) => {
    isSame &&= agreesWithoutChildren(node, counterpart);
  });
  return isSame;
}

function agreesWithoutChildren(shown: ValueNode, fuller: ValueNode): boolean {
  if (isScalar(shown)) return shown === fuller;
  switch (shown.kind) {
    case 'longText': {
      const text = hasKind(fuller, 'longText') ? fuller.start : fuller;
      return typeof text === 'string' && text.startsWith(shown.start);
    }
    case 'collection': {
      if (!hasKind(fuller, 'collection')) return false;
      const added = fuller.items.length - shown.items.length;
      return added === 0 || (added > 0 ? shown.end : fuller.end) !== undefined;
    }
    case 'object':
      return (
        hasKind(fuller, 'object') &&
        (fuller.cut !== undefined || shown.keys.every((key, index) => key === fuller.keys[index]))
      );
    case 'promise':
    case 'error':
    case 'thrown':
      return hasKind(fuller, shown.kind);
    default:
      return hasKind(shown, 'xml') && shown.cut
        ? hasKind(fuller, 'xml')
        : JSON.stringify(shown) === JSON.stringify(fuller);
  }
}
