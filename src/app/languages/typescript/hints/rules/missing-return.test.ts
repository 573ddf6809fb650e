import { expect, test } from 'vitest';
import { hintsOf } from '../testing/hints-of.ts';

const { fixed, expectNone } = hintsOf('missing-return');

test.each([
  'movies.where(m => { ^m.rating > 4 })',
  'movies.select(m => { ^m.name; })',
  'movies.any(m => { const { name } = m; ^name.startsWith("T") })',
  'movies.count(function (m) { if (!m.name) return false; ^m.rating > 4; })',
  'movies.filter(m => { ^m.name.includes("a") })',
  'students.select(s => { ^from x in s.subjects select x.length })',
  'await fromAsync(movies).anyAsync(async m => { ^(await m.rating) > 4 })',
  'function isGood(m: Movie) { ^m.rating > 4 } movies.where(isGood)',
])('a return is missing in %s', source => {
  expect(fixed(source.replace('^', ''))).toEqual([source.replace('^', 'return ')]);
});

test.each([
  'movies.where(m => { return m.rating > 4 })',
  'movies.select(m => { m.name })',
  'movies.forEach(m => { m.name.dump() })',
  'movies.select(m => { console.log(m) })',
  'movies.select(m => { m.rating++ })',
  'const seen: Movie[] = []; movies.select(m => { seen.push(m) })',
  'movies.selectMany(function* (m) { yield m.name })',
  'function show() { movies.count() }',
])('no hint for %s', expectNone);
