import { isScalar, unpack, type ValueNode } from '../../../../dump/snapshot/nodes.ts';
import { previewText } from '../../../../dump/table/preview.ts';

/** A result without what an answer is free to choose: classes, and the kind of collection. */
export type Value = Atom | RecordValue | List;

export interface Atom {
  kind: 'string' | 'number' | 'boolean' | 'nothing' | 'other';
  /** As code would write it. */
  text: string;
}

export interface RecordValue {
  kind: 'record';
  fields: Map<string, Value>;
}

export interface List {
  kind: 'list';
  items: Value[];
  /** Whether the dump ended before the sequence did. */
  isCut: boolean;
}

/** A group keeps its key only as an element: elsewhere, it just stands for its members. */
export function toValue(node: ValueNode, isElement = false): Value {
  if (node === null) return { kind: 'nothing', text: 'null' };
  if (isScalar(node)) return { kind: typeof node as Atom['kind'], text: JSON.stringify(node) };
  switch (node.kind) {
    case 'undefined':
      return { kind: 'nothing', text: node.text };
    case 'number':
      return { kind: 'number', text: node.text };
    case 'formatted':
      if (node.form === 'number') return { kind: 'number', text: node.value };
      // A character is as good as a text of one, and so is an enum's value as its name.
      if (node.form === 'label') return { kind: 'string', text: JSON.stringify(node.value) };
      return { kind: 'other', text: node.value };
    case 'object':
      return record(node.keys.map((key, index) => [key, toValue(node.values[index])]));
    case 'collection': {
      const items = node.items.map(item => toValue(unpack(item, node), true));
      if (node.end?.kind === 'failed') items.push(toValue(node.end.error));
      const list: List = { kind: 'list', items, isCut: node.end?.kind === 'cut' };
      if (node.key === undefined || !isElement) return list;
      return record(Object.entries({ key: toValue(node.key), items: list }));
    }
    case 'promise':
      if (node.state === 'fulfilled') return toValue(node.value);
      break;
  }
  return { kind: 'other', text: previewText(node) };
}

const record = (fields: [string, Value][]): Value => ({ kind: 'record', fields: new Map(fields) });

/** A dictionary with texts for keys, as an object. C# has no other way to label values freely. */
export function asRecord(value: Value): Value {
  if (value.kind !== 'list') return value;
  const fields = value.items.flatMap((item): [string, Value][] => {
    const [key, content] = item.kind === 'record' ? item.fields.values() : [];
    return key?.kind === 'string' && content ? [[JSON.parse(key.text), content]] : [];
  });
  return fields.length === value.items.length ? record(fields) : value;
}

/** The value on one line. */
export function spell(value: Value): string {
  switch (value.kind) {
    case 'record':
      return `{ ${Array.from(value.fields, ([name, field]) => `${name}: ${spell(field)}`).join(', ')} }`;
    case 'list':
      return `[${[...value.items.map(spell), ...(value.isCut ? ['…'] : [])].join(', ')}]`;
    default:
      return value.text;
  }
}
