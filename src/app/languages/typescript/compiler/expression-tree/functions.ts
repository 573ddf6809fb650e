// A function as a lambda: its destructuring and its statements become one expression.
import type { AnyNode, Function as FunctionNode, IfStatement, ObjectPattern } from 'acorn';
import type { Expression } from '../../../../program/expression.ts';
import type { TreeBuilder } from './builder.ts';

const undefinedValue: Expression = { kind: 'constant' };

/** A name that no identifier can have. */
const temporaryName = (node: AnyNode): string => `#${node.start}`;

export function lambdaOf(node: FunctionNode, builder: TreeBuilder): Expression {
  if (node.async || node.generator) {
    return builder.untranslatable(node, 'the database cannot await or yield');
  }
  const parameters = node.params.map(pattern =>
    pattern.type === 'Identifier' ? pattern.name : temporaryName(pattern),
  );
  const result =
    node.body.type === 'BlockStatement'
      ? statementOf(node.body, undefinedValue, builder)
      : builder.expression(node.body);
  const body = node.params.reduceRight(
    (inner, pattern, at) =>
      pattern.type === 'Identifier'
        ? inner
        : declare(pattern, { kind: 'variable', name: parameters[at] }, inner, builder),
    result,
  );
  // Such a function has no fixed number of parameters, so an operator could not tell how to call it.
  const hasFixedArity = node.params.every(({ type }) => !/^(Assignment|Rest)/.test(type));
  return hasFixedArity ? { kind: 'lambda', parameters, body } : body;
}

type Part = [pattern: AnyNode, value: Expression];

function partsOfObject(pattern: ObjectPattern, whole: Expression, builder: TreeBuilder): Part[] {
  const taken: string[] = [];
  return pattern.properties.map((part): Part => {
    if (part.type === 'RestElement') {
      const members = [{ kind: 'spread', object: whole, except: taken } as const];
      return [part.argument, { kind: 'object', members }];
    }
    const key = builder.key(part.key, part.computed);
    if (key.kind !== 'constant') {
      return [
        part.value,
        builder.untranslatable(part, 'it takes a value apart by a computed name'),
      ];
    }
    taken.push(String(key.value));
    return [part.value, builder.member(whole, key)];
  });
}

/** `body`, with the names of `pattern` standing for `value` or its parts. */
function declare(
  pattern: AnyNode,
  value: Expression,
  body: Expression,
  builder: TreeBuilder,
): Expression {
  if (pattern.type === 'Identifier') return { kind: 'let', name: pattern.name, value, body };
  if (pattern.type !== 'ObjectPattern' && pattern.type !== 'ArrayPattern') {
    return builder.untranslatable(pattern, 'it has a default value or a rest parameter');
  }
  const name = temporaryName(pattern);
  const whole: Expression = { kind: 'variable', name };
  const parts =
    pattern.type === 'ObjectPattern'
      ? partsOfObject(pattern, whole, builder)
      : pattern.elements.flatMap((item, at): Part[] =>
          item ? [[item, builder.member(whole, { kind: 'constant', value: at })]] : [],
        );
  const inner = parts.reduceRight((rest, part) => declare(...part, rest, builder), body);
  return { kind: 'let', name, value, body: inner };
}

/**
 * What the function returns from this statement on. `next` is what it returns after the statement.
 * esbuild has given each variable of a nested block its own name, so none hides one from `next`.
 */
function statementOf(node: AnyNode, next: Expression, builder: TreeBuilder): Expression {
  switch (node.type) {
    case 'ReturnStatement':
      return node.argument ? builder.expression(node.argument) : undefinedValue;
    case 'BlockStatement':
      return node.body.reduceRight((rest, first) => statementOf(first, rest, builder), next);
    case 'IfStatement':
      return { ...ifOf(node, next, builder), text: builder.textOf(node) };
    case 'VariableDeclaration': {
      const declared = node.declarations.reduceRight(
        (body, { id, init }) =>
          declare(id, init ? builder.expression(init) : undefinedValue, body, builder),
        next,
      );
      return { text: builder.textOf(node), ...declared };
    }
    default:
      return builder.untranslatable(
        node,
        'a query has no loops or assignments, only const, if and return',
      );
  }
}

function mayFallThrough(node: AnyNode | null | undefined): boolean {
  if (node?.type === 'BlockStatement') return node.body.every(mayFallThrough);
  if (node?.type === 'IfStatement') return [node.consequent, node.alternate].some(mayFallThrough);
  return !node || node.type === 'VariableDeclaration';
}

function ifOf(node: IfStatement, next: Expression, builder: TreeBuilder): Expression {
  const { test, consequent, alternate } = node;
  const branchTo = (after: Expression): Expression => ({
    kind: 'conditional',
    test: builder.expression(test),
    whenTrue: statementOf(consequent, after, builder),
    whenFalse: alternate ? statementOf(alternate, after, builder) : after,
  });
  if (![consequent, alternate].every(mayFallThrough)) return branchTo(next);

  // Both branches lead to `next`. A copy in each would double the tree with every such statement.
  const name = temporaryName(node);
  const body = branchTo({ kind: 'invoke', callee: { kind: 'variable', name }, args: [] });
  return { kind: 'let', name, value: { kind: 'lambda', parameters: [], body: next }, body };
}
