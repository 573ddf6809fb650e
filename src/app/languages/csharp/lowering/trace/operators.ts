import { isImmediate } from '../../../../program/trace-operators.ts';
import type { BoundCall } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import type { Expression } from '../../javascript/tree.ts';
import { callMember } from '../members.ts';
import type { Scope } from '../scope.ts';
import { elementTypeOf, overloadOf, resultTypeOf } from './signatures.ts';
import { callTrace, type TracedProgram, typeOrNull } from './traced-program.ts';

/**
 * `Where(T, xs, test)` becomes `trace.operator(site, types, [xs, test], (a, b) => Where(T, a, b))`,
 * so that the trace can make the same call again with probes in the arguments.
 */
export function lowerOperatorCall(
  traced: TracedProgram,
  scope: Scope,
  node: BoundCall,
  operator: string,
): Expression {
  const { method } = node;
  const { core } = scope.module.program;
  scope.module.isTraceable = true;
  const overload = overloadOf(operator, method);
  const roles = ['sequence', ...overload.roles];

  const args = node.arguments.map((argument, index) => {
    const depth = Number(roles[index] !== undefined && roles[index] !== 'sequence');
    traced.callbackDepth += depth;
    const value = scope.value(argument);
    traced.callbackDepth -= depth;
    return value;
  });
  const steps: Expression[] = [];
  for (const index of node.evaluationOrder ?? []) args[index] = scope.save(steps, args[index]);

  const names = args.map(() => scope.freshName('argument'));
  const call = callMember(scope, method, { value: undefined }, names.map(js.fixed));
  call.position = node.start;
  const types = [
    isImmediate(overload.flow) ? method.returnType : elementTypeOf(core, method.returnType),
    ...method.parameters.map(({ type }, index) =>
      roles[index] === 'sequence' ? elementTypeOf(core, type) : resultTypeOf(type),
    ),
  ];
  return js.sequence(
    ...steps,
    callTrace(
      method.containingType.name === 'Queryable' ? 'queryableOperator' : 'operator',
      traced.addSite(node, operator, overload),
      js.array(types.map(type => typeOrNull(scope, type))),
      js.array(args),
      js.arrow(names, call),
    ),
  );
}
