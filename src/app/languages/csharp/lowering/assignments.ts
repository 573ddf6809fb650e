import type {
  BoundAssignment,
  BoundCompoundAssignment,
  BoundIncrement,
  BoundReference,
  DeconstructionTarget,
  Deconstructor,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { Type } from '../symbols/types.ts';
import { lowerDefault } from './constants.ts';
import { convert } from './conversions.ts';
import { isSimple, locate, type Location } from './locations.ts';
import { support } from './module.ts';
import { applyBinary, applyUnary } from './operators.ts';
import type { Scope } from './scope.ts';
import { lowerType } from './types.ts';

function store(
  scope: Scope,
  steps: Expression[],
  location: Location,
  value: Expression,
  isUsed: boolean,
): Expression {
  if (!isUsed) return js.sequence(...steps, location.write(value));
  const saved = scope.save(steps, value);
  return js.sequence(...steps, location.write(saved), saved);
}

export function lowerAssignment(
  scope: Scope,
  { target, value }: BoundAssignment,
  isUsed: boolean,
): Expression {
  const steps: Expression[] = [];
  const location = locate(scope, target, steps);
  // C# evaluates the value before it checks the index.
  const isChecked = target.kind === 'arrayElement' && !isSimple(value);
  return store(
    scope,
    steps,
    location,
    isChecked ? scope.save(steps, scope.value(value)) : scope.value(value),
    isUsed,
  );
}

export function lowerCoalesceAssignment(
  scope: Scope,
  node: BoundAssignment<'coalesceAssignment'>,
  isUsed: boolean,
): Expression {
  const steps: Expression[] = [];
  const location = locate(scope, node.target, steps);
  return js.sequence(
    ...steps,
    js.binary(location.read(), '??', store(scope, [], location, scope.value(node.value), isUsed)),
  );
}

export function lowerCompoundAssignment(
  scope: Scope,
  node: BoundCompoundAssignment,
  isUsed: boolean,
): Expression {
  const steps: Expression[] = [];
  const location = locate(scope, node.target, steps);
  const current = convert(scope, location.read(), node.targetConversion);
  const result = applyBinary(scope, current, node.operator, scope.value(node.value));
  return store(scope, steps, location, convert(scope, result, node.resultConversion), isUsed);
}

export function lowerIncrement(scope: Scope, node: BoundIncrement, isUsed: boolean): Expression {
  const steps: Expression[] = [];
  const location = locate(scope, node.target, steps);
  const givesOld = isUsed && !node.isPrefix;
  const old = givesOld ? scope.save(steps, location.read()) : location.read();
  const result = applyUnary(scope, node.operator, convert(scope, old, node.targetConversion));
  const stored = store(
    scope,
    steps,
    location,
    convert(scope, result, node.resultConversion),
    isUsed && node.isPrefix,
  );
  return givesOld ? js.sequence(stored, old) : stored;
}

export function lowerReference(scope: Scope, { operand, refKind }: BoundReference): Expression {
  if (operand.kind === 'parameter' && ['ref', 'out'].includes(operand.parameter.refKind ?? '')) {
    return js.variable(scope.nameOf(operand.parameter));
  }
  const steps: Expression[] = [];
  const location =
    operand.kind === 'discard'
      ? locate(scope, { ...operand, kind: 'default' }, steps)
      : locate(scope, operand, steps);
  // The method may set a struct one field at a time.
  if (refKind === 'out' && operand.kind === 'local' && hasParts(operand.type)) {
    steps.push(location.write(js.binary(location.read(), '??', lowerDefault(scope, operand.type))));
  }
  const value = scope.freshName('value');
  const reference = js.construct(
    support('Reference'),
    js.arrow([], location.read()),
    js.arrow([value], location.write(js.fixed(value))),
  );
  return js.sequence(...steps, reference);
}

/** Whether a variable of the type can be assigned one field at a time. */
export const hasParts = (type: Type): boolean =>
  type.kind === 'tuple' || (type.kind === 'named' && type.typeKind === 'struct' && !type.isLibrary);

/** Sets the placeholders of the parts. The input's must be set already. */
export function deconstruct(scope: Scope, { input, call, parts }: Deconstructor): Expression[] {
  const variables = parts.map(part => scope.define(part));
  if (call) return [scope.effect(call)];
  return variables.map((variable, index) =>
    js.assign(variable, js.member(scope.placeholder(input), `Item${index + 1}`)),
  );
}

/** Assigns `value`, or its parts, to the target. With a `resultType` it gives what was assigned. */
export function assignToTarget(
  scope: Scope,
  target: DeconstructionTarget,
  value: Expression,
  resultType?: Type,
): Expression {
  if (target.kind === 'single') {
    const steps: Expression[] = [];
    return store(
      scope,
      steps,
      locate(scope, target.target, steps),
      convert(scope, value, target.conversion),
      false,
    );
  }
  const locating: Expression[] = [];
  const splitting: Expression[] = [];
  const converting: Expression[] = [];
  const writing: Expression[] = [];

  function visit(
    part: DeconstructionTarget,
    source: Expression,
    type: Type | undefined,
  ): Expression {
    if (part.kind === 'single') {
      const location = locate(scope, part.target, locating);
      const converted = convert(scope, source, part.conversion);
      const saved = converted === source ? source : scope.save(converting, converted);
      writing.push(location.write(saved));
      return saved;
    }
    const { deconstructor, targets } = part;
    splitting.push(js.assign(scope.define(deconstructor.input), source));
    splitting.push(...deconstruct(scope, deconstructor));
    const elements = type?.kind === 'tuple' ? type.elements : undefined;
    const values = targets.map((inner, index) =>
      visit(inner, scope.placeholder(deconstructor.parts[index]), elements?.[index].type),
    );
    return type
      ? js.construct(support('ValueTuple'), lowerType(scope, type), ...values)
      : js.nullLiteral;
  }

  const result = visit(target, value, resultType);
  return js.sequence(
    ...locating,
    ...splitting,
    ...converting,
    ...writing,
    ...(resultType ? [result] : []),
  );
}
