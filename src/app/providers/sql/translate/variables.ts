import type { Closure } from '../../closure.ts';
import type { Pattern } from '../expression/tree.ts';
import { Refusal } from '../failures.ts';
import { propertyOf } from './members/index.ts';
import { isNothing } from './shapes.ts';
import { constant, isConstant, type Term } from './term.ts';

/** What each name stands for at some place in a lambda. */
export type Variables = (name: string) => Term;

/** Reads a variable each time that it is asked for, so a query sees it as it is when it runs. */
export function capturedBy({ variables }: Closure): Variables {
  return name => {
    const variable = variables.find(other => other.name === name);
    if (!variable) throw new Refusal(`${name} cannot be read from a query`);
    return constant(variable.read(), name);
  };
}

/** What `...term` spreads into an object. */
export function entriesOf(term: Term): [string, Term][] {
  if (isNothing(term)) return [];
  if (term.kind === 'optional') return entriesOf(term.value);
  if (term.kind === 'record') return [...term.fields];
  if (!isConstant(term)) throw new Refusal('only an object can be spread here');
  return Object.entries(term.value as object).map(([key, value]) => [key, constant(value, key)]);
}

export function declare(outer: Variables, pattern: Pattern, value: Term): Variables {
  if (pattern.kind === 'name') return name => (name === pattern.name ? value : outer(name));
  const { parts, rest } = pattern;
  const inner = parts.reduce(
    (variables, [key, part]) => declare(variables, part, propertyOf(value, constant(key))),
    outer,
  );
  if (rest === undefined) return inner;
  const fields = new Map(
    entriesOf(value).filter(([key]) => !parts.some(([taken]) => taken === key)),
  );
  return declare(inner, { kind: 'name', name: rest }, { kind: 'record', form: 'object', fields });
}
