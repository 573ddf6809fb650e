// The compiled code beside an expression tree. runtime/packs/sql/lambdas.ts reads it.
import type { BoundExpression, BoundPlaceholder } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import type { Expression } from '../../javascript/tree.ts';
import type { Type } from '../../symbols/types.ts';
import type { Scope } from '../scope.ts';
import { lowerType } from '../types.ts';

type Replace = (operand: BoundExpression) => BoundExpression;

/** The same node on other operands, taken in order. Undefined for a kind whose parts are not just values. */
export function withOperands(node: BoundExpression, replace: Replace): BoundExpression | undefined {
  switch (node.kind) {
    case 'conversion':
    case 'unary':
    case 'nullTest':
    case 'as':
    case 'is':
      return { ...node, operand: replace(node.operand) };
    case 'binary':
      return { ...node, left: replace(node.left), right: replace(node.right) };
    case 'element':
      return { ...node, receiver: replace(node.receiver) };
    case 'field':
      return { ...node, receiver: node.receiver && replace(node.receiver) };
    case 'call':
    case 'property': {
      const receiver = node.receiver && replace(node.receiver);
      return { ...node, receiver, arguments: node.arguments.map(replace) };
    }
    case 'objectCreation':
      return node.initializer ? undefined : { ...node, arguments: node.arguments.map(replace) };
    case 'arrayElement':
      return { ...node, array: replace(node.array), indexes: node.indexes.map(replace) };
    case 'arrayCreation':
      return { ...node, sizes: node.sizes.map(replace), elements: node.elements?.map(replace) };
    case 'interpolatedString': {
      const parts = node.parts.map(part =>
        typeof part === 'string' ? part : { ...part, value: replace(part.value) },
      );
      return { ...node, parts };
    }
    default:
      return undefined;
  }
}

export const placeholderFor = ({ type, start, end }: BoundExpression): BoundPlaceholder => ({
  kind: 'placeholder',
  type,
  start,
  end,
});

export class Readers {
  readonly lowered: Expression[] = [];
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Adds a function that computes `body`, and gives its index. It ignores an undefined parameter. */
  add(body: BoundExpression, parameters: (BoundPlaceholder | undefined)[] = []): number {
    const inner = this.#scope.nested();
    const names = parameters.map(parameter => {
      const name = inner.freshName('operand');
      if (parameter) inner.alias(parameter, js.variable(name));
      return name;
    });
    const value = inner.value(body);
    const read: Expression = {
      kind: 'arrow',
      parameters: names,
      body: inner.finish([js.returns(value)]),
    };
    return this.addFunction(
      read,
      body.type,
      parameters.map(parameter => parameter?.type),
    );
  }

  addFunction(read: Expression, type: Type, operands: (Type | undefined)[]): number {
    const scope = this.#scope;
    const operandTypes = operands.map(each => (each ? lowerType(scope, each) : js.nullLiteral));
    const reader = js.object({
      read,
      type: lowerType(scope, type),
      operands: js.array(operandTypes),
    });
    return this.lowered.push(reader) - 1;
  }
}
