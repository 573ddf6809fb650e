import { expect, test } from 'vitest';
import { defaultLimits, highestLimits, raiseLimits, resolveLimits } from './limits.ts';

test('options fill in from the defaults, and stop at the highest limits', () => {
  expect(resolveLimits(undefined)).toEqual({ rows: 1000, depth: 5 });
  expect(resolveLimits({ rows: 3 })).toEqual({ rows: 3, depth: 5 });
  expect(resolveLimits({ rows: Infinity, depth: 99 })).toEqual({ rows: 1_000_000, depth: 50 });
});

test.each([
  [5, /must be an object/],
  [[], /must be an object/],
  [{ row: 5 }, /no option 'row'/],
  [{ rows: 0 }, /'rows' of dump must be a whole number/],
  [{ rows: '5' }, /'rows'/],
  [{ rows: NaN }, /'rows'/],
  [{ depth: 1.5 }, /'depth'/],
])('%j is refused', (options, message) => {
  expect(() => resolveLimits(options)).toThrow(message);
});

test('"Show more" raises the limit that was met, while it can', () => {
  expect(raiseLimits(defaultLimits, 'rows')).toEqual({ rows: 10_000, depth: 5 });
  expect(raiseLimits(defaultLimits, 'depth')).toEqual({ rows: 1000, depth: 10 });
  expect(raiseLimits({ rows: 3, depth: 5 }, 'size')).toEqual({ rows: 10_000, depth: 5 });
  expect(raiseLimits(highestLimits, 'rows')).toBeUndefined();
});
