import { expect, test } from 'vitest';
import { hintsOf } from '../testing/hints-of.ts';

const { fixed, expectNone } = hintsOf('dump-not-called');

test.each([
  'movies.dump',
  'movies.where(m => m.rating > 4).dump; let end;',
  'movies.count().dump;',
  'movies.at(0)?.dump;',
  'JSON.parse("1").dump;',
  'movies.forEach(m => m.dump)',
  '(from m in movies select m.name).dump;',
])('the fix of %s calls it', source => {
  expect(fixed(source)).toEqual([source.replace('.dump', '.dump()')]);
});

test.each([
  'movies.dump()',
  'movies.dump.call(movies)',
  'typeof movies.dump',
  'const site = { dump: () => 1 }; site.dump',
  'const size = JSON.parse("{}").dump',
])('no hint for %s', expectNone);
