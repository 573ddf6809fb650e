import type { Iteration } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Statement } from '../javascript/tree.ts';
import type { Type } from '../symbols/types.ts';
import { callSupport } from './module.ts';
import type { Scope } from './scope.ts';

type WrapLoop = (loop: Statement) => Statement;

function elementsOf(kind: Iteration['kind'], source: Expression, sourceType: Type): Expression {
  if (kind === 'array') return callSupport('notNull', source);
  const isGeneric =
    kind === 'string' || (sourceType.kind === 'named' && sourceType.typeArguments.length > 0);
  return callSupport(isGeneric ? 'iterate' : 'iterateObjects', source);
}

/** A loop over `source`. `wrapLoop` can put a label on the loop itself. */
export function lowerIteration(
  scope: Scope,
  iteration: Iteration,
  source: Expression,
  sourceType: Type,
  lowerBody: (element: Expression) => Statement[],
  wrapLoop: WrapLoop = loop => loop,
): Statement[] {
  function enumerate(
    start: Expression[],
    condition: Expression,
    current: Expression,
    dispose?: Expression,
  ): Statement[] {
    const loop = wrapLoop({ kind: 'for', condition, body: lowerBody(current) });
    return [
      ...start.map(js.evaluate),
      dispose ? { kind: 'try', body: [loop], finally: [js.evaluate(dispose)] } : loop,
    ];
  }

  if (iteration.kind === 'pattern') {
    const start = [js.assign(scope.define(iteration.source), source)];
    const getEnumerator = scope.value(iteration.getEnumerator);
    start.push(js.assign(scope.define(iteration.enumerator), getEnumerator));
    const { moveNext, current, dispose } = iteration;
    return enumerate(
      start,
      scope.value(moveNext),
      scope.value(current),
      dispose && scope.effect(dispose),
    );
  }
  if (iteration.kind === 'asyncEnumerable') {
    const enumerator = scope.temporary();
    const awaitCall = (name: string): Expression =>
      js.unary('yield ', js.callMethod(enumerator, name));
    const start = [js.assign(enumerator, js.callMethod(source, 'GetAsyncEnumerator'))];
    return enumerate(
      start,
      awaitCall('MoveNextAsync'),
      js.member(enumerator, 'Current'),
      awaitCall('DisposeAsync'),
    );
  }
  const name = scope.freshName('item');
  return [
    wrapLoop({
      kind: 'forOf',
      name,
      source: elementsOf(iteration.kind, source, sourceType),
      body: lowerBody(js.fixed(name)),
    }),
  ];
}
