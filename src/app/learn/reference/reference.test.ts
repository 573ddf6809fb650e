import { expect, test } from 'vitest';
import { readReference, toRunnable } from '../../../../scripts/vite/read-reference.ts';
import {
  AsyncEnumerable,
  Enumerable,
  OrderedAsyncEnumerable,
  OrderedEnumerable,
} from '../../../engine/index.ts';
import { runSnippet } from '../../testing/run-snippet.ts';
import { csharpName, gist, listSignatures } from './operator.ts';
import { byTopic, searchOperators } from './search.ts';
import { clauses, otherNames, topics } from './topics.ts';

const operators = byTopic(readReference()).flatMap(topic => topic.operators);
const names = operators.map(({ name }) => name);
const named = (name: string) => operators.find(operator => operator.name === name)!;
const search = (text: string) =>
  searchOperators(operators, text).map(({ operator }) => operator.name);

test('every method of the engine is there', () => {
  const methods = [Enumerable, OrderedEnumerable, AsyncEnumerable, OrderedAsyncEnumerable]
    .flatMap(type => [type, type.prototype].flatMap(Object.getOwnPropertyNames))
    .filter(name => !['constructor', 'length', 'name', 'prototype'].includes(name));
  const documented = operators.flatMap(({ name, async }) => [name, async?.name]);
  expect(methods.filter(name => !documented.includes(name))).toEqual([]);
});

test('the topics and the other names speak only of operators that exist', () => {
  const mentioned = [
    ...Object.values(topics).join(' ').split(' '),
    ...Object.keys(otherNames),
    ...Object.keys(clauses),
  ];
  expect(mentioned.filter(name => !names.includes(name))).toEqual([]);
});

test('an entry holds what the doc comment says', () => {
  expect(named('first')).toMatchObject({
    execution: 'immediate',
    throws: expect.stringMatching(/^`InvalidOperationError` if/),
    isExtra: false,
    async: { name: 'firstAsync' },
  });
  expect(named('orderBy')).toMatchObject({ execution: 'buffering', async: { name: 'orderBy' } });
  expect(gist(named('take'))).toBe('The first `count` elements, or all if there are fewer.');
  expect(listSignatures(named('count'))).toBe(
    'count(): number\n\n// The number of elements that pass a test.\ncount(predicate: (element: T) => unknown): number',
  );
});

test.each([
  ['selectMany', '`SelectMany`'],
  ['range', '`Enumerable.Range`'],
  ['maxByWithTies', expect.stringMatching(/^Not part of \.NET/)],
])('the C# name of %s', (name, expected) => {
  expect(csharpName(named(name))).toEqual(expected);
});

test.each([
  ['map', 'select'],
  ['filter', 'where'],
  ['flatMap', 'selectMany'],
  ['reduce', 'aggregate'],
  ['sort', 'orderBy'],
  ['GROUP BY', 'groupBy'],
  ['.FirstOrDefault()', 'firstOrDefault'],
  ['Enumerable.Range', 'range'],
  ['countAsync', 'count'],
  ['min', 'min'],
  ['remove duplicates', 'distinct'],
  ['findIndex', 'index'],
  ['let', 'select'],
  ['random order', 'shuffle'],
  ['Math.max', 'max'],
  ['Math.min(...ages)', 'min'],
  ['Object.groupBy', 'groupBy'],
  ['new Set', 'distinct'],
  ['[...new Set(names)]', 'distinct'],
  ['new Map', 'toDictionary'],
  ['Array.from', 'toArray'],
  ['Array.prototype.filter', 'where'],
  ['movies.map(m => m.name)', 'select'],
  ['_.uniqBy', 'distinctBy'],
  ['SELECT DISTINCT', 'distinct'],
  ['TOP', 'take'],
  ['SELECT TOP 10', 'take'],
  ['NOT EXISTS', 'any'],
  ['WHERE NOT EXISTS', 'any'],
  ['NOT IN', 'except'],
  ['LIKE', 'where'],
  ["LIKE '%a%'", 'where'],
  ['COUNT(*)', 'count'],
  ['ORDER BY DESC', 'orderByDescending'],
])('a search for %s finds %s first', (text, name) => {
  expect(search(text)[0]).toBe(name);
});

test('a search for nothing that exists finds nothing', () => {
  expect([...search('zebra'), ...search('(')]).toEqual([]);
});

test('an example dumps each value whose result it states', () => {
  expect(toRunnable('const a = [1];\na\n  .sum(); // => 1\na.push(2);\na; // => [1, 2]\n')).toBe(
    'const a = [1];\ndump(a\n  .sum());\n// => 1\na.push(2);\ndump(a);\n// => [1, 2]\n',
  );
});

test('every example runs in the playground, and shows as many results as it states', async () => {
  const examples = operators.flatMap(({ example, async }) =>
    async?.example ? [example, async.example] : [example],
  );
  const code = examples.map(example => `{\n${example}}`).join('\n');
  const { outputs, failed } = await runSnippet(code);
  expect(failed).toBe(false);
  expect(examples.filter(example => !example.includes('// =>'))).toEqual([]);
  expect(outputs.filter(({ kind }) => kind === 'dump')).toHaveLength(
    code.split('// =>').length - 1,
  );
});
