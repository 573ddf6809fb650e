import { expect, test } from 'vitest';
import { hintsOf } from '../testing/hints-of.ts';

const { fixed, expectNone } = hintsOf('assignment-for-test');

test.each(['students.count(s => s.age = 18)', 'from s in students where s.age = 18 select s'])(
  'the fix of %s compares',
  source => expect(fixed(source)).toEqual([source.replace(' = ', ' === ')]),
);

test.each([
  'students.where(s => s.age == 18)',
  'students.forEach(s => s.age = 18)',
  'students.select(s => s.age = 18)',
])('no hint for %s', expectNone);
