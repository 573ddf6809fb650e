import type { BoundFunction } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, FunctionParts, Statement } from '../javascript/tree.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import type { NamedType, Type } from '../symbols/types.ts';
import { callSupport, support } from './module.ts';
import { attributeOf } from './names.ts';
import type { Scope } from './scope.ts';
import { lowerType, typeParameterNames } from './types.ts';

const generator = (
  parameters: readonly string[],
  body: Statement[],
  ...args: Expression[]
): Expression => js.callMethod({ kind: 'generator', parameters, body }, 'call', js.self, ...args);

/** Each enumeration starts from the arguments as they were passed. */
function lowerIterator(
  scope: Scope,
  method: MethodSymbol,
  elementType: Type,
  body: Statement[],
): Expression {
  const names = method.parameters.map(parameter => scope.nameOf(parameter));
  const element = lowerType(scope, elementType);
  if (method.isAsync) {
    const args = method.parameters.map((parameter, index) =>
      attributeOf(parameter, 'EnumeratorCancellation')
        ? callSupport('linkTokens', js.fixed(names[index]), js.fixed('token'))
        : js.fixed(names[index]),
    );
    const sequence = callSupport(
      'asyncIteratorMethod',
      element,
      js.arrow(['token'], generator(names, body, ...args)),
    );
    return (method.returnType as NamedType).name === 'IAsyncEnumerator'
      ? js.callMethod(sequence, 'GetAsyncEnumerator')
      : sequence;
  }
  const run = generator(names, body, ...names.map(js.fixed));
  if ((method.returnType as NamedType).name === 'IEnumerator')
    return js.construct(support('IteratorEnumerator'), element, run);
  return (
    scope.module.tracing?.createIterator(scope, element, run) ??
    callSupport('iteratorMethod', element, js.arrow([], run))
  );
}

export const parameterNames = (scope: Scope, method: MethodSymbol): string[] => [
  ...typeParameterNames(scope.module, method.typeParameters),
  ...method.parameters.map(parameter => scope.nameOf(parameter)),
];

/**
 * `scope` is the function's own. An async function is a generator that yields what it awaits: JavaScript's
 * `await` always pauses, where C#'s goes straight on if the task is complete.
 */
export function lowerFunction(
  scope: Scope,
  { symbol, body: block, iteratorElementType }: BoundFunction,
): FunctionParts {
  const parameters = parameterNames(scope, symbol);
  if (iteratorElementType && (symbol.returnType as NamedType).name === 'IEnumerable')
    scope.module.tracing?.enterIterator(scope);
  const body = scope.finish(bodyOf(scope.statement(block)));
  if (iteratorElementType)
    return {
      parameters,
      body: [js.returns(lowerIterator(scope, symbol, iteratorElementType, body))],
    };
  if (!symbol.isAsync) return { parameters, body };
  return {
    parameters,
    body: [
      js.returns(callSupport('runAsync', lowerType(scope, symbol.returnType), generator([], body))),
    ],
  };
}

export const lowerNestedFunction = (outer: Scope, bound: BoundFunction): Expression => ({
  kind: 'arrow',
  ...lowerFunction(outer.nested(bound.symbol), bound),
});

/** Statements for a place that has braces of its own. */
export const bodyOf = (statements: Statement[]): Statement[] =>
  statements.length === 1 && statements[0].kind === 'block' ? [...statements[0].body] : statements;
