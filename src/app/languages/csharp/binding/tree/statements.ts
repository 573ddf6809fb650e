import type { LabelSymbol, LocalSymbol } from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { Node } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import type { BoundExpression, BoundPlaceholder } from './expressions.ts';
import type { DeconstructionTarget, Iteration } from './operations.ts';
import type { BoundPattern } from './patterns.ts';
import type { BoundFunction } from './program.ts';

/** Each local is in the `locals` of exactly one node, also those of patterns and `out var`. */
export interface DeclaresLocals {
  readonly locals: readonly LocalSymbol[];
}

export interface BoundBlock extends Node<'block'>, DeclaresLocals {
  readonly statements: readonly BoundStatement[];
}

export interface BoundLocalDeclaration extends Node<'localDeclaration'> {
  readonly local: LocalSymbol;
  readonly initializer: BoundExpression | undefined;
  /** For `using var`: runs at the end of the block, unless the local is null. It includes any `await`. */
  readonly dispose?: BoundExpression;
}

/** It can be called from anywhere in its block. */
export interface BoundLocalFunction extends Node<'localFunction'> {
  readonly function: BoundFunction;
}

export interface BoundExpressionStatement extends Node<'expressionStatement'> {
  readonly expression: BoundExpression;
}

export interface BoundIf extends Node<'if'> {
  readonly condition: BoundExpression;
  readonly whenTrue: BoundStatement;
  readonly whenFalse: BoundStatement | undefined;
}

/** The locals are those of the condition, which are new on each turn. */
export interface BoundLoop<Kind extends string> extends Node<Kind>, DeclaresLocals {
  readonly condition: BoundExpression;
  readonly body: BoundStatement;
}

/** All turns share `locals`. `turnLocals` are those of the condition and the incrementors. */
export interface BoundFor extends Node<'for'>, DeclaresLocals {
  readonly initializers: readonly BoundStatement[];
  readonly turnLocals: readonly LocalSymbol[];
  readonly condition: BoundExpression | undefined;
  readonly incrementors: readonly BoundExpression[];
  readonly body: BoundStatement;
}

/** The locals are new on each turn. A plain variable is a `single` target, with its conversion. */
export interface BoundForEach extends Node<'foreach'>, DeclaresLocals {
  readonly source: BoundExpression;
  readonly iteration: Iteration;
  readonly target: DeconstructionTarget;
  readonly body: BoundStatement;
}

/** `default:` has no pattern, and is tried last wherever it stands. */
export interface BoundSwitchLabel extends Span {
  readonly pattern: BoundPattern | undefined;
  readonly guard: BoundExpression | undefined;
}

export interface BoundSwitchSection extends Span {
  /** What `goto case` jumps to. */
  readonly label: LabelSymbol;
  readonly labels: readonly BoundSwitchLabel[];
  readonly statements: readonly BoundStatement[];
}

export interface BoundSwitch extends Node<'switch'>, DeclaresLocals {
  readonly operand: BoundExpression;
  readonly sections: readonly BoundSwitchSection[];
}

/** In an async function, a return's value has the type that the task holds. */
export interface BoundExit<Kind extends string> extends Node<Kind> {
  readonly value: BoundExpression | undefined;
}

export interface BoundYieldReturn extends Node<'yieldReturn'> {
  readonly value: BoundExpression;
}

/** A `label` marks a place among the statements of a block or a section. */
export interface BoundLabelUse<Kind extends string> extends Node<Kind> {
  readonly label: LabelSymbol;
}

export interface BoundCatch extends Span, DeclaresLocals {
  readonly type: Type | undefined;
  readonly variable: LocalSymbol | undefined;
  readonly filter: BoundExpression | undefined;
  readonly body: BoundBlock;
}

export interface BoundTry extends Node<'try'> {
  readonly body: BoundBlock;
  readonly catches: readonly BoundCatch[];
  readonly finally: BoundBlock | undefined;
}

/** `using (expression)`. One that declares variables is a block with `using var` declarations. */
export interface BoundUsing extends Node<'using'> {
  readonly resource: BoundExpression;
  readonly instance: BoundPlaceholder;
  /** Runs unless the resource is null. It includes any `await`. */
  readonly dispose: BoundExpression;
  readonly body: BoundStatement;
}

export interface BoundLock extends Node<'lock'> {
  readonly operand: BoundExpression;
  readonly body: BoundStatement;
}

export type BoundStatement =
  | BoundBlock
  | BoundLocalDeclaration
  | BoundLocalFunction
  | BoundExpressionStatement
  | BoundIf
  | BoundLoop<'while'>
  | BoundLoop<'do'>
  | BoundFor
  | BoundForEach
  | BoundSwitch
  | Node<'break'>
  | Node<'continue'>
  | BoundExit<'return'>
  | BoundExit<'throw'>
  | BoundYieldReturn
  | Node<'yieldBreak'>
  | BoundLabelUse<'goto'>
  | BoundLabelUse<'label'>
  | BoundTry
  | BoundUsing
  | BoundLock
  /** The snippet's last expression, when it has a value. */
  | (Node<'dump'> & { readonly value: BoundExpression });
