import { expect, test } from 'vitest';
import { hintsOf } from '../testing/hints-of.ts';

const { fixed, expectNone } = hintsOf('for-in');

test.each(['movies', 'movies.take(2)', 'from m in movies select m.name'])(
  'the fix goes through the elements of %s',
  source => {
    expect(fixed(`for (const x in ${source}) console.log(x);`)).toEqual([
      `for (const x of ${source}) console.log(x);`,
    ]);
  },
);

test.each([
  'for (const key in movies[0]) console.log(key);',
  'for (const m of movies) console.log(m);',
])('no hint for %s', expectNone);
