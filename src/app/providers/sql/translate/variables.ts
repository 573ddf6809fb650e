import type { Argument, Expression, ValueReader } from '../../../program/expression.ts';
import { Untranslatable } from '../errors.ts';
import type { Term } from './term.ts';

/** What the names and the readers of an expression tree stand for at some place in it. */
export interface Bindings {
  readonly variables: ReadonlyMap<string, Term>;
  readonly readers: readonly ValueReader[];
}

export function declare(outer: Bindings, names: string[], values: Term[]): Bindings {
  const variables = new Map(outer.variables);
  names.forEach((name, at) => variables.set(name, values[at]));
  return { ...outer, variables };
}

export function lookUp({ variables }: Bindings, name: string): Term {
  const value = variables.get(name);
  if (!value) throw new Untranslatable(`${name} cannot be read from a query`);
  return value;
}

/** The variables that an expression uses without declaring them. */
export function freeVariables(node: Argument): string[] {
  const outside = (body: Expression, declared: string[]): string[] =>
    freeVariables(body).filter(name => !declared.includes(name));
  switch (node.kind) {
    case 'constant':
    case 'captured':
    case 'untranslatable':
      return [];
    case 'variable':
      return [node.name];
    case 'lambda':
      return outside(node.body, node.parameters);
    case 'let':
      return [...freeVariables(node.value), ...outside(node.body, [node.name])];
    case 'spread':
      return freeVariables(node.list);
    case 'negate':
    case 'not':
      return freeVariables(node.operand);
    case 'computed':
    case 'deferrable':
      return node.operands.flatMap(freeVariables);
    case 'member':
      return [node.object, node.key].flatMap(freeVariables);
    case 'call':
      return node.args.flatMap(freeVariables);
    case 'dynamicCall':
      return [node.receiver, node.name, ...node.args].flatMap(freeVariables);
    case 'invoke':
      return [node.callee, ...node.args].flatMap(freeVariables);
    case 'arithmetic':
    case 'comparison':
    case 'equality':
    case 'logical':
      return [node.left, node.right].flatMap(freeVariables);
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse].flatMap(freeVariables);
    case 'concatenate':
      return node.parts.flatMap(freeVariables);
    case 'tuple':
      return node.items.flatMap(freeVariables);
    case 'object':
      return node.members
        .flatMap(member => (member.kind === 'field' ? [member.key, member.value] : member.object))
        .flatMap(freeVariables);
  }
}
