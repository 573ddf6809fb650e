import fc from 'fast-check';
import { expect, test } from 'vitest';
import { from, Grouping } from '../../../engine/index.ts';
import { evaluateWithClosures } from '../../languages/typescript/testing/evaluate-with-closures.ts';
import { createLab } from './testing/lab.ts';
import { queries, tables, variables } from './testing/queries.ts';

/** SQL has one NULL and one zero. */
function plain(value: unknown): unknown {
  if (value == null) return null;
  if (typeof value !== 'object' || value instanceof Date) return value === 0 ? 0 : value;
  if (value instanceof Grouping)
    return { key: plain(value.key), elements: Array.from(value, plain) };
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
}

function answer(compute: () => unknown, isOrdered: boolean) {
  try {
    const result = plain(compute());
    return isOrdered ? result : (result as unknown[]).map(item => JSON.stringify(item)).sort();
  } catch (error) {
    return { thrown: String(error) };
  }
}

test('a random query gives the same answer in memory and as one SQL statement', () => {
  fc.assert(
    fc.property(tables, tables, queries, (xs, ys, { code, isOrdered }) => {
      const lab = createLab();
      const inMemory = answer(
        () => evaluateWithClosures(code, { ...variables, xs: from(xs), ys: from(ys) }),
        isOrdered,
      );
      const inSql = answer(
        () => lab.run(code, { ...variables, xs: lab.table(xs), ys: lab.table(ys) }),
        isOrdered,
      );
      lab.provider.stores[0].connection.database.close();

      expect(inSql, `${code}\n${lab.statements[0]?.sql}\n`).toEqual(inMemory);
      expect(lab.statements.length, code).toBe(1);
    }),
    { seed: 7, numRuns: 600, endOnFailure: true },
  );
});
