// The inspector for the sandbox's own values: JavaScript's, and the engine's.
import { formatDate } from '../../../../../dump/table/dates.ts';
import { isKeyValuePair } from '../../../../../engine/host.ts';
import {
  AsyncEnumerable,
  Dictionary,
  Enumerable,
  Grouping,
  HashSet,
  Lookup,
} from '../../../../../engine/index.ts';
import { maxFields, maxItems, type ValueShape } from '../../../../program/trace-values.ts';
import {
  className,
  firstOf,
  lengthOf,
  readProperty,
  storedItems,
  unreadable,
} from './properties.ts';
import { inspectXml } from './xml.ts';

const rangeVariables = new WeakSet<object>();

/** Notes that a query expression made this object to carry its range variables. */
export function markAsRangeVariables(value: object): void {
  rangeVariables.add(value);
}

export const isRangeVariables = (value: object): boolean => rangeVariables.has(value);

function primitiveText(value: unknown): string {
  if (typeof value === 'function') return 'function';
  if (typeof value === 'bigint') return `${value}n`;
  return value === unreadable ? '(getter)' : String(value);
}

function errorText(error: Error): string {
  // A DOMException has getters for these, which are the browser's and safe to call.
  const { name, message } =
    error instanceof DOMException
      ? error
      : { name: readProperty(error, 'name'), message: readProperty(error, 'message') };
  return [name, message].filter(part => typeof part === 'string' && part !== '').join(': ');
}

/** The text of an object that is not shown by its properties or elements. */
function opaqueText(value: object): string | undefined {
  if (value instanceof Date) {
    const time = Date.prototype.getTime.call(value);
    return formatDate(Number.isNaN(time) ? null : time);
  }
  if (value instanceof Error) return errorText(value);
  for (const [name, type] of Object.entries({ Dictionary, HashSet, Map, Set })) {
    // The built-in getter, since a subclass may have its own.
    if (value instanceof type) return `${name} of ${Reflect.get(type.prototype, 'size', value)}`;
  }
  if (value instanceof Lookup) return `Lookup of ${storedItems(value)?.length}`;
  if (storedItems(value)) return undefined;
  if (value instanceof Enumerable || value instanceof AsyncEnumerable) return '(lazy query)';
  if (ArrayBuffer.isView(value) || value instanceof RegExp) return className(value);
  const iterate = readProperty(value, Symbol.iterator) ?? readProperty(value, Symbol.asyncIterator);
  return iterate ? '(sequence)' : undefined;
}

function inspectObject(object: object): ValueShape {
  if (isKeyValuePair(object)) {
    const [key, value] = firstOf(object, 2);
    return { kind: 'pair', key: { value: key }, value: { value } };
  }
  const text = opaqueText(object);
  if (text !== undefined) return { kind: 'scalar', text };
  const items = storedItems(object);
  if (items) {
    return {
      kind: 'list',
      key: object instanceof Grouping ? { value: readProperty(object, 'key') } : undefined,
      items: firstOf(items, maxItems).map(value => ({ value })),
      size: lengthOf(items),
    };
  }
  const names = Object.keys(object).slice(0, maxFields);
  return {
    kind: isRangeVariables(object) ? 'variables' : 'record',
    typeName: className(object),
    fields: names.map(name => [name, { value: readProperty(object, name) }]),
  };
}

export function inspectJavaScript(value: unknown): ValueShape {
  if (typeof value === 'string') return { kind: 'string', text: value };
  if (typeof value !== 'object' || value === null) {
    return { kind: 'scalar', text: primitiveText(value) };
  }
  return inspectXml(value) ?? inspectObject(value);
}
