import { expect, test } from 'vitest';
import { formatDuration } from './clock.ts';

test.each([
  [0, 0.1, '< 0.1 ms'],
  [0.30000000447, 0.1, '0.3 ms'],
  [12.3456, 0.1, '12.3 ms'],
  [123.4, 0.1, '123 ms'],
  [999.7, 0.1, '1.00 s'],
  [12_345, 0.1, '12.3 s'],
  [0.4, 1, '< 1 ms'],
  [3.4, 1, '3 ms'],
  [1.234, 0.01, '1.23 ms'],
  [30, 100, '< 100 ms'],
  [1234, 100, '1.2 s'],
])('%d ms on a clock that ticks at %d ms reads %s', (ms, tickMs, text) => {
  expect(formatDuration(ms, tickMs)).toBe(text);
});
