// What the members of JavaScript's built-in types mean, as operations of an expression tree.
import type { Overload } from '../../../../program/expression.ts';
import {
  type DatePart,
  type Operation,
  queryOperatorNames,
} from '../../../../program/operations.ts';

const overloadsOf = (operations: Record<string, Operation>): Overload[] =>
  Object.entries(operations).map(([name, operation]) => ({ name, operation }));

const stringMethods = overloadsOf({
  includes: 'text.contains',
  startsWith: 'text.startsWith',
  endsWith: 'text.endsWith',
  indexOf: 'text.indexOf',
  toUpperCase: 'text.upperCase',
  toLowerCase: 'text.lowerCase',
  trim: 'text.trim',
  trimStart: 'text.trimStart',
  trimEnd: 'text.trimEnd',
  padStart: 'text.padStart',
  padEnd: 'text.padEnd',
  concat: 'text.append',
  charAt: 'text.characterOrEmpty',
  at: 'text.characterFromEitherEnd',
  substring: 'text.between',
  slice: 'text.rangeFromEitherEnd',
  replace: 'text.substituteFirst',
  replaceAll: 'text.substituteAll',
});

const dateParts: Record<string, DatePart> = {
  FullYear: 'year',
  Month: 'monthIndex',
  Date: 'day',
  Day: 'weekday',
  Hours: 'hour',
  Minutes: 'minute',
  Seconds: 'second',
};

const dateMethods: Overload[] = [
  ...Object.entries(dateParts).flatMap(([name, part]): Overload[] => [
    { name: `get${name}`, operation: `date.${part}` },
    { name: `getUTC${name}`, operation: `date.${part}InUtc` },
  ]),
  { name: 'getTime', operation: 'date.epochMilliseconds' },
  { name: 'valueOf', operation: 'date.epochMilliseconds' },
  { name: 'toISOString', operation: 'date.toIsoText' },
];

const collectionMethods: Overload[] = [
  ...queryOperatorNames.map((name): Overload => ({ name, operation: `sequence.${name}` })),
  { name: 'filter', operation: 'sequence.where', followedBy: 'sequence.toArray' },
  { name: 'map', operation: 'sequence.select', followedBy: 'sequence.toArray' },
  { name: 'some', operation: 'sequence.any' },
  { name: 'every', operation: 'sequence.all' },
  { name: 'find', operation: 'sequence.first' },
  { name: 'includes', operation: 'sequence.containsStrictly' },
  { name: 'has', operation: 'sequence.containsKey' },
];

const methods: Overload[] = [
  ...stringMethods,
  ...dateMethods,
  ...collectionMethods,
  { name: 'toFixed', operation: 'number.toFixedText' },
  { name: 'toString', operation: 'value.toTextIfPresent' },
];

const arrayJoin: Overload = { name: 'join', operation: 'sequence.joinText' };

const properties: Overload[] = [
  { name: 'length', operation: 'text.length' },
  { name: 'length', operation: 'bytes.length' },
  { name: 'length', operation: 'sequence.count' },
];

/** A computed name is not known yet, so it may be any of them. */
const named = (overloads: Overload[], name: string | undefined): Overload[] =>
  name === undefined ? overloads : overloads.filter(overload => overload.name === name);

export const propertyOverloads = (name: string | undefined): Overload[] => named(properties, name);

/** Only the number of arguments tells an array's `join` from LINQ's. The first overload wins. */
export const methodOverloads = (name: string | undefined, argumentCount: number): Overload[] =>
  named(argumentCount <= 1 ? [arrayJoin, ...methods] : methods, name);

/** The functions that are no methods, by their path from the global object. */
export const builtIns: Record<string, Operation> = {
  'Math.abs': 'number.abs',
  'Math.sign': 'number.sign',
  'Math.floor': 'number.floor',
  'Math.ceil': 'number.ceiling',
  'Math.trunc': 'number.truncate',
  'Math.round': 'number.roundHalfUp',
  'Math.min': 'number.min',
  'Math.max': 'number.max',
  'Math.sqrt': 'number.sqrt',
  'Math.pow': 'number.power',
  'Math.exp': 'number.exp',
  'Math.log': 'number.naturalLog',
  'Math.log2': 'number.log2',
  'Math.log10': 'number.log10',
  'Math.sin': 'number.sin',
  'Math.cos': 'number.cos',
  'Math.tan': 'number.tan',
  'Math.asin': 'number.asin',
  'Math.acos': 'number.acos',
  'Math.atan': 'number.atan',
  'Math.atan2': 'number.atan2',
  'Math.random': 'number.random',
  Number: 'value.toNumber',
  String: 'value.toText',
  Boolean: 'value.toBoolean',
};
