import { numbered } from '../../../data/files/names.ts';
import { propertyName } from './spell-type.ts';

const objectMembers = ['Equals', 'GetHashCode', 'GetType', 'MemberwiseClone', 'ToString'];

/** Gives a function that numbers each name that it has given before. */
export function uniqueNamer(): (wanted: string) => string {
  const taken = new Set(objectMembers);
  return wanted => {
    const name = numbered(wanted, candidate => taken.has(candidate));
    taken.add(name);
    return name;
  };
}

/** `unit price` and `unit_price` give `UnitPrice`. A C# name has no character beyond 16 bits. */
function pascalCase(text: string): string {
  const words = text.replace(/[\u{10000}-\u{10FFFF}]/gu, ' ').match(/[\p{L}\p{Nd}\p{Mn}\p{Mc}]+/gu);
  const name = (words ?? ['column']).map(propertyName).join('');
  return /^\p{L}/u.test(name) ? name : `_${name}`;
}

/** The properties that stand for the columns of one table, or for all files. */
export const propertyNames = (names: readonly string[]): string[] =>
  names.map(pascalCase).map(uniqueNamer());

const contextMembers = ['Add', 'Database', 'Remove', 'SaveChanges', 'SaveChangesAsync'];

/** A table cannot take the name of a member that every database has. */
export const tableNames = (tables: readonly { name: string }[]): string[] =>
  propertyNames([...contextMembers, ...tables.map(({ name }) => name)]).slice(
    contextMembers.length,
  );
