// The library functions that an expression tree can call. Each is named `receiver.meaning`.

export type Operation = ScalarOperation | `sequence.${SequenceOperator}`;

export type ScalarOperation =
  | `text.${TextFunction}`
  | `number.${NumberFunction}`
  | `date.${DateFunction}`
  | `value.${Conversion}`
  | 'bytes.length';

/** Positions count from 0, and case matters. */
export type TextFunction =
  | 'length'
  | 'contains'
  | 'startsWith'
  | 'endsWith'
  /** Gives -1 if the part is not there. */
  | 'indexOf'
  | 'upperCase'
  | 'lowerCase'
  /** These two change each character on its own, and never the length: `ß` stays. */
  | 'simpleUpperCase'
  | 'simpleLowerCase'
  /** The code of the first character. */
  | 'firstCode'
  | 'trim'
  | 'trimStart'
  | 'trimEnd'
  | 'padStart'
  | 'padEnd'
  | 'append'
  /** Gives empty text for a position outside the text. */
  | 'characterOrEmpty'
  /** A negative position counts from the end. Gives undefined for one outside the text. */
  | 'characterFromEitherEnd'
  /** The text between two positions, in whichever order they come. */
  | 'between'
  /** The text from one position up to another. A negative position counts from the end. */
  | 'rangeFromEitherEnd'
  | 'replaceAll'
  /** In these two, `$&` and the like in the replacement would refer to the match. */
  | 'substituteFirst'
  | 'substituteAll';

export type NumberFunction =
  | 'abs'
  | 'sign'
  | 'floor'
  | 'ceiling'
  | 'truncate'
  | 'roundHalfUp'
  | 'min'
  | 'max'
  | 'sqrt'
  | 'power'
  | 'exp'
  | 'naturalLog'
  | 'log2'
  | 'log10'
  | 'sin'
  | 'cos'
  | 'tan'
  | 'asin'
  | 'acos'
  | 'atan'
  | 'atan2'
  /** Takes no argument. Gives a number from 0 up to 1. */
  | 'random'
  /** Text with the given number of decimal places. */
  | 'toFixedText'
  | 'toInteger'
  /** The text of the character with this code. */
  | 'toCharacter'
  /** The date so many milliseconds after the start of 1970. */
  | 'toDate'
  /** These give the number itself, or stop the query where SQL would go on with a wrong one. */
  | 'checkInt32'
  | 'checkInt53'
  | 'checkDivisor'
  | 'checkRealDivisor'
  /** Rounds to 15 digits, which removes the error of a sum of decimals. */
  | 'toDecimal';

/** `month` counts from 1, `monthIndex` from 0, and `weekday` from 0 for Sunday. */
export type DatePart =
  'year' | 'month' | 'monthIndex' | 'day' | 'weekday' | 'hour' | 'minute' | 'second';

export type DateFunction =
  | DatePart
  | `${DatePart}InUtc`
  | 'epochMilliseconds'
  | 'startOfDayInUtc'
  /** As in `2025-01-31T18:00:00.000Z`. */
  | 'toIsoText';

export type Conversion =
  /** Writes a missing value as `null` or `undefined`. */
  | 'toText'
  /** Leaves a missing value missing. */
  | 'toTextIfPresent'
  /** Null is 0, a boolean is 0 or 1, and a date is its `epochMilliseconds`. */
  | 'toNumber'
  /** False for 0, empty text and a missing value. */
  | 'toBoolean';

/** The operators of LINQ that can stand in a nested query, under the engine's names. */
// prettier-ignore
export const queryOperatorNames = [
  'where', 'select', 'selectMany', 'defaultIfEmpty',
  'orderBy', 'orderByDescending', 'thenBy', 'thenByDescending', 'order', 'orderDescending',
  'reverse', 'shuffle', 'skip', 'take', 'skipLast', 'takeLast',
  'groupBy', 'countBy', 'distinct', 'distinctBy',
  'join', 'leftJoin', 'rightJoin', 'fullJoin', 'groupJoin',
  'concat', 'union', 'unionBy', 'intersect', 'intersectBy', 'except', 'exceptBy',
  'count', 'longCount', 'sum', 'average', 'min', 'max', 'any', 'all', 'contains',
  'first', 'last', 'single', 'elementAt', 'minBy', 'maxBy',
  'firstOrDefault', 'lastOrDefault', 'singleOrDefault', 'elementAtOrDefault',
  'toArray', 'toList', 'asEnumerable', 'asQueryable', 'pipe',
] as const;

export type SequenceOperator =
  | (typeof queryOperatorNames)[number]
  /** As `contains`, but by the `strict` rule of equality. */
  | 'containsStrictly'
  /** Whether a set, a dictionary or a lookup in memory has the key. */
  | 'containsKey'
  /** The elements as one text, with a separator that is a comma unless given. */
  | 'joinText';
