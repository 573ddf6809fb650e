import { expect } from 'vitest';
import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const ms = expect.any(Number);
/** The number of primes up to two million. */
const primes = 148_933;
const large = createShop().orders.filter(
  ({ lines }) => lines.reduce((sum, line) => sum + line.quantity * line.unitPrice, 0) > 500,
).length;
const squares = [1, 4, 9, 16, 25, 36];
const inAnyOrder = expect.toSatisfy(
  (values: number[]) => String(values.toSorted((a, b) => a - b)) === String(squares),
);

checkChapter(
  'Parallel',
  {
    'parallel-speed-up': [
      ['On one thread', { primes, ms }],
      ['In parallel', { primes, ms }],
    ],
    'parallel-slower': [
      ['On one thread', { large, ms }],
      ['In parallel', { large, ms }],
    ],
    'parallel-ordering': [
      ['As they were ready', inAnyOrder],
      ['In the order of the source', squares],
    ],
    'parallel-errors': [
      [
        'What the workers threw',
        'AggregateError: One or more errors occurred. (Not a number: ten) (Not born yet: -4)',
      ],
      'Every error was one that we expected.',
    ],
    'parallel-shared-state': [
      [
        'Pushing to a captured array',
        'InvalidOperationError: A parallel query cannot change the captured variable "lengths".',
      ],
      ['With select', [3, 4, 3, 4, 4]],
      ['With aggregate', 'fkypl'],
    ],
    'parallel-cancellation': [
      ['The first perfect numbers', [6, 28, 496, 8128]],
      ['The search for an odd one ended with', 'TimeoutError'],
    ],
  },
  { packs: { parallel: null } },
);
