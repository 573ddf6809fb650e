// A task can name the properties of an object, but "groups" and "a dictionary" have many right
// forms. An answer in any of them is brought to the solution's form before the two are compared.
import { isSame } from './match.ts';
import type { List, RecordValue, Value } from './value.ts';

type Pair = [Value, Value];

/** For a group or a dictionary's entry, the name of the part beside its key. */
function contentName(value: Value | undefined): string | undefined {
  if (value?.kind !== 'record' || value.fields.size !== 2 || !value.fields.has('key')) return;
  return ['items', 'value'].find(name => value.fields.has(name));
}

function partsOf(value: Value): Pair | undefined {
  if (value.kind !== 'record' && value.kind !== 'list') return undefined;
  const parts = value.kind === 'record' ? [...value.fields.values()] : value.items;
  return parts.length === 2 ? [parts[0], parts[1]] : undefined;
}

/** A plain object turns its keys into texts. */
function entriesOf({ fields }: RecordValue, hasNumberKeys: boolean): Pair[] {
  return Array.from(fields, ([name, value]): Pair => {
    const isNumber = hasNumberKeys && String(Number(name)) === name;
    return [
      { kind: isNumber ? 'number' : 'string', text: isNumber ? name : JSON.stringify(name) },
      value,
    ];
  });
}

function asEntries(actual: Value, expected: List, content: string): Value {
  const keys = expected.items.flatMap(item => partsOf(item)?.[0] ?? []);
  const toList = (pairs: Pair[], isCut: boolean): List => ({
    kind: 'list',
    isCut,
    items: pairs.map(([key, value]) => ({
      kind: 'record',
      fields: new Map(Object.entries({ key, [content]: value })),
    })),
  });
  if (actual.kind === 'record') return toList(entriesOf(actual, keys[0].kind === 'number'), false);
  if (actual.kind !== 'list') return actual;

  const pairs = actual.items.map(partsOf);
  if (!pairs.every(pair => pair !== undefined)) return actual;
  const isKey = (value: Value): boolean => keys.some(key => isSame(key, value, false));
  // `{ names, age }` is as good as `{ age, names }`, but a dictionary turned around is not.
  const isKeyLast =
    actual.items.every(item => item.kind === 'record' && !item.fields.has('key')) &&
    pairs.every(([first, second]) => !isKey(first) && isKey(second));
  return toList(isKeyLast ? pairs.map(([value, key]) => [key, value]) : pairs, actual.isCut);
}

/** Where plain lists are asked for, groups stand for their members. */
function withoutKeys(actual: List): List {
  const members = (item: Value): Value =>
    (item.kind === 'record' && contentName(item) === 'items' && item.fields.get('items')) || item;
  return { ...actual, items: actual.items.map(members) };
}

/** The answer in the form of the expected value, if they differ only in what no task names. */
export function reshape(actual: Value, expected: Value): Value {
  if (expected.kind !== 'list') return actual;
  const first = expected.items.at(0);
  // With no entry to go by, `{}` can only be an empty dictionary.
  if (!first) return actual.kind === 'record' && actual.fields.size === 0 ? expected : actual;
  const content = contentName(first);
  if (content) return asEntries(actual, expected, content);
  return first.kind === 'list' && actual.kind === 'list' ? withoutKeys(actual) : actual;
}
