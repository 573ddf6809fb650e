// A task can name the properties of an object, but "groups" and "a dictionary" have many right
// forms. An answer in any of them is brought to the solution's form before the two are compared.
import { isSame } from './match.ts';
import type { List, RecordValue, Value } from './value.ts';

type Pair = [Value, Value];

type EntryNames = readonly [key: string, content: string];

const groupNames: EntryNames = ['key', 'items'];
const entryNames: EntryNames[] = [groupNames, ['key', 'value'], ['Key', 'Value']];

/** For a group or a dictionary's entry, the names of its two parts. */
function entryNamesOf(value: Value | undefined): EntryNames | undefined {
  if (value?.kind !== 'record' || value.fields.size !== 2) return undefined;
  return entryNames.find(names => names.every(name => value.fields.has(name)));
}

function fieldNames(value: Value): string[] {
  if (value.kind === 'list') return value.items.flatMap(fieldNames);
  if (value.kind !== 'record') return [];
  return [...value.fields].flatMap(([name, field]) => [name, ...fieldNames(field)]);
}

/** C# names a property after its variable, so `new { e.Name, total }` stands for `{ Name, Total }`. */
function withCaseOf(names: ReadonlySet<string>, value: Value): Value {
  if (value.kind === 'list') {
    return { ...value, items: value.items.map(item => withCaseOf(names, item)) };
  }
  if (value.kind !== 'record') return value;
  const respell = (name: string): string => {
    if (names.has(name)) return name;
    const wanted = [...names].find(other => other.toLowerCase() === name.toLowerCase());
    return wanted === undefined || value.fields.has(wanted) ? name : wanted;
  };
  const fields = new Map(
    Array.from(value.fields, ([name, field]) => [respell(name), withCaseOf(names, field)]),
  );
  return { kind: 'record', fields };
}

const namedKeyOf = (value: Value): Value | undefined =>
  value.kind === 'record' ? (value.fields.get('key') ?? value.fields.get('Key')) : undefined;

function partsOf(value: Value): Pair | undefined {
  if (value.kind !== 'record' && value.kind !== 'list') return undefined;
  const parts = value.kind === 'record' ? [...value.fields.values()] : value.items;
  if (parts.length !== 2) return undefined;
  const [first, second] = parts;
  return second === namedKeyOf(value) ? [second, first] : [first, second];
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

function asEntries(actual: Value, expected: List, [keyName, contentName]: EntryNames): Value {
  const keys = expected.items.flatMap(item => partsOf(item)?.[0] ?? []);
  const toList = (pairs: Pair[], isCut: boolean): List => ({
    kind: 'list',
    isCut,
    items: pairs.map(([key, value]) => ({
      kind: 'record',
      fields: new Map(Object.entries({ [keyName]: key, [contentName]: value })),
    })),
  });
  if (actual.kind === 'record') return toList(entriesOf(actual, keys[0].kind === 'number'), false);
  if (actual.kind !== 'list') return actual;

  const pairs = actual.items.map(partsOf);
  if (!pairs.every(pair => pair !== undefined)) return actual;
  const isKey = (value: Value): boolean => keys.some(key => isSame(key, value, false));
  // `{ names, age }` is as good as `{ age, names }`, but a dictionary turned around is not.
  const isKeyLast =
    actual.items.every(item => item.kind === 'record' && !namedKeyOf(item)) &&
    pairs.every(([first, second]) => !isKey(first) && isKey(second));
  return toList(isKeyLast ? pairs.map(([value, key]) => [key, value]) : pairs, actual.isCut);
}

/** Where plain lists are asked for, groups stand for their members. */
function withoutKeys(actual: List): List {
  const members = (item: Value): Value =>
    (item.kind === 'record' && entryNamesOf(item) === groupNames && item.fields.get('items')) ||
    item;
  return { ...actual, items: actual.items.map(members) };
}

function withFormOf(expected: Value, actual: Value): Value {
  if (expected.kind !== 'list') return actual;
  const first = expected.items.at(0);
  // With no entry to go by, `{}` can only be an empty dictionary.
  if (!first) return actual.kind === 'record' && actual.fields.size === 0 ? expected : actual;
  const names = entryNamesOf(first);
  if (names) return asEntries(actual, expected, names);
  return first.kind === 'list' && actual.kind === 'list' ? withoutKeys(actual) : actual;
}

/** The answer in the form of the expected value, if they differ only in what no task names. */
export const reshape = (actual: Value, expected: Value): Value =>
  withCaseOf(new Set(fieldNames(expected)), withFormOf(expected, actual));
