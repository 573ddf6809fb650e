import { displayType as show } from '../symbols/display.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import type { Type } from '../symbols/types.ts';
import { error } from './diagnostic.ts';

export const statementErrors = {
  notAStatement: (isMethod: boolean) =>
    error(
      201,
      isMethod
        ? 'This names a method but does not call it. Add ().'
        : 'This works out a value and does nothing with it. Assign it, or show it with .Dump().',
    ),
  varWithoutValue: () =>
    error(818, 'var takes its type from a value. Give one with =, or write the type.'),
  varWithoutType: (isVoid: boolean) =>
    error(
      815,
      isVoid
        ? 'The method returns nothing, so there is no value to store. Call it by itself.'
        : 'var cannot take a type from null. Write the type instead.',
    ),
  varWithBraces: () => error(820, 'With var, write new[] before the braces.'),
  severalVars: () => error(819, 'var declares one variable at a time. Write a statement for each.'),
  constVar: () => error(822, 'A const needs its type written, not var.'),
  usingWithoutValue: () => error(210, 'The variable of a using needs a value.'),
  localFunctionWithoutBody: (name: string) =>
    error(8112, `'${name}' needs a body. Remove the ; after its parameters, and add { }.`),
  returnWithValue: ({ methodKind, isAsync, returnType }: MethodSymbol) => {
    const isTask = isAsync && show(returnType) !== 'void';
    return error(
      methodKind === 'lambda' ? (isTask ? 8031 : 8030) : isTask ? 1997 : 127,
      `This function returns ${show(returnType)}, so return takes no value. Remove the value, or change the return type.`,
    );
  },
  returnWithoutValue: (type: Type) =>
    error(126, `This return needs a value of type ${show(type)}.`),
  returnInIterator: () =>
    error(
      1622,
      "A method with yield cannot use return. Write 'yield return' for an element, or 'yield break' to stop.",
    ),
  notAnIterator: (type: Type) =>
    error(1624, `A method with yield must return IEnumerable<T>, not ${show(type)}.`),
  asyncIteratorWithoutAsync: () =>
    error(8403, 'A method that yields an IAsyncEnumerable must be async.'),
  iteratorByReference: () =>
    error(1623, 'A method with yield cannot have ref, in or out parameters.'),
  yieldInLambda: () => error(1621, 'A lambda cannot use yield. Write a local function instead.'),
  yieldInHandler: (place: 'try' | 'catch' | 'finally') =>
    error(
      { try: 1626, catch: 1631, finally: 1625 }[place],
      `yield cannot be used in ${place === 'try' ? 'a try that has a catch' : `a ${place}`}. Store the value, and yield it afterwards.`,
    ),
  awaitOutsideAsync: (method: MethodSymbol | undefined) =>
    method?.methodKind === 'lambda'
      ? error(4034, 'To use await in a lambda, write async before its parameters.')
      : error(
          !method || show(method.returnType) === 'void' ? 4033 : 4032,
          'To use await, mark the method async and let it return a Task.',
        ),
  awaitInLock: () => error(1996, 'await cannot be used inside a lock.'),
  asyncReturnType: () =>
    error(1983, 'An async method must return Task, Task<T>, ValueTask or void.'),
  jumpOutsideLoop: (keyword: string) =>
    error(139, `There is no loop here for ${keyword} to act on. In a lambda, use return.`),
  leavingFinally: () => error(157, 'Nothing can jump out of a finally block.'),
  unknownLabel: (name: string) =>
    error(159, `There is no label ${name} in this or an enclosing block.`),
  duplicateLabel: (name: string) => error(140, `There is a label '${name}' already. Rename one.`),
  gotoCaseOutsideSwitch: () => error(153, 'goto case works only inside a switch.'),
  unreachableCase: (isRepeat: boolean) =>
    isRepeat
      ? error(152, 'The switch has this label already. Remove one.')
      : error(
          8120,
          'An earlier case matches all that this one does. Put the more specific case first.',
        ),
  rethrowOutsideCatch: () => error(156, 'throw with no exception works only inside a catch.'),
  notAnException: (type: Type) =>
    error(155, `${show(type)} is not an exception, so it cannot be caught.`),
  unreachableCatch: (wider: Type | undefined) =>
    error(
      wider ? 160 : 1017,
      `An earlier catch takes ${wider ? `every ${show(wider)}` : 'everything'}. Put the more specific catch first.`,
    ),
  notDisposable: (type: Type, isAwait: boolean) =>
    error(
      isAwait ? 8410 : 1674,
      `${show(type)} does not implement ${isAwait ? 'IAsyncDisposable' : 'IDisposable'}, so it needs no using.`,
    ),
  lockOnValue: (type: Type) =>
    error(185, `A lock needs an object, and ${show(type)} is a value type.`),
  notASequence: (type: Type) =>
    error(
      1579,
      `foreach needs a sequence, and ${show(type)} is not one.${show(type).startsWith('Task') ? ' Put await before it.' : ''}`,
    ),
  wrongKindOfForEach: (isAwait: boolean) =>
    isAwait
      ? error(8415, 'This sequence is not asynchronous. Remove await.')
      : error(8414, "This sequence is asynchronous. Write 'await foreach'."),
  statementsInSeveralFiles: () =>
    error(8802, 'Only one file can have statements outside a class. Move these into a method.'),
  unsuitableMain: () =>
    error(
      5001,
      'To start the program, Main must be static, return void, int or a Task, and take nothing or string[] args.',
    ),
};
