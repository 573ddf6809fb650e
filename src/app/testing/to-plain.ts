import { isScalar, unpack, type ValueNode } from '../../dump/snapshot/nodes.ts';
import { xmlText } from '../../dump/table/xml.ts';

/**
 * A snapshot as data that is easy to compare. A sequence is an array, ending in `'…'` if it was cut
 * or in its error if it failed; a grouping is `{ key, items }`; an error is `'Name: message'`;
 * XML is its indented markup; a chart is `{ chart: type, points: [[x, y, series?]], notes? }`.
 */
export function toPlain(node: ValueNode): unknown {
  if (isScalar(node)) return node;
  switch (node.kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(node.text);
    case 'bigint':
      return BigInt(node.text.replace('n', ''));
    case 'date':
      return new Date(node.time ?? NaN);
    case 'object':
      return Object.fromEntries(node.keys.map((key, index) => [key, toPlain(node.values[index])]));
    case 'collection': {
      const items = node.items.map(item => toPlain(unpack(item, node)));
      if (node.end) items.push(node.end.kind === 'failed' ? toPlain(node.end.error) : '…');
      return node.key === undefined ? items : { key: toPlain(node.key), items };
    }
    case 'error':
      return `${node.name}: ${node.message}`;
    case 'xml':
      return xmlText(node);
    case 'chart':
      return {
        chart: node.type,
        points: node.points.map(({ x, y, series }) => (series ? [x, y, series] : [x, y])),
        ...(node.notes.length > 0 && { notes: node.notes }),
      };
    default:
      return node;
  }
}
