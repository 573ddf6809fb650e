import { expect, it } from 'vitest';
import { contextualKeywordsOf } from './contextual-keywords.ts';
import { Outline } from './outline.ts';
import { parse } from './parse.ts';

it.each([
  [
    'var q = from a in b where a.value group a by a into g select g;',
    'var from where group by into select',
  ],
  ['var group = 1; foreach (var from in select) on(group, nameof(by));', 'var var nameof'],
  [
    'record R { int set { get; init; } async void F() => await record; }',
    'record get init async await',
  ],
  ['var q = from a in b where ', 'var from where'],
])('finds the contextual keywords of %s', (source, words) => {
  const syntax = parse(source);
  expect(contextualKeywordsOf(syntax, new Outline(syntax)).map(({ text }) => text)).toEqual(
    words.split(' '),
  );
});
