import type { Span } from '../../text/span.ts';
import type { MethodDeclaration } from './declarations.ts';
import type { Expression } from './expressions.ts';
import type { Identifier, Node, TypeSyntax } from './names.ts';
import type { Pattern } from './patterns.ts';

export interface Block extends Node<'block'> {
  readonly statements: readonly Statement[];
}

export interface Declarator extends Span {
  readonly name: Identifier;
  readonly initializer?: Expression;
}

export interface LocalDeclaration extends Node<'localDeclaration'> {
  readonly modifier?: 'const' | 'using' | 'await using';
  readonly type: TypeSyntax;
  readonly declarators: readonly Declarator[];
}

export interface LocalFunction extends Node<'localFunction'> {
  readonly method: MethodDeclaration;
}

export interface ExpressionStatement extends Node<'expressionStatement'> {
  readonly expression: Expression;
}

export interface IfStatement extends Node<'if'> {
  readonly condition: Expression;
  readonly whenTrue: Statement;
  readonly whenFalse?: Statement;
}

export interface LoopStatement<Kind extends string> extends Node<Kind> {
  readonly condition: Expression;
  readonly body: Statement;
}

export interface ForStatement extends Node<'for'> {
  readonly declaration?: LocalDeclaration;
  readonly initializers: readonly Expression[];
  readonly condition?: Expression;
  readonly incrementors: readonly Expression[];
  readonly body: Statement;
}

export interface ForEachStatement extends Node<'foreach'> {
  readonly isAwait: boolean;
  /** A `declaration`, or a `tuple` of them. */
  readonly variable: Expression;
  readonly source: Expression;
  readonly body: Statement;
}

/** `default:` has no pattern. */
export interface SwitchLabel extends Span {
  readonly pattern?: Pattern;
  readonly guard?: Expression;
}

export interface SwitchSection extends Span {
  readonly labels: readonly SwitchLabel[];
  readonly statements: readonly Statement[];
}

export interface SwitchStatement extends Node<'switch'> {
  readonly operand: Expression;
  readonly sections: readonly SwitchSection[];
}

export interface ValueStatement<Kind extends string> extends Node<Kind> {
  readonly value?: Expression;
}

export interface GotoStatement extends Node<'goto'> {
  readonly label: Identifier;
}

export interface LabeledStatement extends Node<'labeled'> {
  readonly label: Identifier;
  readonly statement: Statement;
}

export interface CatchClause extends Span {
  readonly type?: TypeSyntax;
  readonly name?: Identifier;
  readonly filter?: Expression;
  readonly body: Block;
}

export interface TryStatement extends Node<'try'> {
  readonly body: Block;
  readonly catches: readonly CatchClause[];
  readonly finally?: Block;
}

export interface UsingStatement extends Node<'using'> {
  readonly isAwait: boolean;
  readonly resource: LocalDeclaration | Expression;
  readonly body: Statement;
}

export interface LockStatement extends Node<'lock'> {
  readonly operand: Expression;
  readonly body: Statement;
}

export interface CheckedStatement extends Node<'checkedBlock'> {
  readonly isChecked: boolean;
  readonly body: Block;
}

export type Statement =
  | Block
  | Node<'empty'>
  | LocalDeclaration
  | LocalFunction
  | ExpressionStatement
  | IfStatement
  | LoopStatement<'while'>
  | LoopStatement<'do'>
  | ForStatement
  | ForEachStatement
  | SwitchStatement
  | Node<'break'>
  | Node<'continue'>
  | ValueStatement<'return'>
  | ValueStatement<'throw'>
  | ValueStatement<'yieldReturn'>
  | Node<'yieldBreak'>
  | GotoStatement
  /** `goto default` has no value. */
  | ValueStatement<'gotoCase'>
  | LabeledStatement
  | TryStatement
  | UsingStatement
  | LockStatement
  | CheckedStatement;
