// A lambda as the shared expression tree, for SQL. Each step also has its compiled code, so whatever
// needs no row, and whatever the last `Select` asks that SQL cannot do, is computed as in any C#.
import type { BoundExpression, BoundLambda, BoundPlaceholder } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import type { Expression } from '../../javascript/tree.ts';
import type { AnonymousType } from '../../symbols/types.ts';
import { callGlobal } from '../numeric-conversions.ts';
import type { Scope } from '../scope.ts';
import { lowerType } from '../types.ts';
import { constant, isNull, logical, member, not, object, type Tree, variable } from './build.ts';
import { sourceOf, type TreeContext, untranslatable } from './context.ts';
import { creationOf } from './creation.ts';
import { isRandom, needsDatabase, resultOf } from './dependence.ts';
import { translateCall, translateRead } from './members.ts';
import {
  concatenation,
  exactly,
  textOf,
  translateBinary,
  translateConversion,
  translateUnary,
  type Translation,
} from './operators.ts';
import { placeholderFor, Readers, withOperands } from './readers.ts';
import { isQueryOperator, subqueryOf } from './subqueries.ts';

/** `operands` are in the order of `withOperands`. */
function translate(
  { scope }: TreeContext,
  node: BoundExpression,
  operands: Tree[],
): Translation | undefined {
  const [first] = operands;
  switch (node.kind) {
    case 'binary':
      return translateBinary(node, operands);
    case 'unary':
      return exactly(translateUnary(node, operands));
    case 'conversion':
      return exactly(translateConversion(node, operands));
    case 'nullTest':
      return { tree: node.isNegated ? not(isNull(first)) : isNull(first) };
    case 'element':
      return node.receiver.type.kind === 'anonymous'
        ? { tree: member(first, node.element.name) }
        : undefined;
    case 'field':
    case 'property':
      return exactly(translateRead(scope.module, node, operands));
    case 'call':
      return translateCall(node, operands);
    case 'interpolatedString': {
      let next = 0;
      const parts = node.parts.map(part => {
        if (typeof part === 'string') return constant(part);
        const isPlain = part.alignment === undefined && part.format === undefined;
        return isPlain ? textOf(part.value.type, operands[next++]) : undefined;
      });
      return exactly(concatenation(parts));
    }
    default:
      return undefined;
  }
}

function reasonFor(node: BoundExpression): string {
  if (node.kind === 'interpolatedString') return 'SQLite cannot write this value as .NET does';
  const symbol =
    node.kind === 'call' ? node.method : node.kind === 'property' ? node.property : undefined;
  if (!symbol) return 'SQL has nothing that gives the same result as in C#';
  const isDelegate = symbol.containingType.typeKind === 'delegate';
  if (isDelegate || !symbol.definition.isLibrary) return 'the database cannot run your own C#';
  const name = `${symbol.containingType.name}.${symbol.name}`;
  return `SQL has no counterpart of ${node.kind === 'call' ? `this call of ${name}` : name}`;
}

/** A node that computes one value from its operands. */
function stepOf(context: TreeContext, node: BoundExpression): Tree {
  const operands: BoundExpression[] = [];
  const parameters: (BoundPlaceholder | undefined)[] = [];
  const body = withOperands(node, operand => {
    const parameter = needsDatabase(operand, context.rows) ? placeholderFor(operand) : undefined;
    operands.push(operand);
    parameters.push(parameter);
    return parameter ?? operand;
  });
  if (!body) return untranslatable(context, node, reasonFor(node));

  const translation = translate(context, node, Object.keys(operands).map(variable));
  const isPassed = (_: unknown, at: number): boolean => !!translation || !!parameters[at];
  const passed = operands.filter(isPassed);
  if (passed.some(({ kind }) => kind === 'lambda'))
    return untranslatable(context, node, reasonFor(node));
  return {
    kind: 'deferrable',
    reader: context.readers.add(body, parameters.filter(isPassed)),
    operands: passed.map(context.treeOf),
    translation: translation?.tree,
    isApproximate: translation?.inexactness !== undefined,
    reason: translation?.inexactness ?? reasonFor(node),
    text: sourceOf(context, node),
  };
}

function nameOf(node: BoundExpression): string {
  if (node.kind === 'conversion') return nameOf(node.operand);
  if (node.kind === 'local') return node.local.name;
  if (node.kind === 'parameter') return node.parameter.name;
  if (node.kind === 'field') return node.field.name;
  return node.kind === 'property' && node.arguments.length === 0 ? node.property.name : '';
}

function valueOf(context: TreeContext, node: BoundExpression): Tree {
  const { constant: value } = node;
  const isJson =
    value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  if (isJson) return constant(value as string | number | boolean | null);
  return { kind: 'captured', reader: context.readers.add(node), name: nameOf(node) };
}

function lambdaOf(context: TreeContext, node: BoundLambda): Tree {
  const { parameters } = node.function.symbol;
  const result = resultOf(node);
  if (!result) return untranslatable(context, node, 'SQL has no statements');
  for (const parameter of parameters) context.rows.add(parameter);
  return {
    kind: 'lambda',
    parameters: parameters.map(parameter => context.scope.nameOf(parameter)),
    body: context.treeOf(result),
    text: sourceOf(context, node),
  };
}

function treeOf(context: TreeContext, node: BoundExpression): Tree {
  if (node.kind === 'lambda') return lambdaOf(context, node);
  if (!needsDatabase(node, context.rows)) return valueOf(context, node);
  if (isRandom(node))
    return untranslatable(
      context,
      node,
      'the database cannot call it for each row; for a random order, use Shuffle()',
    );
  const part = context.treeOf;
  switch (node.kind) {
    case 'parameter':
      return variable(context.scope.nameOf(node.parameter));
    case 'query':
      return part(node.expression);
    case 'anonymousObject':
      return object(
        (node.type as AnonymousType).elements.map(({ name, index }) => [
          name,
          part(node.elements[index]),
        ]),
      );
    case 'objectCreation':
      return creationOf(context, node) ?? stepOf(context, node);
    case 'conditional': {
      const [test, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map(part);
      return { kind: 'conditional', test, whenTrue, whenFalse };
    }
    case 'coalesce':
      if (node.conversion.kind === 'userDefined' || node.conversion.kind === 'boxing')
        return stepOf(context, node);
      return logical(part(node.left), 'coalesce', part(node.right));
    case 'binary': {
      const { name, category } = node.operator;
      if (category !== 'bool' || (name !== '&&' && name !== '||')) return stepOf(context, node);
      return logical(part(node.left), name === '&&' ? 'and' : 'or', part(node.right));
    }
    case 'call':
      return (isQueryOperator(node) && subqueryOf(context, node)) || stepOf(context, node);
    default:
      return stepOf(context, node);
  }
}

/** Gives the lambda's function a way to make its tree. */
export function withExpressionTree(scope: Scope, node: BoundLambda, fn: Expression): Expression {
  const readers = new Readers(scope);
  const context: TreeContext = {
    scope,
    readers,
    rows: new Set(),
    treeOf: part => treeOf(context, part),
  };
  const root = js.fixed(JSON.stringify(lambdaOf(context, node)));
  const tree = js.object({
    root,
    type: lowerType(scope, node.function.symbol.returnType),
    readers: js.array(readers.lowered),
  });
  return callGlobal('Object.assign', fn, js.object({ expressionTree: js.arrow([], tree) }));
}
