import { pairType, type CollectionNode, type ObjectNode } from '../snapshot/nodes.ts';

/** An object as a table of keys and values. */
export function entriesOf({ type = 'Object', keys, values, cut }: ObjectNode): CollectionNode {
  return {
    kind: 'collection',
    type,
    shapes: [{ type: pairType, keys: ['key', 'value'] }],
    items: keys.map((key, index) => [0, key, values[index]]),
    end: cut && { kind: 'cut', cut },
  };
}
