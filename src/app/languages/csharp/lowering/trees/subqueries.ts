// LINQ's operators inside a lambda.
import { queryOperatorNames } from '../../../../program/operations.ts';
import type { BoundCall, BoundExpression } from '../../binding/tree.ts';
import * as js from '../../javascript/build.ts';
import { canBeNull, isLibraryType, specialOf } from '../../symbols/type-facts.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import { support } from '../module.ts';
import { arithmetic, call, isNull, logical, not, type Tree, variable } from './build.ts';
import { sourceOf, type TreeContext, untranslatable } from './context.ts';
import { fewerDigits, numberTypeOf } from './operators.ts';

export const isQueryOperator = ({ method: { containingType } }: BoundCall): boolean =>
  isLibraryType(containingType, 'System.Linq.Enumerable') ||
  isLibraryType(containingType, 'System.Linq.Queryable');

/** The default comparer, which some operators take as an optional parameter. */
const isOmitted = ({ constant, type }: BoundExpression): boolean =>
  constant === null && type.kind === 'named' && type.name.endsWith('Comparer');

/** SQL's missing value is always null. */
function defaultOf({ treeOf }: TreeContext, { start, end }: BoundCall, type: Type): Tree[] {
  return canBeNull(type) ? [] : [treeOf({ kind: 'default', type, start, end })];
}

/** The database adds up and counts, and the division is .NET's own. */
function averageOfDecimals(
  context: TreeContext,
  node: BoundCall,
  [source, selector]: Tree[],
): Tree {
  const values = selector ? call('sequence.select', source, selector) : source;
  const isPresent: Tree = {
    kind: 'lambda',
    parameters: ['value'],
    body: not(isNull(variable('value'))),
  };
  const [sum, count] = [js.fixed('sum'), js.fixed('count')];
  const quotient = js.callMethod(
    sum,
    'divide',
    js.callMethod(support('Decimal'), 'fromInteger', count),
  );
  const { core } = context.scope.module.program;
  return {
    kind: 'deferrable',
    reader: context.readers.addFunction(
      js.arrow(['sum', 'count'], js.conditional(count, quotient, js.nullLiteral)),
      node.type,
      [core.decimal, core.int],
    ),
    operands: [
      call('number.toDecimal', call('sequence.sum', values)),
      call('sequence.count', values, isPresent),
    ],
    translation: arithmetic('decimal', variable('0'), 'divide', variable('1')),
    isApproximate: true,
    reason: fewerDigits,
  };
}

/** Undefined for an operator that SQL lacks. */
function translate(context: TreeContext, node: BoundCall): Tree | undefined {
  const { method, type } = node;
  const name = queryOperatorNames.find(each => each.toLowerCase() === method.name.toLowerCase());
  if (!name) return undefined;
  const args = node.arguments.filter(each => !isOmitted(each)).map(context.treeOf);
  const result = call(`sequence.${name}`, ...args);
  switch (name) {
    case 'single':
    case 'singleOrDefault':
      return untranslatable(
        context,
        node,
        'a subquery cannot check that there is only one, so use First or FirstOrDefault',
      );
    case 'sum':
    case 'average':
      if (!numberTypeOf(type))
        return untranslatable(context, node, 'SQLite has no float, so use double');
      if (numberTypeOf(type) !== 'decimal') return result;
      return name === 'sum'
        ? call('number.toDecimal', result)
        : averageOfDecimals(context, node, args);
    case 'firstOrDefault':
    case 'lastOrDefault':
    case 'elementAtOrDefault':
      return defaultOf(context, node, type).reduce(
        (value, zero) => logical(value, 'coalesce', zero),
        result,
      );
    case 'defaultIfEmpty': {
      const [element] = (type as NamedType).typeArguments;
      return args.length > 1
        ? result
        : call('sequence.defaultIfEmpty', ...args, ...defaultOf(context, node, element));
    }
    default:
      return result;
  }
}

export function subqueryOf(context: TreeContext, node: BoundCall): Tree | undefined {
  const [source] = node.arguments;
  // A string is one value in SQL, and no sequence.
  const isText = (each: BoundExpression): boolean =>
    specialOf(each.type) === 'string' || (each.kind === 'conversion' && isText(each.operand));
  const tree = source && !isText(source) ? translate(context, node) : undefined;
  return tree && { ...tree, text: sourceOf(context, node) };
}
