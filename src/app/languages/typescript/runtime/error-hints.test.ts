import { describe, expect, test } from 'vitest';
import { hintFor } from './error-hints.ts';

// The messages are those of V8, JavaScriptCore 2.50 and SpiderMonkey 102.
describe.each([
  [
    /write where/,
    'movies.Where is not a function',
    "movies.Where is not a function. (In 'movies.Where(m => m)', 'movies.Where' is undefined)",
  ],
  [
    /LINQ has select/,
    'q.where(...).map is not a function',
    "q.where(m => m.a > 1).map is not a function. (In 'q.where(m => m.a > 1).map(m => m)', 'q.where(m => m.a > 1).map' is undefined)",
  ],
  [
    /NullReferenceException/,
    "Cannot read properties of undefined (reading 'name')",
    "Cannot set properties of undefined (setting 'a')",
    "Cannot destructure property 'a' of 'undefined' as it is undefined.",
    "undefined is not an object (evaluating 'movies.firstOrDefault(m => false).name')",
    "null is not an object (evaluating 'null.x')",
    'Right side of assignment cannot be destructured',
    'can\'t access property "name", movies.firstOrDefault(...) is undefined',
    'can\'t access property "x" of null',
    '(destructured parameter) is null',
  ],
  [/console\.log/, 'Console is not defined', "Can't find variable: Console"],
  [/no page/, 'document is not defined', "Can't find variable: document"],
  [/not in Node/, 'require is not defined', "Can't find variable: require"],
  [
    /keeps calling itself/,
    'Maximum call stack size exceeded',
    'Maximum call stack size exceeded.',
    'too much recursion',
  ],
])('the hint %s', (hint, ...messages) => {
  test.each(messages)('follows %s', message => {
    expect(hintFor(new Error(message))).toMatch(hint);
  });
});

test.each(["Can't find variable: documents", 'total is not defined'])('%s has no hint', message => {
  expect(hintFor(new Error(message))).toBeUndefined();
});
