import type { BoundConditionalAccess, BoundExpression, BoundRangeAccess } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import {
  assignToTarget,
  lowerAssignment,
  lowerCoalesceAssignment,
  lowerCompoundAssignment,
  lowerIncrement,
  lowerReference,
} from './assignments.ts';
import { lowerCall, lowerDelegateCreation, lowerProperty } from './calls.ts';
import { lowerConstant, lowerDefault } from './constants.ts';
import { convert, lifted, toObject } from './conversions.ts';
import { lowerArrayCreation, lowerCollection, lowerObjectCreation, lowerWith } from './creation.ts';
import { lowerNestedFunction } from './functions.ts';
import { elementKey, locateElement, parameterOf, prepareIndexAccess } from './locations.ts';
import { readMember, storageOf } from './members.ts';
import { callSupport, support } from './module.ts';
import { applyUnary, lowerBinary } from './operators.ts';
import { lowerIs, lowerSwitchExpression } from './patterns.ts';
import type { Scope } from './scope.ts';
import { lowerInterpolatedString } from './strings.ts';
import { withExpressionTree } from './trees/expression-trees.ts';
import { anonymousClassOf, isMutableStruct, lowerType } from './types.ts';

function afterSteps(lower: (steps: Expression[]) => Expression): Expression {
  const steps: Expression[] = [];
  const result = lower(steps);
  return js.sequence(...steps, result);
}

function lowerRangeAccess(scope: Scope, node: BoundRangeAccess): Expression {
  const { slice } = node;
  if (!slice) return callSupport('sliceArray', scope.value(node.receiver), scope.value(node.range));
  return afterSteps(steps => {
    scope.alias(node.instance, scope.save(steps, scope.value(node.receiver)));
    const range = scope.save(steps, scope.value(node.range));
    const length = scope.save(steps, scope.value(node.length));
    const offsetOf = (end: string): Expression =>
      js.callMethod(js.member(range, end), 'GetOffset', length);
    const start = scope.save(steps, offsetOf('Start'));
    scope.alias(node.offset, start);
    scope.alias(node.count, scope.save(steps, js.binary(offsetOf('End'), '-', start)));
    return scope.value(slice);
  });
}

function lowerConditionalAccess(
  scope: Scope,
  node: BoundConditionalAccess,
  isUsed: boolean,
): Expression {
  const receiver = scope.value(node.receiver);
  const isNull = js.isNull(js.assign(scope.define(node.placeholder), receiver));
  return js.conditional(
    isNull,
    js.nullLiteral,
    isUsed ? scope.value(node.access) : scope.effect(node.access),
  );
}

/** `this` as the owner of a field is the struct itself, not a copy. */
const ownerOf = (scope: Scope, receiver: BoundExpression | undefined): Expression | undefined =>
  receiver && (receiver.kind === 'this' ? js.self : scope.value(receiver));

function lowerByKind(scope: Scope, node: BoundExpression, isUsed: boolean): Expression {
  switch (node.kind) {
    case 'literal':
    case 'default':
    case 'discard':
      return lowerDefault(scope, node.type);
    case 'this':
      return isMutableStruct(node.type) ? callSupport('clone', js.self) : js.self;
    case 'base':
      return js.self;
    case 'placeholder':
      return scope.placeholder(node);
    case 'let': {
      const value = scope.value(node.value);
      return js.sequence(
        js.assign(scope.define(node.placeholder), value),
        lowerExpression(scope, node.body, isUsed),
      );
    }
    case 'local':
      return js.variable(scope.nameOf(node.local));
    case 'parameter':
      return parameterOf(scope, node.parameter);
    case 'field':
      return readMember(scope, node.field, { value: ownerOf(scope, node.receiver) });
    case 'event':
      return readMember(scope, node.event, { value: ownerOf(scope, node.receiver) });
    case 'backingField':
      return storageOf(scope, node.property, ownerOf(scope, node.receiver));
    case 'property':
      return lowerProperty(scope, node);
    case 'element':
      return js.member(scope.value(node.receiver), elementKey(node));
    case 'arrayElement':
      return afterSteps(steps => locateElement(scope, node, steps, true).read());
    case 'indexAccess':
      return afterSteps(steps => {
        prepareIndexAccess(scope, node, steps);
        return scope.value(node.access);
      });
    case 'rangeAccess':
      return lowerRangeAccess(scope, node);
    case 'call':
      return lowerCall(scope, node, isUsed);
    case 'reference':
      return lowerReference(scope, node);
    case 'delegateCreation':
      return lowerDelegateCreation(scope, node);
    case 'lambda': {
      const fn = lowerNestedFunction(scope, node.function);
      const needsTree = node.isExpressionTree && scope.module.makesExpressionTrees;
      return needsTree ? withExpressionTree(scope, node, fn) : fn;
    }
    case 'conversion':
      return convert(scope, scope.value(node.operand), node.conversion);
    case 'as':
      return callSupport(
        'tryCast',
        lowerType(scope, node.type),
        toObject(scope, scope.value(node.operand), node.operand.type),
      );
    case 'unary':
      return applyUnary(scope, node.operator, scope.value(node.operand));
    case 'binary':
      return lowerBinary(scope, node);
    case 'nullTest':
      return (node.isNegated ? js.isNotNull : js.isNull)(scope.value(node.operand));
    case 'coalesce': {
      const left = scope.value(node.left);
      if (node.conversion.kind === 'identity')
        return js.binary(left, '??', scope.value(node.right));
      return scope.reusing(left, saved =>
        js.conditional(
          js.isNull(saved),
          scope.value(node.right),
          convert(scope, saved, node.conversion),
        ),
      );
    }
    case 'conditional':
      return js.conditional(
        scope.value(node.condition),
        scope.value(node.whenTrue),
        scope.value(node.whenFalse),
      );
    case 'conditionalAccess':
      return lowerConditionalAccess(scope, node, isUsed);
    case 'assignment':
      return lowerAssignment(scope, node, isUsed);
    case 'coalesceAssignment':
      return lowerCoalesceAssignment(scope, node, isUsed);
    case 'compoundAssignment':
      return lowerCompoundAssignment(scope, node, isUsed);
    case 'increment':
      return lowerIncrement(scope, node, isUsed);
    case 'deconstruction':
      return assignToTarget(
        scope,
        node.target,
        scope.value(node.value),
        isUsed ? node.type : undefined,
      );
    case 'objectCreation':
      return lowerObjectCreation(scope, node);
    case 'with':
      return lowerWith(scope, node);
    case 'arrayCreation':
      return lowerArrayCreation(scope, node);
    case 'tuple':
    case 'anonymousObject': {
      const Class =
        node.type.kind === 'anonymous' ? anonymousClassOf(scope, node.type) : support('ValueTuple');
      return js.construct(Class, lowerType(scope, node.type), ...scope.values(node.elements));
    }
    case 'collection':
      return lowerCollection(scope, node);
    case 'interpolatedString':
      return lowerInterpolatedString(scope, node);
    case 'fromEnd':
      return lifted(scope, scope.value(node.operand), value => callSupport('fromEnd', value));
    case 'range':
      return callSupport(
        'range',
        ...[node.from, node.to].map(end => (end ? scope.value(end) : js.nullLiteral)),
      );
    case 'is':
      return lowerIs(scope, node.operand, node.pattern);
    case 'switchExpression':
      return lowerSwitchExpression(scope, node);
    case 'typeof':
      return callSupport('typeOf', lowerType(scope, node.operandType));
    case 'await':
      return js.unary('yield ', scope.value(node.operand));
    case 'throwExpression':
      return callSupport('raise', scope.value(node.operand));
    case 'query':
      return scope.value(node.expression);
    case 'error':
      throw new Error(`The code at offset ${node.start} was not understood.`);
  }
}

export function lowerExpression(scope: Scope, node: BoundExpression, isUsed: boolean): Expression {
  if (node.constant !== undefined) return lowerConstant(scope, node.constant);
  const lowered = lowerByKind(scope, node, isUsed);
  // Names are shared between uses, and cannot fail.
  if (lowered.kind !== 'name') lowered.position ??= node.start;
  return lowered;
}
