import { clip } from '../../../../dump/snapshot/clip.ts';
import { formatDate } from '../../../../dump/table/text.ts';
import { isKeyValuePair } from '../../../../engine/host.ts';
import {
  AsyncEnumerable,
  Dictionary,
  Enumerable,
  Grouping,
  HashSet,
  Lookup,
} from '../../../../engine/index.ts';
import { behindGetter, className, firstOf, peek, storedItems, withoutProxy } from './inspect.ts';
import type { Preview } from './report.ts';
import { xmlFields, xmlText } from './xml.ts';

type Field = [name: string, value: unknown];

const mostFields = 12;
const mostMembers = 6;
const longestLabel = 60;
const longestText = 400;
const namingFields = ['name', 'title', 'firstName', 'key'];

/** The objects in which query syntax carries its range variables. */
export const variablePacks = new WeakSet<object>();

const shorten = (text: string, length: number): string =>
  text.length > length ? `${clip(text, length)}…` : text;

function fieldsOf(value: object): Field[] {
  if (xmlText(value) !== undefined) return xmlFields(value) ?? [];
  const names = Object.keys(value).slice(0, mostFields);
  return names.map(name => [name, peek(value, name)]);
}

function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return peek(value, Symbol.iterator) === undefined && !(withoutProxy(value) instanceof Error);
}

function scalarText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value, longestLabel));
  if (typeof value === 'function') return 'function';
  if (typeof value === 'bigint') return `${value}n`;
  return value === behindGetter ? '(getter)' : String(value);
}

export function errorText(error: unknown): string {
  if (!(error instanceof Error)) return textOf(error);
  // Its name and message are getters, though not the user's.
  const { name, message } =
    error instanceof DOMException
      ? error
      : { name: peek(error, 'name'), message: peek(error, 'message') };
  const parts = [name, message].filter(part => typeof part === 'string' && part !== '');
  return shorten(parts.join(': '), longestText);
}

const sizeOf = (value: object, type: { prototype: object }): unknown =>
  Reflect.get(type.prototype, 'size', value);

/** The text of an object that is not shown by its properties or elements. */
function opaqueText(value: object): string | undefined {
  if (value instanceof Date) {
    const time = Date.prototype.getTime.call(value);
    return formatDate(Number.isNaN(time) ? null : time);
  }
  if (value instanceof Error) return errorText(value);
  for (const [name, type] of Object.entries({ Dictionary, HashSet, Map, Set })) {
    if (value instanceof type) return `${name} of ${sizeOf(value, type)}`;
  }
  if (value instanceof Lookup) return `Lookup of ${storedItems(value)?.length}`;
  if (storedItems(value)) return undefined;
  if (value instanceof Enumerable || value instanceof AsyncEnumerable) return '(lazy query)';
  if (ArrayBuffer.isView(value) || value instanceof RegExp) return className(value);
  const isIterable = peek(value, Symbol.iterator) ?? peek(value, Symbol.asyncIterator);
  return isIterable ? '(sequence)' : undefined;
}

function listText(items: readonly unknown[], show: (item: unknown) => string): string {
  const shown = firstOf(items, mostMembers).map(show);
  if (items.length > mostMembers) shown.push(`… ${items.length - mostMembers} more`);
  return `[${shown.join(', ')}]`;
}

/** Shows a value with `ofObject`, unless it is of a kind that always reads the same. */
function show(
  value: unknown,
  ofPart: (part: unknown) => string,
  ofObject: (value: object) => string,
): string {
  if (typeof value !== 'object' || value === null) return scalarText(value);
  try {
    const target = withoutProxy(value);
    if (isKeyValuePair(target)) return firstOf(target, 2).map(ofPart).join(' → ');
    return xmlText(target) ?? opaqueText(target) ?? ofObject(target);
  } catch {
    // It only poses as a built-in, as `Object.create(Date.prototype)` does.
    return '{…}';
  }
}

function textOf(value: unknown, depth = 2): string {
  const ofPart = (part: unknown): string => textOf(part, depth - 1);
  return show(value, ofPart, target => {
    const items = storedItems(target);
    if (depth <= 0) return items ? '[…]' : '{…}';
    const key = target instanceof Grouping ? `${ofPart(peek(target, 'key'))} → ` : '';
    if (items) return key + listText(items, ofPart);
    const fields = fieldsOf(target);
    if (variablePacks.has(target)) {
      return fields.map(([name, field]) => `${name} = ${ofPart(field)}`).join(', ');
    }
    const body = fields.map(([name, field]) => `${name}: ${ofPart(field)}`).join(', ');
    return `${className(target)} ${body ? `{ ${body} }` : '{}'}`.trim();
  });
}

/** The property that a person would call an object by. */
function namingField(value: object): Field | undefined {
  const fields = fieldsOf(value);
  if (variablePacks.has(value)) return fields[0];
  return (
    fields.find(([name]) => namingFields.includes(name)) ??
    fields.find(([, field]) => typeof field === 'string') ??
    fields[0]
  );
}

function labelOf(value: unknown, depth = 2): string {
  const ofPart = (part: unknown): string => labelOf(part, depth - 1);
  const label = show(value, ofPart, target => {
    if (depth < 0) return '…';
    if (target instanceof Grouping) return ofPart(peek(target, 'key'));
    const items = storedItems(target);
    if (items) return listText(items, ofPart);
    const field = namingField(target);
    if (!field) return className(target) || '{}';
    const [name, part] = field;

    const speaksForItself = typeof part === 'string' && part !== '' && !variablePacks.has(target);
    return speaksForItself ? part : `${name}: ${ofPart(part)}`;
  });
  return shorten(label, longestLabel);
}

/** `s.age` and the like. */
function fieldsOfVariables(pack: object): Field[] {
  return fieldsOf(pack).flatMap(([variable, value]) =>
    isRecord(value)
      ? fieldsOf(withoutProxy(value)).map(([name, field]): Field => [`${variable}.${name}`, field])
      : [],
  );
}

/** Describes a value as it is now. */
export function preview(value: unknown): Omit<Preview, 'id'> {
  const shown = { label: labelOf(value), text: shorten(textOf(value), longestText) };
  if (typeof value !== 'object' || value === null) return shown;
  const target = withoutProxy(value);
  const items = storedItems(target);
  if (items && target instanceof Grouping) {
    const members = firstOf(items, mostMembers).map(item => labelOf(item));
    return { ...shown, group: { members, size: items.length } };
  }
  if (!isRecord(target)) return shown;
  const named = xmlText(target) === undefined ? namingField(target)?.[0] : undefined;
  const others = fieldsOf(target).filter(([name]) => name !== named);
  const fields = variablePacks.has(target) ? [...others, ...fieldsOfVariables(target)] : others;
  return { ...shown, fields: fields.map(([name, field]) => [name, labelOf(field, 1)]) };
}
