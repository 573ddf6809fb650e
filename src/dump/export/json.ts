import { isScalar, unpack, type CollectionNode, type ValueNode } from '../snapshot/nodes.ts';
import { rowsOf } from '../table/tabular.ts';
import { xmlText } from '../table/xml.ts';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export function toJson(node: ValueNode): string {
  return `${JSON.stringify(jsonOf(node), null, 2)}\n`;
}

/** A value as JSON. What JSON has no form for becomes text, so that it is not lost. */
export function jsonOf(node: ValueNode): Json {
  if (isScalar(node)) return node;
  switch (node.kind) {
    case 'undefined':
      return null;
    case 'number':
      return node.text === '-0' ? 0 : node.text;
    case 'bigint':
      return node.text.slice(0, -1);
    case 'symbol':
    case 'function':
    case 'regexp':
      return node.text;
    case 'longText':
      return `${node.start}…`;
    case 'date':
      return node.time === null ? 'Invalid Date' : new Date(node.time).toISOString();
    case 'object':
      return Object.fromEntries(node.keys.map((key, index) => [key, jsonOf(node.values[index])]));
    case 'collection':
      return node.key === undefined
        ? itemsOf(node)
        : { key: jsonOf(node.key), items: itemsOf(node) };
    case 'error':
      return `${node.name}: ${node.message}`;
    case 'thrown':
      return jsonOf(node.error);
    case 'promise':
      return node.state === 'pending' ? '(pending)' : jsonOf(node.value);
    case 'cycle':
      return `(circular ${node.type})`;
    case 'unread':
      return `(${node.type}, not read)`;
    case 'xml':
      return xmlText(node);
    case 'bench':
    case 'chart':
      return itemsOf(rowsOf(node));
  }
}

export function itemsOf(node: CollectionNode): Json[] {
  return node.items.map(item => jsonOf(unpack(item, node)));
}
