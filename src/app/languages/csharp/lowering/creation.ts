import type {
  BoundArrayCreation,
  BoundCollection,
  BoundInitializer,
  BoundObjectCreation,
  BoundSpread,
  BoundWith,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Statement } from '../javascript/tree.ts';
import { arrayOf } from '../symbols/construction.ts';
import type { MethodSymbol } from '../symbols/members.ts';
import { sameType, specialOf } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { isLong, lowerDefault } from './constants.ts';
import { convert } from './conversions.ts';
import { lowerIteration } from './iteration.ts';
import { lowerArguments } from './locations.ts';
import { callMember, takesReceiver } from './members.ts';
import { callSupport, support } from './module.ts';
import { callGlobal } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { allTypeArguments, classOf, lowerType, lowerTypes } from './types.ts';

function callConstructor(scope: Scope, method: MethodSymbol, args: Expression[]): Expression {
  const type = method.containingType;
  const isStatic = takesReceiver(method) || specialOf(type) === 'string';
  const value = isStatic
    ? undefined
    : js.construct(classOf(scope, type), ...lowerTypes(scope, allTypeArguments(type)));
  return callMember(scope, method, { value }, args);
}

function initialize(
  scope: Scope,
  instance: Expression,
  initializer: BoundInitializer | undefined,
): Expression {
  if (!initializer) return instance;
  const variable = scope.define(initializer.instance);
  return js.sequence(
    js.assign(variable, instance),
    ...initializer.steps.map(step => scope.effect(step)),
    variable,
  );
}

export function lowerObjectCreation(scope: Scope, node: BoundObjectCreation): Expression {
  const { method, type } = node;
  const steps: Expression[] = [];
  const args = lowerArguments(scope, node, steps);
  let instance: Expression;
  if (!method)
    instance =
      type.kind === 'typeParameter'
        ? callSupport('createInstance', lowerType(scope, type))
        : lowerDefault(scope, type);
  else if (type.kind === 'tuple')
    instance = js.construct(support('ValueTuple'), lowerType(scope, type), ...args);
  else instance = callConstructor(scope, method, args);
  // An exception leads to the line where it was made.
  instance = { ...instance, position: node.start };
  return initialize(scope, js.sequence(...steps, instance), node.initializer);
}

/** The copy constructor that a record declares itself. */
export function declaredCopyConstructor(type: Type): MethodSymbol | undefined {
  if (type.kind !== 'named' || !type.isRecord || type.typeKind !== 'class') return undefined;
  return (type.membersNamed('.ctor') as MethodSymbol[]).find(
    ({ parameters, synthesized }) =>
      !synthesized && parameters.length === 1 && sameType(parameters[0].type, type),
  );
}

export function lowerWith(scope: Scope, { operand, initializer }: BoundWith): Expression {
  const original = scope.value(operand);
  const constructor = declaredCopyConstructor(operand.type);
  const copy = constructor
    ? callConstructor(scope, constructor, [original])
    : callSupport('clone', callSupport('notNull', original));
  return initialize(scope, copy, initializer);
}

export function lowerArrayCreation(scope: Scope, node: BoundArrayCreation): Expression {
  const type = lowerType(scope, node.type);
  const sizes = node.sizes.map(size =>
    isLong(size.type) ? callGlobal('Number', scope.value(size)) : scope.value(size),
  );
  const elements = node.elements && js.array(scope.values(node.elements));
  if (sizes.length > 1)
    return js.construct(
      support('RectangularArray'),
      type,
      js.array(sizes),
      ...(elements ? [elements] : []),
    );
  return elements
    ? callSupport('typedArray', type, elements)
    : callSupport('newArray', type, sizes[0]);
}

/** The elements of `..source`, converted, as an array. */
function lowerSpread(outer: Scope, { source, iteration, conversion }: BoundSpread): Expression {
  const scope = outer.nested();
  const [input, items] = [js.fixed(scope.freshName('source')), js.fixed(scope.freshName('items'))];
  const body: Statement[] = [
    { kind: 'const', name: items.text, value: js.array([]) },
    ...lowerIteration(scope, iteration, input, source.type, element => [
      js.evaluate(js.callMethod(items, 'push', convert(scope, element, conversion))),
    ]),
    js.returns(items),
  ];
  return js.call(
    { kind: 'arrow', parameters: [input.text], body: scope.finish(body) },
    outer.value(source),
  );
}

export function lowerCollection(
  scope: Scope,
  { elements, elementType, builder }: BoundCollection,
): Expression {
  const items = js.array(
    elements.map(element =>
      element.kind === 'spread'
        ? js.unary('...', lowerSpread(scope, element))
        : scope.value(element),
    ),
  );
  if (!builder) return callSupport('typedArray', lowerType(scope, arrayOf(elementType)), items);

  const instance = scope.define(builder.instance);
  const item = js.fixed(scope.freshName('item'));
  scope.alias(builder.item, item);
  const addAll = js.callMethod(items, 'forEach', js.arrow([item.text], scope.effect(builder.add)));
  return js.sequence(js.assign(instance, scope.value(builder.creation)), addAll, instance);
}
