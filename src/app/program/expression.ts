// A lambda as data, in no language. A compiler makes this tree, and the SQL provider translates it.
// It is plain JSON: a value of the running program is reached through one of the tree's readers.
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import type { Operation } from './operations.ts';

/** An error quotes the `text` of the innermost node that has one. */
export type Expression = ExpressionNode & { text?: string };

export type ExpressionOf<K extends Expression['kind']> = Extract<Expression, { kind: K }>;

export type ExpressionNode =
  /** Without a `value`, it is undefined. */
  | { kind: 'constant'; value?: string | number | boolean | null }
  /** A parameter of a `lambda`, or the name of a `let`. */
  | { kind: 'variable'; name: string }
  /** A value from outside the tree, read when the query runs. Its SQL parameter is called `name`. */
  | { kind: 'captured'; reader: number; name: string }
  /** What only a reader can compute. If an operand depends on a row, the query fails for `reason`. */
  | { kind: 'computed'; reader: number; operands: Argument[]; reason: string }
  /**
   * What a reader can also compute from the columns that come back, as the last step of a query.
   * `translation` does the same in SQL, on the variables `0`, `1`…, and is used if it is exact.
   * An approximate one serves only to filter and to sort. Any other use fails for `reason`.
   */
  | {
      kind: 'deferrable';
      reader: number;
      operands: Expression[];
      reason: string;
      translation?: Expression;
      isApproximate?: boolean;
    }
  | { kind: 'lambda'; parameters: string[]; body: Expression }
  | { kind: 'let'; name: string; value: Expression; body: Expression }
  /** A field, an item of a tuple, or a character. With `isOptional`, null has every member. */
  | {
      kind: 'member';
      object: Expression;
      key: Expression;
      isOptional?: boolean;
      overloads?: Overload[];
    }
  /** The first argument is the receiver. An operation on a sequence makes a nested query. */
  | { kind: 'call'; operation: Operation; args: Expression[] }
  /** A call that is bound when the query runs: to one of `overloads`, or to the receiver's method. */
  | {
      kind: 'dynamicCall';
      receiver: Expression;
      name: Expression;
      args: Argument[];
      isOptional?: boolean;
      overloads: Overload[];
    }
  /** A call of a function value. Its body is translated in place of the call. */
  | { kind: 'invoke'; callee: Expression; args: Argument[]; isOptional?: boolean }
  | {
      kind: 'arithmetic';
      operator: ArithmeticOperator;
      type: NumberType | 'dynamic';
      left: Expression;
      right: Expression;
    }
  | { kind: 'negate'; type: NumberType | 'dynamic'; operand: Expression }
  | {
      kind: 'comparison';
      operator: ComparisonOperator;
      type: OperandType;
      left: Expression;
      right: Expression;
    }
  | { kind: 'equality'; rule: EqualityRule; left: Expression; right: Expression }
  | { kind: 'not'; operand: Expression }
  /** Gives the operand that decides. `right` is translated only if it may matter. */
  | { kind: 'logical'; operator: 'and' | 'or' | 'coalesce'; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
  /** The parts as one text, each written as by the operation `value.toText`. */
  | { kind: 'concatenate'; parts: Expression[] }
  | { kind: 'object'; members: ObjectMember[] }
  | { kind: 'tuple'; items: Argument[] }
  /** Code that has no tree. It is an error only when reached, since its branch may not be taken. */
  | { kind: 'untranslatable'; reason: string; text: string; position?: SourcePosition };

/** A spread stands for the items of a tuple or of a list in memory. */
export type Argument = Expression | { kind: 'spread'; list: Expression };

export type ObjectMember =
  | { kind: 'field'; key: Expression; value: Expression }
  | { kind: 'spread'; object: Expression; except?: string[] };

/** Dividing integers drops the fraction. Decimals are exact up to 15 digits. */
export type NumberType = 'integer' | 'real' | 'decimal';

/**
 * With a static type, a null operand makes arithmetic null and a comparison false.
 * `dynamic` operands are converted by their values: null counts as 0, and `add` joins text.
 */
export type OperandType = NumberType | 'text' | 'date' | 'dynamic';

export type ArithmeticOperator = 'add' | 'subtract' | 'multiply' | 'divide' | 'remainder' | 'power';

export type ComparisonOperator = 'less' | 'lessOrEqual' | 'greater' | 'greaterOrEqual';

export type EqualityRule =
  /** The same plain value, or the same row. Null is not undefined. */
  | 'strict'
  /** As `strict`, but null equals undefined, and operands of different types are an error. */
  | 'loose'
  /** Field by field, as LINQ compares keys. */
  | 'structural';

/**
 * One meaning of a member's name. A compiler that does not know the type of a receiver lists every
 * meaning, and the provider takes the one whose operation fits the receiver.
 */
export interface Overload {
  name: string;
  operation: Operation;
  /** An operation to apply to the result. */
  followedBy?: Operation;
}

/** Compiled code that a `captured` or `computed` node refers to by its index. */
export type ValueReader = (...operands: never[]) => unknown;

export interface ExpressionTree {
  /** A `lambda`, or an `untranslatable` that says why the function is none. */
  root: Expression;
  readers: readonly ValueReader[];
}
