import { sizeScale } from './limits.ts';
import { pairType, type ObjectNode, type ValueNode } from './nodes.ts';
import { typeName } from './type-name.ts';
import { childPosition, type TreePosition, type CaptureContext } from './context.ts';

type ReadField = (key: string) => unknown;

export function describeObject(
  value: object,
  position: TreePosition,
  context: CaptureContext,
): ObjectNode {
  const type = typeName(value);
  const node = describeFields(
    value,
    [...Object.keys(value), ...getterNames(value)],
    position,
    context,
  );
  return type === 'Object' ? node : { ...node, type };
}

export const usualPairKeys = ['key', 'value'] as const;

export function describePair(
  [key, value]: unknown[],
  position: TreePosition,
  context: CaptureContext,
  keys: readonly string[] = usualPairKeys,
): ObjectNode {
  const pair = { [keys[0]]: key, [keys[1]]: value };
  return { ...describeFields(pair, keys, position, context), type: pairType };
}

/** What `match` and `exec` give: an array, with properties that a list would not show. */
export function isMatch(value: object): value is RegExpExecArray {
  return (
    Array.isArray(value) && ['index', 'input', 'groups'].every(key => Object.hasOwn(value, key))
  );
}

/** Each field is named as code would read it: `[1]`, `groups.year`, `index`. */
export function describeMatch(
  match: RegExpExecArray,
  position: TreePosition,
  context: CaptureContext,
): ObjectNode {
  const fields = new Map<string, unknown>();
  match.forEach((text, index) => fields.set(`[${index}]`, text));
  for (const [name, text] of Object.entries(match.groups ?? {})) fields.set(`groups.${name}`, text);
  fields.set('index', match.index);
  const node = describeFields(match, [...fields.keys()], position, context, key => fields.get(key));
  return { ...node, type: 'Match' };
}

export function describeFields(
  value: object,
  keys: readonly string[],
  position: TreePosition,
  context: CaptureContext,
  read: ReadField = key => Reflect.get(value, key),
): ObjectNode {
  const { depth, isElement } = position;
  const values: ValueNode[] = [];
  if (!isElement && depth >= context.limits.depth && keys.length > 0) {
    return { kind: 'object', keys: [], values, cut: 'depth' };
  }

  const fieldPosition = childPosition(value, position, isElement ? depth : depth + 1);
  for (const key of keys) {
    // The budget was checked for the row, which is then shown whole.
    const isAllowed = isElement || context.budget.allowsChild(depth);
    if (!isAllowed || values.length === sizeScale(context.limits)) {
      return { kind: 'object', keys: keys.slice(0, values.length), values, cut: 'size' };
    }
    values.push(describeField(read, key, fieldPosition, context));
  }
  return { kind: 'object', keys, values };
}

/** A getter that throws spoils only its own cell. */
export function describeField(
  read: ReadField,
  key: string,
  position: TreePosition,
  context: CaptureContext,
): ValueNode {
  try {
    return context.describe(read(key), position);
  } catch (error) {
    return { kind: 'thrown', error: context.describe(error, position) };
  }
}

/** The getters of an instance's classes, which are what C# calls its properties. */
function getterNames(value: object): Iterable<string> {
  let prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === Object.prototype) return [];

  const names = new Set<string>();
  while (prototype !== null && prototype !== Object.prototype) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const isGetter = Object.getOwnPropertyDescriptor(prototype, name)?.get !== undefined;
      if (isGetter && !Object.hasOwn(value, name)) names.add(name);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return names;
}
