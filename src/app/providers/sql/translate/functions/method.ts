import type { Sql } from '../../query/tree.ts';
import type { Term } from '../term.ts';

/**
 * The SQL for a function that has no result if its receiver is missing. Its parameters are all the
 * arguments that it can translate; one that was not given is the constant undefined.
 */
export type Method = (receiver: Sql, ...args: Term[]) => Sql;

/** The SQL for a function that converts its arguments, and so also has a result for missing ones. */
export type ConvertingFunction = (...args: Term[]) => Sql;
