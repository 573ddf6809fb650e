// `new` of a class whose members a later operator can still read. runtime/packs/sql/values.ts makes the object.
import type { BoundExpression, BoundObjectCreation } from '../../binding/tree.ts';
import type { ParameterSymbol } from '../../symbols/members.ts';
import { isBundledRow } from '../../symbols/type-facts.ts';
import type { NamedType } from '../../symbols/types.ts';
import { constant, object, type Tree } from './build.ts';
import type { TreeContext } from './context.ts';
import { columnOf } from './members.ts';

type Field = [name: string, value: Tree];

/** Only a record's own parameter is sure to be the value of the property of its name. */
function fieldNameOf(type: NamedType, { name }: ParameterSymbol): string {
  const [property] = type.membersNamed(name);
  return property?.kind === 'property' && !property.syntax ? name : `${name}_`;
}

function fieldOf({ scope, treeOf }: TreeContext, step: BoundExpression): Field | undefined {
  if (step.kind !== 'assignment') return undefined;
  const { target, value } = step;
  if (target.kind !== 'field' && target.kind !== 'property') return undefined;
  const name = columnOf(scope.module, target.kind === 'field' ? target.field : target.property);
  return name && target.receiver?.kind === 'placeholder' ? [name, treeOf(value)] : undefined;
}

/** Its fields are the constructor's key as `new`, the arguments, and then what the initialiser sets. */
export function creationOf(context: TreeContext, node: BoundObjectCreation): Tree | undefined {
  const { type, method, initializer } = node;
  if (type.kind !== 'named' || (type.isLibrary && !isBundledRow(type))) return undefined;
  const assigned = initializer?.steps.map(step => fieldOf(context, step)) ?? [];
  if (!assigned.every(field => field !== undefined)) return undefined;
  if (type.isLibrary || !method) return object(assigned);
  if (method.accessibility !== 'public') return undefined;

  const args = method.parameters.map((parameter, at): Field => [
    fieldNameOf(type, parameter),
    context.treeOf(node.arguments[at]),
  ]);
  return object([['new', constant(context.scope.module.keyOf(method))], ...args, ...assigned]);
}
