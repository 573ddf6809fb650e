import { Refusal } from '../../failures.ts';
import type { Sql } from '../../query/tree.ts';
import type { Term } from '../term.ts';

/** The SQL for a method of a value. Its parameters are all the arguments that it can translate. */
export type Method = (receiver: Sql, ...args: Term[]) => Sql;
export type Methods = Readonly<Record<string, Method>>;

export function callMethod(methods: Methods, name: string, receiver: Sql, args: Term[]): Sql {
  if (!Object.hasOwn(methods, name)) throw new Refusal(`SQL has no counterpart of ${name}`);
  const method = methods[name];
  if (args.length >= method.length) {
    throw new Refusal(`SQL has no counterpart of ${name} with these arguments`);
  }
  return method(receiver, ...args);
}
