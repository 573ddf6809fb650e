import { displayMember, displayType as show } from '../symbols/display.ts';
import type { MemberSymbol } from '../symbols/members.ts';
import { fullNameOf, isBundledRow } from '../symbols/type-facts.ts';
import type { NamedType, Type } from '../symbols/types.ts';
import { type Advice, error } from './diagnostic.ts';

interface MemberAdvice extends Advice {
  /** The kind of the extension methods of this name, none of which suits the type. */
  readonly extensions: 'generic' | 'plain' | undefined;
  readonly isSequence: boolean;
  /** The elements of the sequence have the member. */
  readonly isOnElement: boolean;
  /** The value inside the nullable has the member. */
  readonly isOnValue: boolean;
}

function advise({ suggestion, namespace }: Advice, otherwise: string): string {
  if (namespace) return `Add 'using ${namespace};' at the top.`;
  return suggestion ? `Did you mean '${suggestion}'?` : otherwise;
}

/** Tutorials leave out classes and lists that are named like the bundled ones. */
const bundledRowNote = (type: Type): string =>
  isBundledRow(type)
    ? ` This ${show(type)} is the one of LINQ Lab's bundled data. To use your own class or list, declare it.`
    : '';

const listMembers = new Set([
  'Add',
  'AddRange',
  'Remove',
  'RemoveAt',
  'RemoveAll',
  'Insert',
  'Clear',
  'Sort',
  'ForEach',
  'Find',
  'FindAll',
  'IndexOf',
]);

const parallelMembers =
  /^(?:ForAll|As(?:Ordered|Unordered|Sequential)|With(?:DegreeOfParallelism|ExecutionMode|MergeOptions))$/;

function adviseOnMember(type: Type, name: string, advice: MemberAdvice): string {
  if (advice.isOnValue) return `It may be null: write ?.${name} or .Value.${name}.`;
  if (name.startsWith('ThenBy') && advice.isSequence)
    return `${name} must come straight after OrderBy or another ThenBy.`;
  if (parallelMembers.test(name) && advice.isSequence)
    return 'That is an operator of parallel queries. Call AsParallel() first.';
  if (name === 'Length' && advice.isSequence) return 'Count its elements with Count().';
  if (listMembers.has(name) && advice.isSequence)
    return `That is a method of List<T>. Call ToList() first${type.kind === 'array' ? '' : ' to get a list of the results'}.`;
  if (advice.isOnElement)
    return `It is a sequence, and each element has ${name}. Pick one with First(), or use Select(x => x.${name}).`;
  return advise(advice, 'Check the spelling, and the type of what is before the dot.');
}

export const nameErrors = {
  unknownName: (name: string, advice: Advice) =>
    error(
      103,
      `The name '${name}' is not known here. ${advise(advice, 'Declare it first, or check its spelling.')}`,
      advice,
    ),
  unknownType: (name: string, advice: Advice) =>
    error(
      246,
      `There is no type or namespace '${name}'. ${advise(advice, 'Declare it, or check its spelling.')}`,
      advice,
    ),
  unknownInNamespace: (namespace: string, name: string, advice: Advice) =>
    error(
      234,
      `The namespace '${namespace}' has no '${name}'. ${advise(advice, 'Check its spelling.')}`,
      advice,
    ),
  unknownGlobalName: (name: string, advice: Advice) =>
    error(400, `There is no global::${name}. ${advise(advice, 'Check its spelling.')}`),
  unknownNestedType: (container: Type, name: string) =>
    error(426, `${show(container)} has no type '${name}' inside it. Check its spelling.`),
  unknownMember: (type: Type, name: string, advice: MemberAdvice) =>
    error(
      advice.extensions ? { generic: 411, plain: 1929 }[advice.extensions] : 1061,
      `${show(type)} has no '${name}'. ${adviseOnMember(type, name, advice)}${bundledRowNote(type)}`,
      advice.isOnValue || advice.isOnElement ? undefined : advice,
    ),
  unknownStaticMember: (type: Type, name: string, advice: Advice) =>
    error(
      117,
      `${show(type)} has no '${name}'. ${advise(advice, 'Check its spelling.')}${bundledRowNote(type)}`,
      advice,
    ),
  unknownFile: (name: string, advice: Advice) =>
    error(
      117,
      `There is no file files.${name} in this browser. ${advise(advice, 'Add it in the Data panel: a link holds code, but no files.')}`,
    ),
  ambiguousType: (first: NamedType, second: NamedType) =>
    error(
      104,
      `'${first.name}' could be ${fullNameOf(first)} or ${fullNameOf(second)}. Write the one you mean in full.`,
    ),
  wrongArity: (type: NamedType) =>
    type.typeParameters.length === 0
      ? error(308, `${show(type)} is not generic. Remove the <…>.`)
      : error(305, `Write ${show(type)} with a type in place of each of its parameters.`),
  wrongKindOfName: (name: string, kind: string, wanted: string) =>
    error(118, `'${name}' is a ${kind}, but a ${wanted} is needed here.`),
  typeAsValue: (type: Type) =>
    error(
      119,
      `${show(type)} is a type, but a value is needed here. Use a variable, or create one with new.`,
    ),
  typeAsMethod: (type: Type) =>
    error(
      1955,
      `${show(type)} is a type, not a method. To create one, write: new ${show(type)}(…).`,
    ),
  methodBeforeDot: (name: string) =>
    error(119, `'${name}' is a method. Call it with ${name}() before the dot.`),
  methodAsSource: (name: string) =>
    error(119, `'${name}' is a method. Call it with ${name}() to query what it returns.`),
  inaccessible: (symbol: MemberSymbol | NamedType) =>
    error(
      122,
      `${symbol.kind === 'named' ? show(symbol) : displayMember(symbol)} is ${symbol.accessibility}, so it cannot be used here.${symbol.isLibrary ? '' : ' Declare it public.'}`,
    ),
  notInvocable: (member: MemberSymbol) =>
    error(1955, `${displayMember(member)} is a ${member.kind}, not a method. Remove the ().`),
  elementAsMethod: (name: string) =>
    error(1955, `'${name}' is a value, not a method. Remove the ().`),
  staticInInitializer: (member: MemberSymbol) =>
    error(
      1914,
      `'${member.name}' is static, so it belongs to no one object. Set it as ${displayMember(member)}, or remove static.`,
    ),
  needsInstance: (member: MemberSymbol) =>
    error(
      120,
      `${displayMember(member)} belongs to an object, and there is none here. Use it on one${member.isLibrary ? '' : ', or declare it static'}.`,
    ),
  staticThroughInstance: (member: MemberSymbol) =>
    error(176, `'${member.name}' is static. Use it through its type: ${displayMember(member)}.`),
  instanceInInitializer: (member: MemberSymbol) =>
    error(
      236,
      `An initialiser cannot use '${member.name}', because the object does not exist yet. Set the value in a constructor.`,
    ),
  noInstance: (keyword: 'this' | 'base', isStatic: boolean) =>
    error(
      keyword === 'this' ? (isStatic ? 26 : 27) : isStatic ? 1511 : 1512,
      `There is no '${keyword}' here: ${isStatic ? 'this code is static' : 'the object does not exist yet'}.`,
    ),
  abstractBaseCall: (member: MemberSymbol) =>
    error(205, `${displayMember(member)} is abstract, so there is no base version to call.`),
  primaryParameterOutOfReach: (name: string) =>
    error(
      9105,
      `The constructor parameter '${name}' belongs to an object, and there is none here.`,
    ),
  topLevelNameInType: (name: string) =>
    error(
      8801,
      `'${name}' is declared among the top-level statements, which a type cannot see. Pass it in as an argument.`,
    ),
  useBeforeDeclaration: (name: string) =>
    error(841, `'${name}' is used before it is declared. Move its declaration up.`),
  duplicateLocal: (name: string) =>
    error(
      128,
      `'${name}' is declared already. Choose another name, or drop the type to assign to it.`,
    ),
  shadowedLocal: (name: string) =>
    error(
      136,
      `An enclosing block or the parameter list also declares '${name}'. Choose another name.`,
    ),
  duplicateParameter: (name: string) =>
    error(100, `Two parameters are named '${name}'. Rename one.`),
  duplicateType: (name: string, isNested: boolean) =>
    error(isNested ? 102 : 101, `There is already a type '${name}' here. Rename or remove one.`),
  missingPartial: (name: string) =>
    error(
      260,
      name === 'Program'
        ? 'Code outside any class already makes a class Program. Move that code into Main, or rename this class.'
        : `Another part of '${name}' is partial, so this one must say partial too.`,
    ),
  captureInStatic: (name: string, isLambda: boolean) =>
    error(
      (isLambda ? 8820 : 8421) + Number(name === 'this'),
      `A static ${isLambda ? 'lambda' : 'local function'} cannot use '${name}'. Pass it in, or remove static.`,
    ),
  capturedByReference: (name: string) =>
    error(
      1628,
      `A lambda or local function cannot use the ref, out or in parameter '${name}'. Copy it to a local first.`,
    ),
  structThisInLambda: () =>
    error(
      1673,
      "In a struct, a lambda or query cannot use the struct's members. Copy them to locals first.",
    ),
  nameofWithoutName: () =>
    error(8081, 'nameof needs a name, such as that of a variable or a property.'),
  misplacedVar: () => error(825, 'var is only for local variables. Write the type here.'),
  misplacedVoid: () =>
    error(1547, 'void only says that a method returns nothing. Write a type here.'),
  omittedTypeArgument: () => error(7003, 'A type is missing between < and >.'),
  usingOfType: (type: Type) =>
    error(
      138,
      `${show(type)} is a type, not a namespace. Write 'using static' to import its members.`,
    ),
  staticUsingOfNamespace: (name: string) =>
    error(7007, `'${name}' is a namespace. Remove the word static.`),
};
