import {
  hasKind,
  isScalar,
  unpack,
  type CollectionNode,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { formatIsoDate } from '../table/dates.ts';
import { orderOnScreen } from '../table/row-order.ts';
import { rowsOf, type Tabular } from '../table/tabular.ts';
import { xmlText } from '../table/xml.ts';
import { type ExportControl, inBatches } from './batches.ts';

/** What starts a line at the current level: a line break and its indentation. None for one line. */
type Newline = string | undefined;

const deeper = (newline: Newline): Newline => newline && `${newline}  `;

export async function toJson(node: Tabular, control?: ExportControl): Promise<string> {
  if (node.kind !== 'collection' || node.key !== undefined) return `${jsonOf(node, '\n')}\n`;
  const items: string[] = [];
  for await (const rows of inBatches(orderOnScreen(node), control)) {
    for (const row of rows) items.push(jsonOf(unpack(node.items[row], node), deeper('\n')));
  }
  return `${enclose('[', items, ']', '\n')}\n`;
}

/** A value as JSON text. `JSON.stringify` cannot write an exact decimal, so it is not used for all. */
export function jsonOf(node: ValueNode, newline?: Newline): string {
  if (isScalar(node)) return JSON.stringify(node);
  if (hasKind(node, 'number') && node.text === '-0') return '0';
  if (hasKind(node, 'formatted') && node.form === 'number') return node.value;
  const inner = deeper(newline);
  const member = (key: string, json: string): string =>
    `${JSON.stringify(key)}:${newline ? ' ' : ''}${json}`;

  switch (node.kind) {
    case 'undefined':
      return 'null';
    case 'object': {
      const members = orderOnScreen(node).map(index =>
        member(node.keys[index], jsonOf(node.values[index], inner)),
      );
      return enclose('{', members, '}', newline);
    }
    case 'collection': {
      if (node.key === undefined) return itemsJson(node, newline);
      const key = member('key', jsonOf(node.key, inner));
      return enclose('{', [key, member('items', itemsJson(node, inner))], '}', newline);
    }
    case 'bench':
    case 'chart':
      return itemsJson(rowsOf(node), newline);
    case 'thrown':
      return jsonOf(node.error, newline);
    case 'promise':
      return jsonOf(node.state === 'pending' ? '(pending)' : node.value, newline);
    default:
      return JSON.stringify(plainText(node));
  }
}

export function itemsJson(node: CollectionNode, newline?: Newline): string {
  const items = orderOnScreen(node).map(row =>
    jsonOf(unpack(node.items[row], node), deeper(newline)),
  );
  return enclose('[', items, ']', newline);
}

function enclose(open: string, parts: string[], close: string, newline: Newline): string {
  if (parts.length === 0 || !newline) return open + parts.join(',') + close;
  const inner = deeper(newline);
  return open + inner + parts.join(`,${inner}`) + newline + close;
}

/** The text of a value that is exported as text, because JSON has no other form for it. */
export function plainText(node: ValueNode): string | undefined {
  if (isScalar(node)) return typeof node === 'string' ? node : undefined;
  switch (node.kind) {
    case 'number':
    case 'symbol':
    case 'function':
    case 'regexp':
      return node.text;
    case 'bigint':
      return node.text.slice(0, -1);
    case 'longText':
      return `${node.start}…`;
    case 'date':
      return formatIsoDate(node.time);
    case 'formatted':
      return node.value;
    case 'error':
      return `${node.name}: ${node.message}`;
    case 'thrown':
      return plainText(node.error);
    case 'promise':
      return node.state === 'pending' ? '(pending)' : plainText(node.value);
    case 'cycle':
      return `(circular ${node.type})`;
    case 'unread':
      return `(${node.type}, not read)`;
    case 'xml':
      return xmlText(node);
    case 'undefined':
    case 'object':
    case 'collection':
    case 'bench':
    case 'chart':
      return undefined;
  }
}
