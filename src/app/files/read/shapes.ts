// Works out the TypeScript type of JSON values.
import type { Field } from '../../data/files/data-file.ts';
import { isIdentifier } from '../../data/files/names.ts';
import { parseIsoDate } from '../../data/files/parse-date.ts';
import { FileError } from './reader.ts';

/** All that was seen at one place of a document, such as the `price` of every row. */
export interface Shape {
  count: number;
  scalars: Set<'string' | 'number' | 'boolean' | 'Date' | 'null'>;
  hasLongInteger?: boolean;
  items?: Shape;
  objects?: { count: number; members: Map<string, Shape> };
}

const maxJsonDepth = 200;
/** Beyond these, a type would slow the editor and tell nobody anything. */
const [maxTypedDepth, maxTypedMembers] = [10, 500];

const emptyShape = (): Shape => ({ count: 0, scalars: new Set() });

export function shapeOf(root: unknown, longIntegers: Set<string>, readsDates: boolean): Shape {
  function add(shape: Shape, value: unknown, depth: number): void {
    if (depth > maxJsonDepth)
      throw new FileError(`It nests more than ${maxJsonDepth} levels deep.`);
    shape.count++;
    if (typeof value === 'string') {
      const isDate =
        readsDates && !shape.scalars.has('string') && parseIsoDate(value) !== undefined;
      shape.scalars.add(isDate ? 'Date' : 'string');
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
    } else {
      shape.scalars.add(value === null ? 'null' : typeof value === 'number' ? 'number' : 'boolean');
    }
  }
  const shape = emptyShape();
  add(shape, root, 0);
  return shape;
}

export const holdsDates = ({ scalars }: Shape): boolean =>
  scalars.has('Date') && !scalars.has('string');

const keyOf = (name: string): string => (isIdentifier(name) ? name : JSON.stringify(name));

export const memberOf = ({ name, type }: Field): string => `${keyOf(name)}: ${type}`;

function objectType({ count, members }: NonNullable<Shape['objects']>, depth: number): string {
  if (members.size === 0) return 'Record<string, unknown>';
  const entries = [...members];
  if (members.size > maxTypedMembers) {
    const types = new Set(entries.map(([, member]) => typeOf(member, depth)));
    return `Record<string, ${types.size > 8 ? 'unknown' : [...types].join(' | ')}>`;
  }
  const declared = entries.map(
    ([name, member]) =>
      `${keyOf(name)}${member.count < count ? '?' : ''}: ${typeOf(member, depth)}`,
  );
  return `{ ${declared.join('; ')} }`;
}

function alternativesOf(shape: Shape, depth: number): string[] {
  const { scalars, objects, items } = shape;
  if (depth > maxTypedDepth || shape.count === 0) return ['unknown'];
  const types: string[] = [];
  if (scalars.has('string')) types.push('string');
  if (holdsDates(shape)) types.push('Date');
  if (scalars.has('number') && !shape.hasLongInteger) types.push('number');
  if (scalars.has('boolean')) types.push('boolean');
  if (objects) types.push(objectType(objects, depth + 1));
  if (items) {
    const inner = alternativesOf(items, depth + 1);
    types.push(inner.length > 1 ? `(${inner.join(' | ')})[]` : `${inner[0]}[]`);
  }
  return scalars.has('null') ? [...types, 'null'] : types;
}

export const typeOf = (shape: Shape, depth = 0): string => alternativesOf(shape, depth).join(' | ');

/** The members of an object, or of an array's objects. */
export function fieldsOf(shape: Shape): Field[] {
  const { objects } = shape.items ?? shape;
  if (!objects)
    return [{ name: shape.items ? '(each)' : '(value)', type: typeOf(shape.items ?? shape) }];
  return [...objects.members].slice(0, maxTypedMembers).map(([name, member]) => ({
    name,
    type: typeOf(member) + (member.count < objects.count ? ' | undefined' : ''),
  }));
}
