/** Stands for a second sequence in a list of arguments. */
export const otherSequence = Symbol('other sequence');

const self = (n: number) => n;
const parity = (n: number) => n % 2;
const isSmall = (n: number) => n < 4;
const isThree = (n: number) => n === 3;
const add = (a = 0, b = 0) => a + b;
const list = () => otherSequence;

const keys = { inner: otherSequence, outerKeySelector: parity, innerKeySelector: parity };

/**
 * Calls of every operator, on the numbers 1 to 5. Each argument stands under the name that an error
 * gives it; a name with `_` marks one that may be null. A callback that returns `otherSequence` stands for
 * one that returns a sequence.
 */
type Calls = [operator: string, args: Record<string, unknown>][];

export const lazy: Calls = [
  ['aggregateBy', { keySelector: parity, _seed: 0, func: add }],
  ['append', { _element: 9 }],
  ['asEnumerable', {}],
  ['cast', { type: 'number' }],
  ['chunk', { size: 2 }],
  ['concat', { second: otherSequence }],
  ['countBy', { keySelector: parity }],
  ['defaultIfEmpty', {}],
  ['distinct', {}],
  ['distinctBy', { keySelector: parity }],
  ['except', { second: otherSequence }],
  ['exceptBy', { second: otherSequence, keySelector: self }],
  ['fullJoin', { ...keys, resultSelector: add }],
  ['fullJoin', keys],
  ['groupBy', { keySelector: parity }],
  ['groupBy', { keySelector: parity, elementSelector: self }],
  [
    'groupBy',
    { keySelector: parity, elementSelector: self, _result: (k: number, _: unknown) => k },
  ],
  ['groupJoin', { ...keys, resultSelector: self }],
  ['groupJoin', keys],
  ['index', {}],
  ['intersect', { second: otherSequence }],
  ['intersectBy', { second: otherSequence, keySelector: self }],
  ['join', { ...keys, resultSelector: add }],
  ['join', keys],
  ['leftJoin', { ...keys, resultSelector: add }],
  ['ofType', { type: 'number' }],
  ['order', {}],
  ['orderBy', { keySelector: parity }],
  ['orderByDescending', { keySelector: parity }],
  ['orderDescending', {}],
  ['prepend', { _element: 9 }],
  ['reverse', {}],
  ['rightJoin', { ...keys, resultSelector: add }],
  ['select', { selector: parity }],
  ['selectMany', { selector: list }],
  ['selectMany', { collectionSelector: list, resultSelector: add }],
  ['shuffle', {}],
  ['skip', { count: 2 }],
  ['skipLast', { count: 2 }],
  ['skipWhile', { predicate: isSmall }],
  ['take', { count: 3 }],
  ['take', { count: { start: 1, end: { fromEnd: 1 } } }],
  ['takeLast', { count: 2 }],
  ['takeWhile', { predicate: isSmall }],
  ['thenBy', { keySelector: parity }],
  ['thenByDescending', { keySelector: parity }],
  ['union', { second: otherSequence }],
  ['unionBy', { second: otherSequence, keySelector: self }],
  ['where', { predicate: isSmall }],
  ['zip', { second: otherSequence }],
  ['zip', { second: otherSequence, _resultSelector: add }],
  ['zip', { second: otherSequence, third: otherSequence }],
];

export const immediate: Calls = [
  ['aggregate', { _seed: 0, func: add, resultSelector: self }],
  ['all', { predicate: isSmall }],
  ['any', { predicate: isThree }],
  ['average', { selector: self }],
  ['contains', { _value: 3 }],
  ['count', { predicate: isSmall }],
  ['elementAt', { index: 2 }],
  ['elementAtOrDefault', { index: { fromEnd: 2 } }],
  ['first', { predicate: isThree }],
  ['firstOrDefault', { predicate: isThree, _default: 0 }],
  ['forEach', { action: self }],
  ['last', { predicate: isSmall }],
  ['lastOrDefault', { predicate: isSmall, _default: 0 }],
  ['longCount', { predicate: isSmall }],
  ['max', { selector: self }],
  ['maxBy', { keySelector: parity }],
  ['maxByWithTies', { keySelector: parity }],
  ['min', { selector: self }],
  ['minBy', { keySelector: parity }],
  ['minByWithTies', { keySelector: parity }],
  ['sequenceEqual', { second: otherSequence }],
  ['single', { predicate: isThree }],
  ['singleOrDefault', { predicate: isThree, _default: 0 }],
  ['sum', { selector: self }],
  ['toArray', {}],
  ['toDictionary', { keySelector: self, elementSelector: parity }],
  ['toHashSet', {}],
  ['toList', {}],
  ['toLookup', { keySelector: parity, elementSelector: self }],
  ['toOutput', { options: { write() {} } }],
];
