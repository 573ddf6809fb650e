// Places that can be read and written. Their receivers and indexes are evaluated once.
//
// Struct values are shared, never copied. So a change to a part of one clones the struct, changes the
// clone, and writes that back to where the struct was.
import type {
  BoundArguments,
  BoundArrayElement,
  BoundExpression,
  BoundIndexAccess,
} from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { MemberSymbol, ParameterSymbol } from '../symbols/members.ts';
import { isReferenceType, isValueType, withoutNullable } from '../symbols/type-facts.ts';
import { isLong } from './constants.ts';
import { toObject } from './conversions.ts';
import { readMember, type Receiver, storageOf, writeMember } from './members.ts';
import { callSupport } from './module.ts';
import { callGlobal } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { anonymousKey, isMutableStruct, isPrimitive, lowerType } from './types.ts';

export interface Location {
  read(): Expression;
  /** It may change the order of evaluation, unless `value` has no effects. Its own value is unspecified. */
  write(value: Expression): Expression;
}

const place = (target: Expression): Location => ({
  read: () => target,
  write: value => js.assign(target, value),
});

export function parameterOf(scope: Scope, parameter: ParameterSymbol): Expression {
  const field = scope.module.fieldOf(parameter);
  if (field) return js.member(js.self, field);
  const variable = js.variable(scope.nameOf(parameter));
  return parameter.refKind === 'ref' || parameter.refKind === 'out'
    ? js.member(variable, 'value')
    : variable;
}

export const elementKey = ({
  receiver,
  element,
}: Extract<BoundExpression, { kind: 'element' }>): string =>
  receiver.type.kind === 'tuple' ? `Item${element.index + 1}` : anonymousKey(element.name);

/** Whether evaluating it can neither change anything nor fail. */
export const isSimple = (node: BoundExpression): boolean =>
  node.constant !== undefined || ['local', 'parameter', 'this', 'placeholder'].includes(node.kind);

/** Whether a struct's method that is called on it changes it, and not a copy. */
function isVariable(scope: Scope, node: BoundExpression): boolean {
  switch (node.kind) {
    case 'local':
      return node.local.localKind !== 'const';
    case 'parameter':
      return node.parameter.refKind !== 'in';
    case 'placeholder':
    case 'arrayElement':
    case 'this':
      return true;
    case 'field':
      if (node.field.isReadOnly && scope.method?.methodKind !== 'constructor') return false;
      return !node.receiver || !isValueType(node.receiver.type) || isVariable(scope, node.receiver);
    case 'element':
      return node.receiver.type.kind === 'tuple' && isVariable(scope, node.receiver);
    default:
      return false;
  }
}

/** The struct at `node`, as a clone that has been put in its place and may be changed. */
function unshared(scope: Scope, node: BoundExpression): Expression {
  const copy = (value: Expression): Expression =>
    node.type.kind === 'typeParameter'
      ? callSupport('unshare', lowerType(scope, node.type), value)
      : callSupport('clone', value);
  if (!isVariable(scope, node)) return copy(scope.value(node));
  const steps: Expression[] = [];
  const location = locate(scope, node, steps);
  const clone = scope.save(steps, copy(location.read()));
  return js.sequence(...steps, location.write(clone), clone);
}

/** The receiver of a call or a property, on which `member` can be called. */
export function lowerReceiver(
  scope: Scope,
  node: BoundExpression | undefined,
  member: MemberSymbol,
): Receiver {
  if (!node) return { value: undefined };
  if (node.kind === 'this' || node.kind === 'base')
    return { value: js.self, isBase: node.kind === 'base' };

  const { type } = node;
  const { module } = scope;
  const runsCode = module.bodyOf(
    member.kind === 'method' ? member : member.kind === 'property' ? member.getter : undefined,
  );
  if (type.kind === 'typeParameter' && !isReferenceType(type)) {
    const mayChange =
      !member.definition.isLibrary &&
      module.program.types.some(({ symbol }) => isMutableStruct(symbol));
    return {
      value: callSupport(
        'asReceiver',
        lowerType(scope, type),
        mayChange ? unshared(scope, node) : scope.value(node),
      ),
    };
  }
  if (isMutableStruct(type) && runsCode) return { value: unshared(scope, node) };
  const needsType =
    isPrimitive(withoutNullable(type)) || (type.kind === 'named' && type.typeKind === 'delegate');
  const value = scope.value(node);
  return {
    value: needsType && !isValueType(member.containingType) ? toObject(scope, value, type) : value,
  };
}

/** The arguments in the parameters' order. Those that are written out of order become `steps`. */
export function lowerArguments(
  scope: Scope,
  node: BoundArguments,
  steps: Expression[],
): Expression[] {
  const values = scope.values(node.arguments);
  for (const index of node.evaluationOrder ?? []) values[index] = scope.save(steps, values[index]);
  return values;
}

function locatePart(
  scope: Scope,
  owner: BoundExpression | undefined,
  steps: Expression[],
  partOf: (owner: Expression | undefined) => Location,
  prepare?: () => void,
): Location {
  if (!owner || owner.kind === 'this' || owner.kind === 'base') {
    prepare?.();
    return partOf(owner && js.self);
  }
  const isShared =
    owner.type.kind === 'tuple' ||
    (owner.type.kind === 'named' && isValueType(owner.type) && !owner.type.isLibrary);
  if (!isShared) {
    const instance = scope.save(steps, scope.value(owner));
    prepare?.();
    return partOf(instance);
  }
  const whole = locate(scope, owner, steps);
  prepare?.();
  return {
    read: () => partOf(whole.read()).read(),
    write(value) {
      const writing: Expression[] = [];
      const saved = scope.save(writing, value);
      const clone = scope.save(writing, callSupport('clone', whole.read()));
      return js.sequence(...writing, partOf(clone).write(saved), whole.write(clone));
    },
  };
}

function lowerIndex(scope: Scope, index: BoundExpression): Expression {
  return isLong(index.type) ? callGlobal('Number', scope.value(index)) : scope.value(index);
}

export function locateElement(
  scope: Scope,
  node: BoundArrayElement,
  steps: Expression[],
  isUsedAtOnce = false,
): Location {
  const keep = (value: Expression): Expression =>
    isUsedAtOnce && value.kind === 'name' && node.indexes.every(isSimple)
      ? value
      : scope.save(steps, value);
  const array = keep(scope.value(node.array));
  const indexes = node.indexes.map(index =>
    isUsedAtOnce ? lowerIndex(scope, index) : scope.save(steps, lowerIndex(scope, index)),
  );
  if (indexes.length > 1)
    return place(js.index(js.member(array, 'items'), js.callMethod(array, 'offsetOf', ...indexes)));

  const element = js.index(
    array,
    callSupport('checkIndex', indexes[0], js.member(array, 'length')),
  );
  const mayBeDerived =
    node.type.kind === 'named' && !node.type.isSealed && isReferenceType(node.type);
  return {
    read: () => element,
    write: value =>
      js.assign(
        element,
        mayBeDerived && node.type.kind === 'named' && node.type.typeKind !== 'delegate'
          ? callSupport('checkStore', array, value)
          : value,
      ),
  };
}

/** Sets the placeholders that the `access` of `items[^1]` reads. */
export function prepareIndexAccess(
  scope: Scope,
  node: BoundIndexAccess,
  steps: Expression[],
): void {
  scope.alias(node.instance, scope.save(steps, scope.value(node.receiver)));
  const { index } = node;
  const offset =
    index.kind === 'fromEnd'
      ? js.binary(js.unary('-', scope.value(index.operand)), '+', scope.value(node.length))
      : js.callMethod(scope.value(index), 'GetOffset', scope.value(node.length));
  scope.alias(node.offset, scope.save(steps, offset));
}

/** Adds to `steps` what must be evaluated first. */
export function locate(scope: Scope, node: BoundExpression, steps: Expression[]): Location {
  switch (node.kind) {
    case 'local':
      return place(js.variable(scope.nameOf(node.local)));
    case 'parameter':
      return place(parameterOf(scope, node.parameter));
    case 'placeholder':
      return place(scope.placeholder(node));
    case 'discard':
      return { read: () => js.nullLiteral, write: value => value };
    case 'this':
      return {
        read: () => scope.value(node),
        write: value => callGlobal('Object.assign', js.self, value),
      };
    case 'arrayElement':
      return locateElement(scope, node, steps);
    case 'indexAccess':
      prepareIndexAccess(scope, node, steps);
      return locate(scope, node.access, steps);
    case 'element':
      return locatePart(scope, node.receiver, steps, tuple =>
        place(js.member(tuple as Expression, elementKey(node))),
      );
    case 'backingField':
      return locatePart(scope, node.receiver, steps, owner =>
        place(storageOf(scope, node.property, owner)),
      );
    case 'field':
    case 'event':
    case 'property': {
      const member =
        node.kind === 'field' ? node.field : node.kind === 'event' ? node.event : node.property;
      let indexes: Expression[] = [];
      const saveIndexes = (): void => {
        if (node.kind === 'property')
          indexes = lowerArguments(scope, node, steps).map(index => scope.save(steps, index));
      };
      const partOf = (value: Expression | undefined): Location => {
        const receiver = {
          value,
          isBase: node.receiver?.kind === 'base',
          constrainedTo: node.constrainedTo,
        };
        return {
          read: () => readMember(scope, member, receiver, indexes),
          write: written => writeMember(scope, member, receiver, indexes, written),
        };
      };
      return locatePart(scope, node.receiver, steps, partOf, saveIndexes);
    }
    default: {
      // A value that is stored nowhere, such as a struct that a method returned.
      const temporary = scope.temporary();
      steps.push(js.assign(temporary, scope.value(node)));
      return place(temporary);
    }
  }
}
