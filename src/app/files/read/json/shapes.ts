// Works out the type of JSON values.
import {
  type DataType,
  type Field,
  listOf,
  type NumberType,
  recordOf,
  unionOf,
} from '../../../data/data-type.ts';
import { parseIsoDate } from '../../../data/files/parse-date.ts';
import { widenNumberType } from '../number-type.ts';
import { FileError } from '../reader.ts';

/** All that was seen at one place of a document, such as the `price` of every row. */
export interface Shape {
  count: number;
  scalars: Set<'text' | 'boolean' | 'date' | 'null'>;
  numbers?: NumberType;
  hasLongInteger?: boolean;
  /** Whether one of the dates has a time of day. */
  hasTime?: boolean;
  items?: Shape;
  objects?: { count: number; members: Map<string, Shape> };
}

const maxJsonDepth = 200;
/** A type beyond these limits would slow the editor, and be too large to read. */
const [maxTypedDepth, maxTypedMembers] = [10, 500];

const maxDictionaryTypes = 8;

const emptyShape = (): Shape => ({ count: 0, scalars: new Set() });

export function shapeOf(root: unknown, longIntegers: Set<string>, readsDates: boolean): Shape {
  function add(shape: Shape, value: unknown, depth: number): void {
    if (depth > maxJsonDepth)
      throw new FileError(`It nests more than ${maxJsonDepth} levels deep.`);
    shape.count++;
    if (typeof value === 'string') {
      const isDate = readsDates && !shape.scalars.has('text') && parseIsoDate(value) !== undefined;
      shape.scalars.add(isDate ? 'date' : 'text');
      if (isDate && value.includes(':')) shape.hasTime = true;
      if (longIntegers.has(value)) shape.hasLongInteger = true;
    } else if (Array.isArray(value)) {
      shape.items ??= emptyShape();
      for (const item of value) add(shape.items, item, depth + 1);
    } else if (typeof value === 'object' && value !== null) {
      shape.objects ??= { count: 0, members: new Map() };
      shape.objects.count++;
      const { members } = shape.objects;
      for (const [name, member] of Object.entries(value)) {
        const known = members.get(name) ?? emptyShape();
        if (known.count === 0) members.set(name, known);
        add(known, member, depth + 1);
      }
    } else if (typeof value === 'number') {
      shape.numbers = widenNumberType(shape.numbers, value);
    } else {
      shape.scalars.add(value === null ? 'null' : 'boolean');
    }
  }
  const shape = emptyShape();
  add(shape, root, 0);
  return shape;
}

export const holdsDates = ({ scalars }: Shape): boolean =>
  scalars.has('date') && !scalars.has('text');

type ObjectShape = NonNullable<Shape['objects']>;

function membersOf({ count, members }: ObjectShape, depth: number): Field[] {
  return [...members].slice(0, maxTypedMembers).map(([name, member]) => {
    const field = { name, type: typeOf(member, depth) };
    return member.count < count ? { ...field, isOptional: true } : field;
  });
}

const isNumberType = (part: { kind?: string } | undefined): boolean =>
  part?.kind === 'integer' || part?.kind === 'decimal' || part?.kind === 'real';

function objectType(objects: ObjectShape, depth: number): DataType {
  const { members } = objects;
  if (members.size > 0 && members.size <= maxTypedMembers) {
    return recordOf(membersOf(objects, depth));
  }
  const types = [...members.values()].map(member => typeOf(member, depth));
  // Values that differ only in their kinds of number count as one type.
  const outlines = types.map(type =>
    JSON.stringify(type, (_, part) => (isNumberType(part) ? 'number' : part)),
  );
  const isTooVaried = new Set(outlines).size > maxDictionaryTypes;
  return { kind: 'dictionary', value: isTooVaried ? { kind: 'unknown' } : unionOf(types) };
}

export function typeOf(shape: Shape, depth = 0): DataType {
  const { scalars, numbers, objects, items } = shape;
  if (depth > maxTypedDepth) return { kind: 'unknown' };
  const types: DataType[] = [];
  if (scalars.has('text')) types.push({ kind: 'text' });
  if (holdsDates(shape)) types.push({ kind: shape.hasTime ? 'date' : 'day' });
  if (numbers && !shape.hasLongInteger) types.push(numbers);
  if (scalars.has('boolean')) types.push({ kind: 'boolean' });
  if (objects) types.push(objectType(objects, depth + 1));
  if (items) types.push(listOf(typeOf(items, depth + 1)));
  if (scalars.has('null')) types.push({ kind: 'null' });
  return unionOf(types);
}

/** The members of an object, or of an array's objects. */
export function fieldsOf(shape: Shape): Field[] {
  const { objects } = shape.items ?? shape;
  if (objects) return membersOf(objects, 0);
  return [{ name: shape.items ? '(each)' : '(value)', type: typeOf(shape.items ?? shape) }];
}
