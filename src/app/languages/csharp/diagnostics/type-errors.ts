import { displayType as show } from '../symbols/display.ts';
import { fullNameOf, isBundledRow, isNumeric, isVoid, specialOf } from '../symbols/type-facts.ts';
import type { NamedType, Type, TypeParameter } from '../symbols/types.ts';
import { error } from './diagnostic.ts';

const nameOf = (type: Type): string => (type.kind === 'named' ? type.name : '');
const isQuery = (type: Type): boolean =>
  /^(?:I(?:Ordered)?(?:Enumerable|Queryable)|(?:Ordered)?ParallelQuery)$/.test(nameOf(type));

function namedTypesIn(type: Type): NamedType[] {
  if (type.kind === 'array') return namedTypesIn(type.element);
  return type.kind === 'named' ? [type, ...type.typeArguments.flatMap(namedTypesIn)] : [];
}

function originOf(type: NamedType): string {
  if (isBundledRow(type)) return "the one of LINQ Lab's bundled data";
  return fullNameOf(type) === type.name ? 'your own' : fullNameOf(type);
}

/** Messages show no namespaces, so two types of one name would look like one. */
function namesakeAdvice(from: Type, to: Type): string | undefined {
  for (const given of namedTypesIn(from)) {
    const needed = namedTypesIn(to).find(
      type =>
        type.name === given.name &&
        fullNameOf(type) !== fullNameOf(given) &&
        !(type.isLibrary && given.isLibrary),
    );
    if (needed)
      return `Two types are named ${given.name}: this is ${originOf(given)}, not ${originOf(needed)}.`;
  }
  return undefined;
}

/** What usually gets from one type to the other. */
export function conversionAdvice(from: Type, to: Type): string | undefined {
  if (isVoid(from)) return 'The method returns nothing.';
  const namesakes = namesakeAdvice(from, to);
  if (namesakes) return namesakes;
  if (to.kind === 'array' && (isQuery(from) || nameOf(from) === 'List')) return 'Add .ToArray().';
  if (nameOf(to) === 'List' && (isQuery(from) || from.kind === 'array')) return 'Add .ToList().';
  if (isQuery(from) && from.kind === 'named' && from.typeArguments[0] === to)
    return 'It is a whole sequence. Pick one element, as First() does.';
  if (nameOf(from) === 'Task' && from.kind === 'named' && from.typeArguments[0] === to)
    return 'Put await before it.';
  if (from.kind === 'nullable' && from.underlying === to)
    return 'It may be null: give a fallback with ??, or use .Value.';
  if (specialOf(from) === 'string' && specialOf(to) === 'char')
    return 'A char is written in single quotes.';
  if (specialOf(from) === 'string' && isNumeric(to))
    return `Read the number with ${show(to)}.Parse(…).`;
  if (specialOf(to) === 'string' && from.kind === 'named' && !isQuery(from))
    return 'Add .ToString().';
  return specialOf(to) === 'bool' ? 'Write a comparison, with == rather than =.' : undefined;
}

const mismatch = (from: Type, to: Type): string =>
  `This is ${show(from)}, but ${show(to)} is needed.`;

export const typeErrors = {
  noConversion: (from: Type, to: Type) =>
    error(29, `${mismatch(from, to)} ${conversionAdvice(from, to) ?? ''}`.trim()),
  needsCast: (from: Type, to: Type) =>
    error(
      266,
      `${mismatch(from, to)} ${conversionAdvice(from, to) ?? `If you mean to convert it, cast it: (${show(to)}).`}`,
    ),
  noCast: (from: Type, to: Type) =>
    error(
      30,
      `${show(from)} cannot be cast to ${show(to)}. ${conversionAdvice(from, to) ?? ''}`.trim(),
    ),
  nullToValueType: (type: Type) =>
    error(37, `${show(type)} cannot be null. Use ${show(type)}? to allow it.`),
  nullToTypeParameter: (type: Type) =>
    error(403, `${show(type)} may be a type that cannot be null. Write default instead.`),
  missingSuffix: (type: 'float' | 'decimal') =>
    error(
      664,
      `A number with a point is a double. End it with ${type === 'float' ? 'f' : 'm'} to make it a ${type}.`,
    ),
  constantOutOfRange: (value: string, type: Type) =>
    error(31, `${value} is outside the range of ${show(type)}. Use a wider type.`),
  constantCastOverflow: (type: Type) =>
    error(
      specialOf(type) === 'decimal' ? 31 : 221,
      `This constant is outside the range of ${show(type)}. Use a wider type, or unchecked(…) to wrap around.`,
    ),
  constantOverflow: (type: Type) =>
    error(
      specialOf(type) === 'decimal' ? 463 : 220,
      `The result is too large for ${show(type)}. Use a wider type, or unchecked(…) to wrap around.`,
    ),
  divisionByZero: () => error(20, 'This divides by zero.'),
  constantExpected: () =>
    error(150, 'A constant is needed here, not a value that is worked out as the program runs.'),
  notConstant: (name: string) =>
    error(
      133,
      `The value of '${name}' must be known before the program runs. Use a variable or a static readonly field instead.`,
    ),
  circularConstant: (name: string) => error(110, `The value of '${name}' depends on itself.`),
  constWithoutValue: () => error(145, 'A const needs its value where it is declared.'),
  defaultNotConstant: (name: string) =>
    error(
      1736,
      `The default for '${name}' must be a constant. Use null, and set the real value in the body.`,
    ),
  enumOverflow: (type: Type) => error(543, `This member's value is too large for ${show(type)}.`),
  needsReferenceType: (type: Type, parameter: TypeParameter) =>
    error(452, `${parameter.name} must be a reference type, and ${show(type)} is not.`),
  needsValueType: (type: Type, parameter: TypeParameter) =>
    error(
      453,
      `${parameter.name} must be a value type that cannot be null, and ${show(type)} is not.`,
    ),
  needsSupertype: (type: Type, parameter: TypeParameter, required: Type) => {
    const number =
      type.kind === 'typeParameter'
        ? 314
        : type.kind === 'nullable'
          ? 313
          : type.kind === 'named' && (type.typeKind === 'struct' || type.typeKind === 'enum')
            ? 315
            : 311;
    return error(
      number,
      `${parameter.name} must implement or derive from ${show(required)}, and ${show(type)} does not.`,
    );
  },
  needsConstructor: (type: Type, parameter: TypeParameter) =>
    error(
      310,
      `${parameter.name} must have a public constructor with no parameters, and ${show(type)} has none.`,
    ),
  circularConstraint: (name: string) =>
    error(454, `The constraint of ${name} leads back to itself.`),
  circularBase: (type: NamedType, base: NamedType) =>
    error(
      type.typeKind === 'interface' ? 529 : 146,
      `${show(type)} cannot derive from ${show(base)}, which leads back to itself.`,
    ),
  invalidBase: (type: Type) =>
    error(type.kind === 'typeParameter' ? 689 : 1521, `Nothing can derive from ${show(type)}.`),
  invalidEnumBase: () => error(1008, 'An enum is stored as an integer type, such as int or byte.'),
  interfaceExpected: (type: Type) =>
    error(527, `${show(type)} is not an interface. Only a class can derive from a class.`),
  notAnInterface: (type: Type) =>
    error(538, `${show(type)} is not an interface, so its name cannot stand before a member's.`),
  baseAfterInterface: (type: Type) =>
    error(1722, `Put the base class ${show(type)} before the interfaces.`),
  severalBases: (type: Type) =>
    error(1721, `${show(type)} can have only one base class. Make the others interfaces.`),
  duplicateTupleName: (name: string) =>
    error(8127, `Two elements of the tuple are named '${name}'. Rename one.`),
  misplacedTupleName: (name: string) =>
    error(8125, `'${name}' is the name of another position in the tuple. Choose another name.`),
  variableOfStaticType: (type: Type) =>
    error(
      723,
      `${show(type)} is static, so no variable can hold one. Use its members through its name.`,
    ),
};
