import { clip } from '../snapshot/clip.ts';
import {
  hasKind,
  isScalar,
  pairType,
  unpack,
  type CollectionNode,
  type Item,
  type ObjectNode,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { formatDate } from './dates.ts';

/** A run of a preview that has one colour. */
export interface Token {
  readonly text: string;
  readonly style: 'string' | 'number' | 'keyword' | 'nothing' | 'type' | 'error' | 'plain';
}

export interface Preview {
  readonly tokens: readonly Token[];
  /** Whether the line shows the whole value. */
  readonly isWhole: boolean;
}

const previewWidth = 100;
/** A list of plain values reads better wrapped over a few lines than with a row for each. */
const listWidth = 240;
/** A line that cannot show everything is kept short. */
const truncatedWidth = 48;
const ellipsis: Token = { text: '…', style: 'plain' };
const plain = (text: string): Token => ({ text, style: 'plain' });

export const isSimple = (item: Item): boolean => isScalar(item) || hasKind(item, 'formatted');

/** A value on one line, much as code would write it. */
export function preview(node: ValueNode): Preview {
  const isList = hasKind(node, 'collection') && node.items.every(isSimple);
  const tokens = fit(tokenize(node), isList ? listWidth : previewWidth);
  return tokens.includes(ellipsis)
    ? { tokens: fit(tokens, truncatedWidth), isWhole: false }
    : { tokens, isWhole: true };
}

function fit(source: Iterable<Token>, width: number): Token[] {
  const tokens: Token[] = [];
  let remaining = width;
  for (const token of source) {
    if (token.text.length > remaining) {
      if (token.style === 'string') tokens.push({ ...token, text: clip(token.text, remaining) });
      return [...tokens, ellipsis];
    }
    tokens.push(token);
    remaining -= token.text.length;
  }
  return tokens;
}

export function previewText(node: ValueNode): string {
  return preview(node)
    .tokens.map(token => token.text)
    .join('');
}

function* tokenize(node: ValueNode): Generator<Token> {
  if (isScalar(node)) return yield scalarToken(node);
  switch (node.kind) {
    case 'undefined':
      return yield { text: node.text, style: 'nothing' };
    case 'number':
    case 'bigint':
      return yield { text: node.text, style: 'number' };
    case 'symbol':
    case 'function':
    case 'regexp':
      return yield { text: node.text, style: 'type' };
    case 'longText':
      return yield scalarToken(node.start);
    case 'date':
      return yield { text: formatDate(node.time), style: 'type' };
    case 'formatted':
      return yield { text: node.text, style: node.form === 'number' ? 'number' : 'type' };
    case 'object':
      return yield* tokenizeObject(node);
    case 'collection':
      return yield* tokenizeCollection(node);
    case 'error':
      return yield* [{ text: node.name, style: 'error' }, ellipsis];
    case 'thrown':
      return yield* [{ text: 'threw', style: 'error' }, ellipsis];
    case 'promise':
      return yield* [{ text: 'Promise', style: 'type' }, ellipsis];
    case 'cycle':
      return yield { text: `circular ${node.type}`, style: 'nothing' };
    case 'unread':
      return yield* [{ text: node.type, style: 'type' }, ellipsis];
    case 'bench':
      return yield* [{ text: 'Benchmark', style: 'type' }, ellipsis];
    case 'xml':
      yield { text: node.start, style: 'string' };
      return yield* node.cut ? [ellipsis] : [];
    case 'chart':
      return yield* [{ text: 'Chart', style: 'type' }, ellipsis];
    default:
      return node satisfies never;
  }
}

function scalarToken(value: string | number | boolean | null): Token {
  if (typeof value === 'string') {
    return { text: JSON.stringify(clip(value, listWidth)), style: 'string' };
  }
  if (value === null) return { text: 'null', style: 'nothing' };
  return { text: String(value), style: typeof value === 'number' ? 'number' : 'keyword' };
}

function* tokenizeObject({ type, keys, values, cut, isTuple }: ObjectNode): Generator<Token> {
  if (isTuple && !cut) {
    yield plain('(');
    for (const [index, value] of values.entries()) {
      if (index > 0) yield plain(', ');
      yield* tokenize(value);
    }
    return yield plain(')');
  }
  if (type === pairType && !cut) {
    yield* tokenize(values[0]);
    yield plain(' → ');
    return yield* tokenize(values[1]);
  }
  if (type) yield { text: `${type} `, style: 'type' };
  if (keys.length === 0 && !cut) return yield plain('{}');
  for (const [index, key] of keys.entries()) {
    yield plain(`${index === 0 ? '{' : ','} ${key}: `);
    yield* tokenize(values[index]);
  }
  if (cut) yield* [plain(keys.length === 0 ? '{ ' : ', '), ellipsis];
  yield plain(' }');
}

function* tokenizeCollection(node: CollectionNode): Generator<Token> {
  if (node.type !== 'Array') yield { text: `${node.type} `, style: 'type' };
  if (node.key !== undefined) {
    yield* tokenize(node.key);
    yield plain(' → ');
  }
  yield plain('[');
  for (const [index, item] of node.items.entries()) {
    if (index > 0) yield plain(', ');
    yield* tokenize(unpack(item, node));
  }
  if (node.end) yield* node.items.length > 0 ? [plain(', '), ellipsis] : [ellipsis];
  yield plain(']');
}
