/** A lambda as data: what C# calls an expression tree. */
export type Expression = ExpressionNode & { readonly text: string };

export type ExpressionNode =
  | { kind: 'constant'; value: unknown }
  | { kind: 'variable'; name: string }
  | { kind: 'member'; object: Expression; key: Expression; isOptional: boolean }
  | { kind: 'call'; callee: Expression; args: Expression[]; isOptional: boolean }
  | { kind: 'new'; callee: Expression; args: Expression[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'logical'; operator: '&&' | '||' | '??'; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'template'; parts: Expression[] }
  /** An entry without a key is a spread. */
  | { kind: 'object'; entries: { key?: Expression; value: Expression }[] }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'spread'; operand: Expression }
  /** `names` holds at least every variable that it uses from outside. */
  | { kind: 'lambda'; parameters: Pattern[]; body: Expression; names: string[] }
  | { kind: 'let'; pattern: Pattern; value: Expression; body: Expression }
  | { kind: 'unsupported'; reason: string };

export type ExpressionOf<K extends Expression['kind']> = Extract<Expression, { kind: K }>;

/** What a parameter or a `const` calls its value, or the parts of it. */
export type Pattern =
  | { kind: 'name'; name: string }
  | { kind: 'parts'; parts: [key: string, pattern: Pattern][]; rest?: string };
