import { baseName, type Operator, operatorNamed } from '../../../program/trace-operators.ts';

/** The overload of an operator that the engine chooses for these arguments. */
export function operatorOf(name: string, [first, second, third]: unknown[]): Operator {
  const base = baseName(name);
  const operator = operatorNamed(name);
  const isFunction = typeof second === 'function';
  if (base === 'aggregate' && !isFunction) return { ...operator, roles: ['total'] };
  if (base === 'zip' && !isFunction && second !== undefined) {
    return { ...operator, roles: ['sequence', 'sequence'] };
  }
  if (base === 'groupBy' && isFunction && second.length >= 2 && typeof third !== 'function') {
    return { ...operator, roles: ['key', 'result'] };
  }
  const countsFromEnd =
    base === 'take' && Object.values(Object(first)).some(bound => typeof bound === 'object');
  return countsFromEnd ? { ...operator, flow: 'window' } : operator;
}
