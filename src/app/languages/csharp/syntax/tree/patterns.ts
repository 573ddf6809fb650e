import type { Span } from '../../text/span.ts';
import type { Expression } from './expressions.ts';
import type { Identifier, Node, TypeSyntax } from './names.ts';

export interface VariableDesignation extends Node<'variableDesignation'> {
  readonly name: Identifier;
}

export interface TupleDesignation extends Node<'tupleDesignation'> {
  readonly elements: readonly Designation[];
}

export type Designation = VariableDesignation | TupleDesignation | Node<'discardDesignation'>;

export interface VarPattern extends Node<'varPattern'> {
  readonly designation: Designation;
}

/** A bare name such as `Color.Red` may be a type or a constant. Only the binder can tell. */
export interface ConstantPattern extends Node<'constantPattern'> {
  readonly value: Expression;
}

export interface RelationalPattern extends Node<'relationalPattern'> {
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly value: Expression;
}

export interface Subpattern extends Span {
  /** The names before the colon: two in `Address.City: "Oslo"`, none when there is no colon. */
  readonly path: readonly Identifier[];
  readonly pattern: Pattern;
}

/** `Point (0, _) { Z: > 0 } p`, in which each part is optional. */
export interface ObjectPattern extends Node<'objectPattern'> {
  readonly type?: TypeSyntax;
  readonly positional?: readonly Subpattern[];
  readonly properties?: readonly Subpattern[];
  readonly designation?: Designation;
}

export interface SlicePattern extends Node<'slicePattern'> {
  readonly pattern?: Pattern;
}

export interface ListPattern extends Node<'listPattern'> {
  readonly elements: readonly (Pattern | SlicePattern)[];
  readonly designation?: Designation;
}

export interface NotPattern extends Node<'notPattern'> {
  readonly pattern: Pattern;
}

export interface BinaryPattern extends Node<'binaryPattern'> {
  readonly operator: 'and' | 'or';
  readonly left: Pattern;
  readonly right: Pattern;
}

export type Pattern =
  | Node<'discardPattern'>
  | VarPattern
  | ConstantPattern
  | RelationalPattern
  | ObjectPattern
  | ListPattern
  | NotPattern
  | BinaryPattern;
