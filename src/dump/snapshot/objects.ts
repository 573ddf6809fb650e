import { scaleOf } from './limits.ts';
import { pairType, type ObjectNode, type ValueNode } from './nodes.ts';
import { typeName } from './type-name.ts';
import { inside, type Place, type Walk } from './walk.ts';

export function describeObject(value: object, place: Place, walk: Walk): ObjectNode {
  const type = typeName(value);
  const node = describeFields(value, [...Object.keys(value), ...getterNames(value)], place, walk);
  return type === 'Object' ? node : { ...node, type };
}

export function describePair([key, value]: unknown[], place: Place, walk: Walk): ObjectNode {
  return { ...describeFields({ key, value }, ['key', 'value'], place, walk), type: pairType };
}

export function describeFields(
  value: object,
  keys: string[],
  place: Place,
  walk: Walk,
): ObjectNode {
  const { depth, isElement } = place;
  const values: ValueNode[] = [];
  if (!isElement && depth >= walk.limits.depth && keys.length > 0) {
    return { kind: 'object', keys: [], values, cut: 'depth' };
  }

  const fieldPlace = inside(value, place, isElement ? depth : depth + 1);
  for (const key of keys) {
    // A row that has been admitted is shown whole.
    const isAdmitted = isElement || walk.budget.admits(depth);
    if (!isAdmitted || values.length === scaleOf(walk.limits)) {
      return { kind: 'object', keys: keys.slice(0, values.length), values, cut: 'size' };
    }
    values.push(describeField(value, key, fieldPlace, walk));
  }
  return { kind: 'object', keys, values };
}

/** A getter that throws spoils only its own cell. */
export function describeField(owner: object, key: string, place: Place, walk: Walk): ValueNode {
  try {
    return walk.describe(Reflect.get(owner, key), place);
  } catch (error) {
    return { kind: 'thrown', error: walk.describe(error, place) };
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
