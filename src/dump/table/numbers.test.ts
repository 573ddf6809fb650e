import { expect, test } from 'vitest';
import { withoutRoundingError } from './numbers.ts';

test.each([
  [469935.24999999994, '469935.25'],
  [469935.2500000012, '469935.25'],
  [0.1 + 0.2, '0.3'],
  [100 - 100.1, '-0.1'],
  [4.35 * 100, '435'],
  [0.0001 * 3, '0.0003'],
])('%d is shown as %s', (value, text) => expect(withoutRoundingError(value)).toBe(text));

test.each([
  1 / 3,
  Math.PI,
  1.000001,
  0.9999999,
  0.0000012345678,
  1_000_000_000_000_001,
  1234.0000001,
  5.551115123125783e-17,
  1.0000000000000001e21,
])('%d keeps its digits', value => expect(withoutRoundingError(value)).toBe(String(value)));
