import type { Row } from './workloads.ts';

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sizes(groups: Map<unknown, Row[]>): number[] {
  return Array.from(groups.values(), group => group.length);
}

function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export const byNumbers = (a: Row, b: Row): number => a.age - b.age || a.salary - b.salary;

export const byStrings = (a: Row, b: Row): number =>
  compareText(a.city, b.city) || compareText(a.name, b.name);
