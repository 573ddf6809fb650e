import { displayMember, displaySignature, displayType as show } from '../symbols/display.ts';
import type {
  MemberSymbol,
  MethodSymbol,
  ParameterSymbol,
  PropertySymbol,
} from '../symbols/members.ts';
import { invokeMethodOf } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { error } from './diagnostic.ts';
import { conversionAdvice } from './type-errors.ts';

type Overload = MethodSymbol | PropertySymbol;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;
const signature = (member: Overload): string =>
  member.kind === 'method' ? displaySignature(member) : displayMember(member);
const isConstructor = (member: Overload): boolean => member.name === '.ctor';
const isDelegate = (member: Overload): boolean =>
  member.kind === 'method' && member.methodKind === 'delegateInvoke';
const title = (member: Overload): string =>
  isConstructor(member)
    ? displayMember(member)
    : isDelegate(member)
      ? show(member.containingType)
      : member.name;

function argumentAdvice(given: string, from: Type | undefined, to: Type): string | undefined {
  if (given === 'a method')
    return invokeMethodOf(to) ? "Check the method's parameters." : 'To call the method, add ().';
  // The advice for bool is about conditions.
  return from && show(to) !== 'bool' ? conversionAdvice(from, to) : undefined;
}

const treeNumbers = {
  '?.': 8072,
  'a tuple': 8143,
  'a switch': 8514,
  'an assignment': 832,
  'a throw': 8188,
  "'with'": 8849,
  '[…]': 9175,
  '^': 8791,
  'a range': 8792,
  'a pattern': 8122,
  'a local function': 8110,
};
export type TreeConstruct = keyof typeof treeNumbers;

export const callErrors = {
  wrongArgumentCount: (member: Overload, count: number) =>
    error(
      isConstructor(member) ? 1729 : isDelegate(member) ? 1593 : 1501,
      `${title(member)} does not take ${counted(count, 'argument')}. One way to call it is ${signature(member.definition)}.`,
    ),
  missingArgument: (member: Overload, parameter: ParameterSymbol) =>
    error(7036, `Give a value for '${parameter.name}' in ${signature(member)}.`),
  wrongArgument: (ordinal: number, given: string, member: Overload, type: Type, from?: Type) =>
    error(
      1503,
      `Argument ${ordinal} is ${given}, but ${title(member)} needs ${show(type)} there. ${argumentAdvice(given, from, type) ?? ''}`.trim(),
    ),
  needsRefKind: (ordinal: number, refKind: string) =>
    error(1620, `Write '${refKind}' before argument ${ordinal}.`),
  needlessRefKind: (ordinal: number, refKind: string) =>
    error(1615, `Remove '${refKind}' from argument ${ordinal}.`),
  unknownParameter: (member: Overload, name: string) =>
    error(1739, `${signature(member)} has no parameter '${name}'.`),
  repeatedArgument: (name: string) => error(1744, `'${name}' has been given a value already.`),
  ambiguousCall: (first: Overload, second: Overload) =>
    error(
      121,
      `This call suits both ${signature(first)} and ${signature(second)}. Cast an argument to choose one.`,
    ),
  cannotInfer: (member: Overload, hasMisshapenLambda: boolean) =>
    error(
      411,
      `The type arguments of ${signature(member)} cannot be worked out from these arguments. ${
        hasMisshapenLambda
          ? 'Check how many parameters the lambda has.'
          : `Check their types, or write ${member.name}<…>.`
      }`,
    ),
  wrongMethodArity: (member: Overload) =>
    member.kind === 'method' && member.typeParameters.length > 0
      ? error(
          305,
          `${member.name} takes ${counted(member.typeParameters.length, 'type argument')}.`,
        )
      : error(308, `${member.name} is not generic. Remove the <…>.`),
  wrongReceiver: (given: string, name: string, type: Type) =>
    error(
      1929,
      `${name} does not work on ${given}: it needs a receiver such as ${show(type)}.${/^(?:Sum|Average)$/.test(name) ? ` Say which number to use: ${name}(x => …).` : ''}`,
    ),
  notAMethod: (type: Type) =>
    error(
      149,
      `This is ${show(type)}, which cannot be called. Remove the (), or add a missing operator.`,
    ),
  methodAsValue: (name: string, type: Type) =>
    error(428, `'${name}' is a method, but ${show(type)} is needed. Call it: ${name}().`),
  methodInString: (name: string) =>
    error(1503, `'${name}' is a method. To show its result, call it: ${name}().`),
  methodWithoutType: (name: string) =>
    error(
      8917,
      `'${name}' is a method. Call it with ${name}(), or give the variable a delegate type.`,
    ),
  indexOnMethod: (name: string) => error(21, `'${name}' is a method. Call it with ( ), not [ ].`),
  noOverloadForDelegate: (name: string, type: Type) =>
    error(
      123,
      `The parameters of '${name}' do not match ${show(type)}. Use a lambda that calls it.`,
    ),
  wrongReturnForDelegate: (method: MethodSymbol, type: Type) =>
    error(
      407,
      `'${method.name}' returns ${show(method.returnType)}, which does not match ${show(type)}.`,
    ),
  valueExtensionAsDelegate: (method: MethodSymbol) =>
    error(
      1113,
      `'${method.name}' extends a value type, so it cannot be a delegate. Use a lambda that calls it.`,
    ),
  lambdaToNonDelegate: (type: Type) =>
    error(1660, `A lambda is a function, but ${show(type)} is needed here.`),
  lambdaWithoutType: () =>
    error(
      8917,
      "This lambda's type cannot be worked out. Give its parameters types, as in (int x) => …, or use a Func<…>.",
    ),
  lambdaShape: (type: Type, count: number) =>
    error(1593, `A lambda for ${show(type)} takes ${counted(count, 'parameter')}.`),
  lambdaTypesDiffer: (type: Type) =>
    error(
      1661,
      `The types written in this lambda do not match ${show(type)}. Correct them, or leave them out.`,
    ),
  asyncLambdaType: (type: Type) =>
    error(4010, `An async lambda returns a Task, which does not match ${show(type)}.`),
  blockInExpressionTree: () =>
    error(834, 'A lambda with { } cannot become an expression tree. Write it as one expression.'),
  notInExpressionTree: (construct: TreeConstruct) =>
    error(
      treeNumbers[construct],
      `An expression tree cannot hold ${construct}. Write it another way, or call AsEnumerable() before this step.`,
    ),
  lambdaWithoutResult: (type: Type) =>
    error(
      1643,
      `This lambda must return a value to be a ${show(type)}. Add a return, or drop the { }.`,
    ),
  noConstructor: (type: Type, count: number) =>
    error(1729, `${show(type)} has no constructor that takes ${counted(count, 'argument')}.`),
  constructorCallsItself: () => error(516, 'This constructor calls itself.'),
  newOfAbstract: (type: Type) =>
    error(
      144,
      `${show(type)} is abstract or an interface. Create a class that implements it instead.`,
    ),
  newOfStatic: (type: Type) =>
    error(
      712,
      `${show(type)} is static, so it cannot be created. Use its members through its name.`,
    ),
  newOfTypeParameter: (type: Type) =>
    error(304, `To write new ${show(type)}(), add the constraint: where ${show(type)} : new().`),
  cannotCreate: (type: Type) => error(8752, `${show(type)} cannot be created with new(…).`),
  newWithoutType: () =>
    error(8754, 'Nothing here says what new() should create. Write the type after new.'),
  delegateNeedsMethod: (type: Type) =>
    error(149, `new ${show(type)}(…) takes one method or lambda.`),
  requiredMember: (member: MemberSymbol) =>
    error(9035, `${displayMember(member)} is required. Set it in { } after new.`),
  notQueryable: (type: Type, method: string, canCast: boolean) =>
    canCast
      ? error(
          1934,
          `${show(type)} does not say what its elements are. Write their type: from Type x in ….`,
        )
      : error(
          1936,
          `${show(type)} cannot be queried, as it has no ${method}. After 'in' comes a sequence, such as a list or an array.`,
        ),
  clauseInference: (clause: string, method: string) =>
    clause === 'join'
      ? error(
          1941,
          "The two sides of 'equals' must have the same type, and a sequence must follow 'in'. Anonymous keys need the same names in the same order.",
        )
      : clause === 'from'
        ? error(1943, "What follows 'in' must be a sequence, such as a list or an array.")
        : error(1942, `The type of this clause's expression does not suit ${method}.`),
  wrongSideOfEquals: (name: string, side: 'left' | 'right') =>
    error(
      side === 'left' ? 1937 : 1938,
      `'${name}' cannot be used on the ${side} of 'equals'. Swap the two sides: the joined variable goes on the right.`,
    ),
  duplicateRangeVariable: (name: string) =>
    error(1930, `The query has a variable '${name}' already. Choose another name.`),
  rangeVariableConflict: (name: string) =>
    error(1931, `'${name}' is a variable outside the query too. Choose another name.`),
};
