import { expect, test } from 'vitest';
import { hintsOf } from '../testing/hints-of.ts';

const { fixed, marked, expectNone } = hintsOf('block-for-object');

test('the fix puts the object in parentheses', () => {
  expect(fixed('movies.select(m => { title: m.name })')).toEqual([
    'movies.select(m => ({ title: m.name }))',
  ]);
});

test('a single name can be returned, and a list cannot', () => {
  expect(fixed('movies.select(m => { m.name })')).toEqual([
    'movies.select(m => { return m.name })',
  ]);
  expect(fixed('movies.select(m => { m.name, m.rating })')).toEqual([]);
});

test.each(['{ m.name }', '{ m }'])('marks %s', body => {
  expect(marked(`movies.select(m => ${body})`)).toEqual([body]);
});

test.each([
  'movies.select(m => ({ title: m.name }))',
  'movies.select(m => { return m.name })',
  'movies.forEach(m => { console.log(m) })',
  'movies.forEach(() => {})',
  'movies.forEach(() => { outer: for (;;) break outer })',
])('no hint for %s', expectNone);
