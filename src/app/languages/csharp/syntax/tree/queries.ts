import type { Expression } from './expressions.ts';
import type { Identifier, Node, TypeSyntax } from './names.ts';

export interface FromClause extends Node<'from'> {
  readonly type?: TypeSyntax;
  readonly name: Identifier;
  readonly source: Expression;
}

export interface LetClause extends Node<'let'> {
  readonly name: Identifier;
  readonly value: Expression;
}

export interface WhereClause extends Node<'where'> {
  readonly condition: Expression;
}

export interface JoinClause extends Node<'join'> {
  readonly type?: TypeSyntax;
  readonly name: Identifier;
  readonly source: Expression;
  readonly outerKey: Expression;
  readonly innerKey: Expression;
  readonly into?: Identifier;
}

export interface Ordering extends Node<'ordering'> {
  readonly key: Expression;
  readonly isDescending: boolean;
}

export interface OrderByClause extends Node<'orderby'> {
  readonly orderings: readonly Ordering[];
}

export interface SelectClause extends Node<'select'> {
  readonly value: Expression;
}

export interface GroupClause extends Node<'group'> {
  readonly element: Expression;
  readonly key: Expression;
}

/** The continuation of a query after `select` or `group`. */
export interface IntoClause extends Node<'into'> {
  readonly name: Identifier;
}

export type QueryClause =
  | FromClause
  | LetClause
  | WhereClause
  | JoinClause
  | OrderByClause
  | SelectClause
  | GroupClause
  | IntoClause;

export interface QueryExpression extends Node<'query'> {
  readonly from: FromClause;
  readonly clauses: readonly QueryClause[];
}
