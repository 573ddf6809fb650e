import type { SqlValue } from './values.ts';

export type RowReader<T = unknown> = (row: SqlValue[]) => T;

/**
 * Makes an object from each row. The function is compiled, because an object literal is several
 * times faster than setting properties by name. Names reach its code only as string literals.
 */
export function objectReader(
  names: string[],
  readers: RowReader[],
): RowReader<Record<string, unknown>> {
  const parameters = readers.map((_, at) => `read${at}`);
  const properties = names.map((name, at) => {
    const key = name === '__proto__' ? '["__proto__"]' : JSON.stringify(name);
    return `${key}: read${at}(row)`;
  });
  return new Function(...parameters, `return row => ({ ${properties.join(', ')} })`)(...readers);
}
