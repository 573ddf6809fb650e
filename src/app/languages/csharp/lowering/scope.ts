import type { BoundExpression, BoundPlaceholder, BoundStatement } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression, Name, Statement } from '../javascript/tree.ts';
import type {
  LabelSymbol,
  LocalSymbol,
  MethodSymbol,
  ParameterSymbol,
} from '../symbols/members.ts';
import type { NamedType } from '../symbols/types.ts';
import type { Module } from './module.ts';

/** The two dispatchers. Passing them in keeps the files of the constructs free of import cycles. */
export interface Dispatchers {
  expression(scope: Scope, node: BoundExpression, isUsed: boolean): Expression;
  statement(scope: Scope, node: BoundStatement): Statement[];
}

/** A JavaScript label, which is printed only if something jumps to it. */
export interface Label {
  readonly name: string;
  isUsed: boolean;
}

/** What the lowering of one JavaScript function needs. */
export class Scope {
  readonly module: Module;
  /** The type that `this` is an instance of, where there is a `this`. */
  readonly instanceType: NamedType | undefined;
  readonly method: MethodSymbol | undefined;
  readonly gotos = new Map<LabelSymbol, () => Statement[]>();
  jumps: { break?: Label; continue?: Label } = {};
  /** What `throw;` throws. */
  caught: Expression | undefined;
  readonly #dispatchers: Dispatchers;
  readonly #placeholders: Map<BoundPlaceholder, Expression>;
  readonly #temporaries: string[] = [];
  /** The names that the innermost block must declare. */
  #declared: string[] = this.#temporaries;
  readonly #counter: { last: number };

  constructor(
    module: Module,
    dispatchers: Dispatchers,
    instanceType?: NamedType,
    method?: MethodSymbol,
    outer?: Scope,
  ) {
    this.module = module;
    this.#dispatchers = dispatchers;
    this.instanceType = instanceType;
    this.method = method;
    this.#placeholders = outer ? outer.#placeholders : new Map();
    this.#counter = outer ? outer.#counter : { last: 0 };
  }

  /** For a function inside this one. */
  nested(method?: MethodSymbol): Scope {
    return new Scope(this.module, this.#dispatchers, this.instanceType, method, this);
  }

  /** For a member of a type. A static one has no `instanceType`. */
  forMember(instanceType: NamedType | undefined, method?: MethodSymbol): Scope {
    return new Scope(this.module, this.#dispatchers, instanceType, method);
  }

  value(node: BoundExpression): Expression {
    return this.#dispatchers.expression(this, node, true);
  }

  values(nodes: readonly BoundExpression[]): Expression[] {
    return nodes.map(node => this.value(node));
  }

  /** Lowers an expression whose value is thrown away. */
  effect(node: BoundExpression): Expression {
    return this.#dispatchers.expression(this, node, false);
  }

  statement(node: BoundStatement): Statement[] {
    return this.#dispatchers.statement(this, node);
  }

  nameOf(symbol: LocalSymbol | ParameterSymbol): string {
    return this.module.variables.of(symbol, symbol.name);
  }

  /** A name of our own. It has no `$`, so it is none of the user's. */
  freshName(stem: string): string {
    return stem + ++this.#counter.last;
  }

  temporary(): Name {
    const name = this.freshName('t');
    this.#temporaries.push(name);
    return js.fixed(name);
  }

  /** Evaluates `value` as the next of `steps`, and gives a way to read it any number of times. */
  save(steps: Expression[], value: Expression): Expression {
    if (value.kind === 'name' && value.isFixed) return value;
    const temporary = this.temporary();
    steps.push(js.assign(temporary, value));
    return temporary;
  }

  /** For code that reads a value several times, and changes no variable in between. */
  reusing(value: Expression, lower: (value: Expression) => Expression): Expression {
    const steps: Expression[] = [];
    const result = lower(value.kind === 'name' ? value : this.save(steps, value));
    return js.sequence(...steps, result);
  }

  /** Gives a placeholder a temporary of its own, which a struct's method may then replace. */
  define(placeholder: BoundPlaceholder): Expression {
    const temporary = js.variable(this.temporary().text);
    this.#placeholders.set(placeholder, temporary);
    return temporary;
  }

  alias(placeholder: BoundPlaceholder, value: Expression): void {
    this.#placeholders.set(placeholder, value);
  }

  placeholder(placeholder: BoundPlaceholder): Expression {
    const value = this.#placeholders.get(placeholder);
    if (!value) throw new Error('A placeholder is read before it is set.');
    return value;
  }

  declare(locals: readonly LocalSymbol[]): void {
    for (const local of locals) this.#declared.push(this.nameOf(local));
  }

  /** Starts the statements with a `let` of all that `lower` declared. */
  block(lower: () => Statement[]): Statement[] {
    const outer = this.#declared;
    const declared = (this.#declared = []);
    const statements = lower();
    this.#declared = outer;
    return [...js.declare(declared), ...statements];
  }

  /** Starts a function's statements with its temporaries. */
  finish(statements: readonly Statement[]): Statement[] {
    return [...js.declare(this.#temporaries), ...statements];
  }
}
