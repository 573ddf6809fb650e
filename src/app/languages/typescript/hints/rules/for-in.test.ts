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
  'const xs = [1, 2]; let total = 0; for (const i in xs) total += xs[i];',
  'const xs = [1]; for (const i in xs) dump(bands[i]);',
  'const xs = [1]; for (const i in xs) { const at = i; dump(xs[Number(at)]); }',
  'let i; for (i in bands) dump(Number(i) + 1);',
  'for (const i in bands) dump(+i);',
  'for (const i in bands) dump(bands.at(parseInt(i)));',
  'for (const i in bands) dump(i in movies);',
])('no hint for %s', expectNone);
