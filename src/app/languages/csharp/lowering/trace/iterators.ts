// A method with `yield` is a stage if it reads a sequence that it was given. It still gets the very
// arguments that it was called with: only its loops and its calls of delegates go through probes.
import type { BoundCall, BoundExpression, BoundPlaceholder } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import type { Expression } from '../../javascript/tree.ts';
import type { ParameterSymbol } from '../../symbols/members.ts';
import { isInterface, isVoid, specialOf } from '../../symbols/type-facts.ts';
import { spanOf } from '../../text/span.ts';
import { lowerCall } from '../calls.ts';
import { parameterOf } from '../locations.ts';
import type { Scope } from '../scope.ts';
import { elementTypeOf, resultTypeOf } from './signatures.ts';
import { callTrace, type TracedProgram, typeOrNull } from './traced-program.ts';

/** The function through which an iterator's body gets the probed form of an input. */
const probeName = 'probe';

function parameterIn(node: BoundExpression): ParameterSymbol | undefined {
  if (node.kind === 'parameter') return node.parameter;
  return node.kind === 'conversion' ? parameterIn(node.operand) : undefined;
}

function describeInput(scope: Scope, parameter: ParameterSymbol): Expression {
  const result = resultTypeOf(parameter.type);
  const role = !result ? 'sequence' : specialOf(result) === 'bool' ? 'test' : 'result';
  return js.object({
    value: parameterOf(scope, parameter),
    role: js.literal(role),
    type: typeOrNull(scope, result ?? elementTypeOf(scope.module.program.core, parameter.type)),
  });
}

/** The parameters that one iterator reads or calls: its own, or those of a method around it. */
export class IteratorInputs {
  readonly #parameters: ParameterSymbol[] = [];
  readonly #uses = new Map<BoundExpression, number>();

  addUse(node: BoundExpression): void {
    const parameter = parameterIn(node);
    if (!parameter) return;
    if (!this.#parameters.includes(parameter)) this.#parameters.push(parameter);
    this.#uses.set(node, this.#parameters.indexOf(parameter));
  }

  addCall({ method, receiver, type }: BoundCall): void {
    const isCallback = method.methodKind === 'delegateInvoke' && !isVoid(type);
    const isOpening = method.name === 'GetEnumerator' && isInterface(method.containingType);
    if (receiver && (isCallback || (isOpening && method.definition.isLibrary)))
      this.addUse(receiver);
  }

  probed(node: BoundExpression, value: Expression): Expression {
    const index = this.#uses.get(node);
    return index === undefined ? value : js.call(js.fixed(probeName), js.literal(index), value);
  }

  /** `run` makes the generator. */
  create(scope: Scope, element: Expression, run: Expression): Expression {
    const inputs = this.#parameters.map(parameter => describeInput(scope, parameter));
    return callTrace('iterator', element, js.array(inputs), js.arrow([probeName], run));
  }
}

/** Only the run can tell whether the method gives an iterator, and which arguments that reads. */
export function lowerStageCall(traced: TracedProgram, scope: Scope, node: BoundCall): Expression {
  const placeholders = node.arguments.map((value): BoundPlaceholder => ({
    ...spanOf(value),
    kind: 'placeholder',
    type: value.type,
  }));
  const savedArguments = node.arguments.map((value, index): BoundExpression => {
    const placeholder = placeholders[index];
    return { ...placeholder, kind: 'let', placeholder, value, body: placeholder };
  });
  const call = lowerCall(scope, { ...node, arguments: savedArguments }, true);
  call.position = node.start;
  return callTrace(
    'stage',
    traced.addSite(node, '', { flow: 'iterator', roles: [] }),
    call,
    js.array(placeholders.map(placeholder => scope.placeholder(placeholder))),
  );
}
