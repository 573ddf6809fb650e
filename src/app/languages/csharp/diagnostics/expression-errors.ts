import { displayType as show } from '../symbols/display.ts';
import type { Type } from '../symbols/types.ts';
import { error } from './diagnostic.ts';

function adviseOnOperands(name: string, operands: readonly string[]): string {
  const has = (...types: string[]): boolean => types.every(type => operands.includes(type));
  if (has('a method')) return 'To call the method, add ().';
  if (has('decimal', 'double') || has('decimal', 'float'))
    return 'Make both decimal, with the suffix m or a cast.';
  if (has('string', 'char'))
    return 'A string is in double quotes and a char in single quotes: make both the same.';
  if (operands.every(type => type === 'string') && /^[<>]=?$/.test(name))
    return 'Compare strings with string.Compare(a, b).';
  if (name.startsWith('??'))
    return 'The left side must be able to be null, and the right side must be of its type.';
  return has('string')
    ? 'Convert one side, with Parse or ToString().'
    : 'Convert one side to the type of the other.';
}

export const expressionErrors = {
  noBinaryOperator: (name: string, left: string, right: string) =>
    error(
      19,
      `${name} does not work on ${left} and ${right}. ${adviseOnOperands(name, [left, right])}`,
    ),
  ambiguousOperator: (name: string, left: string, right: string) =>
    error(34, `${name} on ${left} and ${right} could mean several things. Cast one side.`),
  noUnaryOperator: (name: string, operand: string) =>
    error(23, `${name} does not work on ${operand}.`),
  noMembers: (operand: string) =>
    error(
      23,
      operand === 'void'
        ? 'The method before the dot returns nothing, so nothing can follow it.'
        : `A dot cannot follow ${operand}.`,
    ),
  conditionalAccessOnValue: (type: Type) => error(23, `${show(type)} is never null. Remove the ?.`),
  tupleSizesDiffer: () =>
    error(8384, 'Tuples can be compared only if they have the same number of elements.'),
  conditionalWithoutType: (first: string, second: string) =>
    error(
      173,
      `The two results of ?: are ${first} and ${second}, which have no type in common. Cast one of them.`,
    ),
  switchWithoutType: () =>
    error(
      8506,
      'The results of this switch have no type in common. Cast one, or give the variable a type.',
    ),
  misplacedThrow: () =>
    error(8115, 'A throw can be a value only after =>, after ??, or as one side of ?:.'),
  tupleWithoutType: () =>
    error(815, 'An element of this tuple has no type of its own. Cast it, as in (string)null.'),
  untypedMember: (given: string, name: string, kind: 'property' | 'range variable') =>
    error(
      kind === 'property' ? 828 : 1932,
      `'${name}' cannot take its type from ${given}. ${given === 'a method' ? 'To call the method, add ().' : 'Give it a value with a type.'}`,
    ),
  unnamedAnonymousMember: () =>
    error(746, 'This value needs a name in the anonymous type. Write: Name = value.'),
  duplicateAnonymousMember: (name: string) =>
    error(833, `Two properties would be named '${name}'. Name one yourself: Other${name} = ….`),
  variableWithoutType: () =>
    error(8130, "This variable's type cannot be worked out. Write it instead of var."),
  wrongPartCount: (actual: number, wanted: number) =>
    error(
      8132,
      `The tuple has ${actual} elements, but there are ${wanted} places for them. Use _ for those you do not need.`,
    ),
  noDeconstruct: (type: Type, count: number) =>
    error(
      8129,
      `${show(type)} cannot be taken apart into ${count} values. It needs a Deconstruct method with ${count} out parameters.`,
    ),
  deconstructionWithoutType: () =>
    error(8131, 'The right side has no type to take apart. Write types for the variables.'),
  discardOfVoid: () =>
    error(8209, "The method returns nothing, so there is nothing to discard. Remove '_ ='."),
  defaultWithoutType: () =>
    error(8716, 'Nothing here says which default is meant. Write default(Type).'),
  misplacedDeclaration: () => error(8185, 'A variable cannot be declared here.'),
  misplacedBraces: () =>
    error(623, 'Braces alone cannot make a value here. Write new[] { … } or […].'),
  bracesForNonArray: (type: Type) =>
    error(622, `Braces alone make only an array. Write new ${show(type)} { … } or […].`),
  wrongInitializerLength: (length: number) =>
    error(847, `These braces must hold ${length} elements, to match the array's size.`),
  rowExpected: () => error(846, 'Each row of a rectangular array goes in its own { }.'),
  negativeSize: () => error(248, "An array's size cannot be negative."),
  arrayWithoutType: () =>
    error(
      826,
      'The elements have no type in common. Write one, as in new object[] { … }. Anonymous objects need the same properties in the same order.',
    ),
  noIndexer: (type: Type) =>
    error(
      21,
      `[ ] does not work on ${show(type)}.${/Enumerable|Queryable|Grouping|Set|Collection/.test(show(type)) ? ' Use ElementAt(i), or call ToList() first.' : ''}`,
    ),
  noSlice: (type: Type) =>
    error(1503, `${show(type)} cannot be indexed with a range. Use Take(range).`),
  wrongIndexCount: (rank: number) =>
    error(22, `This array takes ${rank} ${rank === 1 ? 'index' : 'indexes'} in each [ ].`),
  repeatedInitializer: (name: string) => error(1912, `'${name}' is set twice. Remove one.`),
  mixedInitializer: () =>
    error(747, 'These braces set members, so each item must be: Name = value.'),
  notACollection: (type: Type) =>
    error(1922, `${show(type)} is not a collection. To set its members, write { Name = value }.`),
  notACollectionType: (type: Type) =>
    error(9174, `[…] makes a collection, but ${show(type)} is needed.`),
  collectionWithoutType: () =>
    error(
      9176,
      'Nothing here says what kind of collection […] is. Write a type such as int[], or use new[] { … }.',
    ),
  withOnClass: (type: Type) =>
    error(
      8858,
      `'with' copies records, structs and anonymous objects, and ${show(type)} is none of them.`,
    ),
  asValueType: (type: Type) =>
    error(
      type.kind === 'typeParameter' ? 413 : 77,
      `'as' gives null when it fails, and ${show(type)} cannot be null. Use a cast, or 'is'.`,
    ),
  impossibleAs: (from: Type, to: Type) => error(39, `${show(from)} can never be ${show(to)}.`),
  impossiblePattern: (from: Type, to: Type) =>
    error(8121, `${show(from)} can never be ${show(to)}, so this pattern cannot match.`),
  patternNotConstant: (type: Type) =>
    error(
      9135,
      `A pattern needs a constant ${show(type)}. To compare with a variable, use == or 'when'.`,
    ),
  notOrdered: (type: Type) =>
    error(8781, `Patterns with < and > work on numbers, chars and enums, not on ${show(type)}.`),
  nullableInPattern: (type: Type) =>
    error(8116, `A type pattern never matches null. Write ${show(type)} with no ?.`),
  unnamedSubpattern: () => error(8503, 'Say which property this tests: { Name: pattern }.'),
  notAList: (type: Type) =>
    error(
      8985,
      `A list pattern needs a length and an indexer, which ${show(type)} lacks. Call ToArray() first.`,
    ),
  secondSlice: () => error(8980, 'A list pattern can have only one "..".'),
  unreachableArm: () =>
    error(8510, 'An earlier arm matches all that this one does. Put the more specific arm first.'),
  notAwaitable: (type: Type) =>
    error(
      show(type) === 'void' ? 4008 : 1061,
      `${show(type)} cannot be awaited. Only a Task can: remove await, or make the method return one.`,
    ),
};
