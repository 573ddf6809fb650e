// The part of JavaScript that C# is lowered to.

/** `position` is the offset in the C# text that an error at this node should lead to. */
interface Positioned {
  position?: number;
}

export interface Name {
  kind: 'name';
  text: string;
  /** A literal, or a variable that keeps its value for as long as an expression reads it. */
  isFixed: boolean;
}

export interface FunctionParts {
  parameters: readonly string[];
  body: readonly Statement[];
}

export type Expression = Positioned &
  (
    | Name
    | { kind: 'member'; object: Expression; name: string; isOptional?: boolean }
    | { kind: 'index'; object: Expression; index: Expression }
    | { kind: 'call' | 'new'; callee: Expression; arguments: readonly Expression[] }
    | {
        kind: 'unary';
        operator: '!' | '-' | '~' | '...' | 'yield ' | 'await ';
        operand: Expression;
      }
    | { kind: 'binary'; operator: string; left: Expression; right: Expression }
    | { kind: 'assignment'; target: Expression; value: Expression }
    | { kind: 'conditional'; condition: Expression; whenTrue: Expression; whenFalse: Expression }
    | { kind: 'sequence' | 'array'; elements: readonly Expression[] }
    | { kind: 'object'; properties: readonly (readonly [key: string, value: Expression])[] }
    | ({ kind: 'arrow' | 'generator' } & FunctionParts)
  );

export interface Method extends FunctionParts {
  name: string;
  prefix?: 'static' | 'get' | 'set';
}

export type Statement = Positioned &
  (
    | { kind: 'expression' | 'throw'; value: Expression }
    | { kind: 'return'; value?: Expression }
    | { kind: 'let'; names: readonly string[] }
    | { kind: 'const'; name: string; value: Expression }
    | { kind: 'block'; body: readonly Statement[] }
    | {
        kind: 'if';
        condition: Expression;
        whenTrue: readonly Statement[];
        whenFalse?: readonly Statement[];
      }
    | { kind: 'for'; condition?: Expression; step?: Expression; body: readonly Statement[] }
    | { kind: 'do'; condition: Expression; body: readonly Statement[] }
    | { kind: 'forOf'; name: string; source: Expression; body: readonly Statement[] }
    /** The cases are numbered from 0, and fall through. */
    | { kind: 'switch'; operand: Expression; cases: readonly (readonly Statement[])[] }
    | { kind: 'labelled'; label: string; statement: Statement }
    | { kind: 'break' | 'continue'; label: string }
    | {
        kind: 'try';
        body: readonly Statement[];
        catch?: { name: string; body: readonly Statement[] };
        finally?: readonly Statement[];
      }
    | { kind: 'class'; name: string; base: Expression | undefined; methods: readonly Method[] }
  );
