// A C# lambda as a function that the provider can translate. lowering/trees makes its tree.
import type { Expression, ValueReader } from '../../../../../program/expression.ts';
import { attachClosure } from '../../../../../providers/closure.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { fromPlain, toPlain } from './values.ts';

/** Works on C#'s values. It ignores an operand that has no type. */
interface TypedReader {
  read(...operands: Value[]): Value;
  type: RuntimeType;
  operands: (RuntimeType | null)[];
}

export interface CompiledLambda {
  /** `type` is that of its result. */
  expressionTree(): { root: Expression; type: RuntimeType; readers: TypedReader[] };
}

function onPlainValues({ read, type, operands }: TypedReader): ValueReader {
  return (...plain) => {
    const value = read(...operands.map((operand, at) => operand && fromPlain(operand, plain[at])));
    const isTree = typeof value === 'function' && 'expressionTree' in value;
    return isTree ? translatable(value as CompiledLambda) : toPlain(type, value);
  };
}

export function functionOf(root: Expression, readers: ValueReader[]): () => void {
  const fn = (): void => {};
  attachClosure(fn, () => ({ index: 0, text: '', variables: [], expression: { root, readers } }));
  return fn;
}

export function translatable(lambda: CompiledLambda): () => void {
  const { root, readers } = lambda.expressionTree();
  return functionOf(root, readers.map(onPlainValues));
}
