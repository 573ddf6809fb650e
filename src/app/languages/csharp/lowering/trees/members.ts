// What the members of .NET's types are in SQL. Each takes the receiver, if any, and then the arguments.
import type { Operation } from '../../../../program/operations.ts';
import type { BoundCall, BoundField, BoundProperty } from '../../binding/tree.ts';
import type { FieldSymbol, PropertySymbol } from '../../symbols/members.ts';
import { fullNameOf, specialOf } from '../../symbols/type-facts.ts';
import { isPlainProperty } from '../members.ts';
import type { Module } from '../module.ts';
import { attributeOf } from '../names.ts';
import {
  arithmetic,
  call,
  constant,
  equal,
  isNull,
  logical,
  member,
  not,
  orEmpty,
  type Tree,
} from './build.ts';
import { exactly, numberTypeOf, textOf, type Translation } from './operators.ts';

type Meaning = (...operands: Tree[]) => Tree;

const milliseconds = { Days: 86_400_000, Hours: 3_600_000, Minutes: 60_000, Seconds: 1000 };

const as =
  (operation: Operation): Meaning =>
  (...operands) =>
    call(operation, ...operands);

/** The provider would search for the word "null". */
const searchForText =
  (operation: Operation): Meaning =>
  (text, part) =>
    logical(not(isNull(part)), 'and', call(operation, text, part));

const searchForCharacter =
  (operation: Operation): Meaning =>
  (text, code) =>
    call(operation, text, call('number.toCharacter', code));

function timeMembers([unit, length]: [string, number]): [string, Meaning][] {
  const add: Meaning = (date, count) => {
    const span = arithmetic('real', count, 'multiply', constant(length));
    return call(
      'number.toDate',
      arithmetic('real', call('date.epochMilliseconds', date), 'add', span),
    );
  };
  return [
    [`DateTime.Add${unit}(double)`, add],
    [`TimeSpan.Total${unit}`, span => arithmetic('real', span, 'divide', constant(length))],
  ];
}

/** By the name of the type and of the member, with a method's parameter types. */
const meanings: Record<string, Meaning | undefined> = {
  'String.Length': as('text.length'),
  'String.this[]': (text, index) =>
    call('text.firstCode', call('text.characterOrEmpty', text, index)),
  'String.Contains(string)': searchForText('text.contains'),
  'String.StartsWith(string)': searchForText('text.startsWith'),
  'String.EndsWith(string)': searchForText('text.endsWith'),
  'String.IndexOf(string)': as('text.indexOf'),
  'String.Contains(char)': searchForCharacter('text.contains'),
  'String.StartsWith(char)': searchForCharacter('text.startsWith'),
  'String.EndsWith(char)': searchForCharacter('text.endsWith'),
  'String.IndexOf(char)': searchForCharacter('text.indexOf'),
  'String.ToUpper()': as('text.simpleUpperCase'),
  'String.ToUpperInvariant()': as('text.simpleUpperCase'),
  'String.ToLower()': as('text.simpleLowerCase'),
  'String.ToLowerInvariant()': as('text.simpleLowerCase'),
  'String.Trim()': as('text.trim'),
  'String.TrimStart()': as('text.trimStart'),
  'String.TrimEnd()': as('text.trimEnd'),
  'String.Substring(int)': as('text.between'),
  'String.Substring(int,int)': (text, start, length) =>
    call('text.between', text, start, arithmetic('integer', start, 'add', length)),
  'String.Replace(string,string)': (text, old, replacement) =>
    call('text.replaceAll', text, old, orEmpty(replacement)),
  'String.Equals(string)': equal,
  'String.Equals(string,string)': equal,
  'String.IsNullOrEmpty(string)': text => equal(orEmpty(text), constant('')),
  'String.IsNullOrWhiteSpace(string)': text =>
    equal(call('text.trim', orEmpty(text)), constant('')),
  'Int32.Equals(int)': equal,

  'DateTime.Year': as('date.yearInUtc'),
  'DateTime.Month': as('date.monthInUtc'),
  'DateTime.Day': as('date.dayInUtc'),
  'DateTime.DayOfWeek': as('date.weekdayInUtc'),
  'DateTime.Hour': as('date.hourInUtc'),
  'DateTime.Minute': as('date.minuteInUtc'),
  'DateTime.Second': as('date.secondInUtc'),
  'DateTime.Date': as('date.startOfDayInUtc'),
  'TimeSpan.Days': span => arithmetic('integer', span, 'divide', constant(milliseconds.Days)),
  ...Object.fromEntries(Object.entries(milliseconds).flatMap(timeMembers)),

  'Nullable.HasValue': value => not(isNull(value)),
  'Nullable.Value': value => value,
  'IGrouping.Key': group => member(group, 'key'),
  'KeyValuePair.Key': pair => member(pair, 'key'),
  'KeyValuePair.Value': pair => member(pair, 'value'),
};

const exactMath: Record<string, Operation | undefined> = {
  Abs: 'number.abs',
  Sign: 'number.sign',
  Floor: 'number.floor',
  Ceiling: 'number.ceiling',
  Truncate: 'number.truncate',
  Min: 'number.min',
  Max: 'number.max',
};

const approximateMath: Record<string, Operation | undefined> = {
  Sqrt: 'number.sqrt',
  Pow: 'number.power',
};

function translateMath(
  { method: { name }, type }: BoundCall,
  operands: Tree[],
): Translation | undefined {
  const operation = exactMath[name] ?? approximateMath[name];
  if (!operation || !numberTypeOf(type)) return undefined;
  const inexactness =
    approximateMath[name] && `SQLite's ${name} has no NaN, and its last digit may differ`;
  return { tree: call(operation, ...operands), inexactness };
}

const isCollection = ({
  containingType: { namespace, name },
}: PropertySymbol | BoundCall['method']): boolean =>
  namespace === 'System.Collections.Generic' &&
  /^(I|IReadOnly|Hash)?(List|Collection|Set)$/.test(name);

export function translateCall(node: BoundCall, operands: Tree[]): Translation | undefined {
  const { method, receiver, type } = node;
  const { containingType, name, parameters } = method;
  if (!method.definition.isLibrary) return undefined;
  if (fullNameOf(containingType) === 'System.Math') return translateMath(node, operands);
  if (receiver && name === 'ToString' && parameters.length === 0)
    return exactly(textOf(receiver.type, operands[0]));
  if (name === 'GetValueOrDefault' && containingType.name === 'Nullable' && numberTypeOf(type))
    return { tree: logical(operands[0], 'coalesce', operands[1] ?? constant(0)) };
  if (name === 'Contains' && isCollection(method))
    return { tree: call('sequence.contains', ...operands) };
  const signature = parameters.map(parameter => specialOf(parameter.type)).join();
  return exactly(meanings[`${containingType.name}.${name}(${signature})`]?.(...operands));
}

/** The name under which a record in SQL has a member. Undefined if reading the member runs code. */
export function columnOf(module: Module, symbol: FieldSymbol | PropertySymbol): string | undefined {
  const { name, definition } = symbol;
  if (definition.isLibrary) return attributeOf(definition, 'Column')?.arguments[0]?.toString();
  if (symbol.accessibility !== 'public') return undefined;
  return symbol.kind === 'field' || isPlainProperty(module, symbol) ? name : undefined;
}

export function translateRead(
  module: Module,
  node: BoundField | BoundProperty,
  operands: Tree[],
): Tree | undefined {
  const symbol = node.kind === 'field' ? node.field : node.property;
  const column = columnOf(module, symbol);
  if (column !== undefined) return member(operands[0], column);
  if (symbol.kind === 'field' || !symbol.definition.isLibrary) return undefined;
  const owner = node.receiver?.type;
  if (symbol.name === 'Length' && owner?.kind === 'array')
    return call(
      specialOf(owner.element) === 'byte' ? 'bytes.length' : 'sequence.count',
      operands[0],
    );
  if (symbol.name === 'Count' && isCollection(symbol)) return call('sequence.count', operands[0]);
  return meanings[`${symbol.containingType.name}.${symbol.name}`]?.(...operands);
}
