import { beforeAll, describe, expect, test } from 'vitest';
import { outcomesOf } from './run-parallel.ts';

/** Each case is the body of an async function, and what it gives or a pattern for what it throws. */
export function checkCases(title: string, cases: Record<string, [body: string, outcome: unknown]>) {
  describe(title, () => {
    let outcomes: unknown[];
    beforeAll(async () => {
      outcomes = await outcomesOf(Object.values(cases).map(([body]) => body));
    });
    Object.entries(cases).forEach(([name, [, outcome]], index) => {
      test(name, () => {
        if (outcome instanceof RegExp) expect(outcomes[index]).toMatch(outcome);
        else expect(outcomes[index]).toEqual(outcome);
      });
    });
  });
}
