// The method calls that a query expression stands for, by the rules of the C# standard.
import type {
  Expression,
  FromClause,
  Identifier,
  JoinClause,
  QueryClause,
  QueryExpression,
} from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

/** For each range variable that travels in an object, the parameter that holds that object. */
export type Holders = ReadonlyMap<string, string>;

export interface MethodCall {
  clause: Span & { kind: string };
  name: string;
  typeArgument?: string;
  args: string[];
}

export interface Chain {
  source: string;
  calls: MethodCall[];
}

export interface Writer {
  /** A part of the snippet as it stands. */
  textOf(span: Span): string;
  /** An expression, with its own queries translated and its range variables reached through `holders`. */
  expression(node: Expression, holders: Holders): string;
  /** A name that neither the snippet nor an enclosing query uses. */
  unusedName(holders: Holders): string;
}

/** The expressions that a `.` may follow. After `a?.b` it would be skipped along with `b`. */
const primaries = new Set<Expression['kind']>([
  ...(['name', 'this', 'literal', 'interpolatedString', 'parenthesized', 'query'] as const),
  ...(['memberAccess', 'invocation', 'elementAccess', 'objectCreation', 'arrayCreation'] as const),
]);

class ChainBuilder {
  readonly calls: MethodCall[] = [];
  readonly #writer: Writer;
  readonly #outer: Holders;
  /** The name of the object that carries several range variables. */
  readonly #holder: string;
  #variables: Identifier[];
  /** No clause has made a call yet, so even `select x` must. */
  #isBare = true;

  constructor(writer: Writer, outer: Holders, { name }: FromClause) {
    this.#writer = writer;
    this.#outer = outer;
    this.#holder = writer.unusedName(outer);
    this.#variables = [name];
  }

  /** `rest` is the clauses that follow. A `select` right after `from` or `join` is taken from it. */
  add(clause: QueryClause, rest: QueryClause[]): void {
    switch (clause.kind) {
      case 'where':
        return this.#call(clause, 'Where', this.#lambda(clause.condition));
      case 'orderby':
        return clause.orderings.forEach((ordering, index) => {
          const name =
            (index === 0 ? 'OrderBy' : 'ThenBy') + (ordering.isDescending ? 'Descending' : '');
          this.#call(index === 0 ? clause : ordering, name, this.#lambda(ordering.key));
        });
      case 'let': {
        const added = `${this.#writer.textOf(clause.name)} = ${this.#body(clause.value)}`;
        this.#call(clause, 'Select', `${this.#parameter} => ${this.#objectWith(added)}`);
        return void this.#variables.push(clause.name);
      }
      case 'from': {
        const selector = `${this.#parameter} => ${this.#source(clause, this.#holders())}`;
        return this.#call(clause, 'SelectMany', selector, this.#pairing(clause.name, rest));
      }
      case 'join':
        return this.#join(clause, rest);
      case 'select':
        if (this.#isVariable(clause.value) && !this.#isBare) return;
        return this.#call(clause, 'Select', this.#lambda(clause.value));
      case 'group': {
        const parts = this.#isVariable(clause.element) ? [] : [this.#lambda(clause.element)];
        return this.#call(clause, 'GroupBy', this.#lambda(clause.key), ...parts);
      }
      case 'into':
        this.#variables = [clause.name];
        this.#isBare = true;
    }
  }

  receiver(source: Expression, holders: Holders): string {
    const text = this.#writer.expression(source, holders);
    return primaries.has(source.kind) ? text : `(${text})`;
  }

  get #parameter(): string {
    return this.#variables.length > 1 ? this.#holder : this.#writer.textOf(this.#variables[0]);
  }

  #holders(): Holders {
    if (this.#variables.length === 1) return this.#outer;
    const held = this.#variables.map(({ text }) => [text, this.#holder] as const);
    return new Map([...this.#outer, ...held]);
  }

  #body(node: Expression): string {
    return this.#writer.expression(node, this.#holders());
  }

  #lambda(node: Expression): string {
    return `${this.#parameter} => ${this.#body(node)}`;
  }

  /** C# nests these objects. One flat object holds the same, and is easier to read. */
  #objectWith(added: string): string {
    const prefix = this.#variables.length > 1 ? `${this.#holder}.` : '';
    const members = this.#variables.map(name => prefix + this.#writer.textOf(name));
    return `new { ${[...members, added].join(', ')} }`;
  }

  #source({ source, type }: FromClause | JoinClause, holders: Holders): string {
    return type
      ? `${this.receiver(source, holders)}.Cast<${this.#writer.textOf(type)}>()`
      : this.#writer.expression(source, holders);
  }

  #join(clause: JoinClause, rest: QueryClause[]): void {
    const innerKey = this.#writer.expression(clause.innerKey, this.#outer);
    this.#call(
      clause,
      clause.into ? 'GroupJoin' : 'Join',
      this.#source(clause, this.#outer),
      this.#lambda(clause.outerKey),
      `${this.#writer.textOf(clause.name)} => ${innerKey}`,
      this.#pairing(clause.into ?? clause.name, rest),
    );
  }

  /** The function that combines the variables so far with one more. */
  #pairing(variable: Identifier, rest: QueryClause[]): string {
    const name = this.#writer.textOf(variable);
    const parameters = `(${this.#parameter}, ${name})`;
    const [next] = rest;
    if (next?.kind === 'select') {
      rest.shift();
      return `${parameters} => ${this.#body(next.value)}`;
    }
    const result = this.#objectWith(name);
    this.#variables.push(variable);
    return `${parameters} => ${result}`;
  }

  #isVariable(node: Expression): boolean {
    const [only, ...others] = this.#variables;
    return others.length === 0 && node.kind === 'name' && node.name.text === only.text;
  }

  #call(clause: MethodCall['clause'], name: string, ...args: string[]): void {
    this.calls.push({ clause, name, args });
    this.#isBare = false;
  }
}

export function chainOf(query: QueryExpression, outer: Holders, writer: Writer): Chain {
  const { from } = query;
  const builder = new ChainBuilder(writer, outer, from);
  const source = builder.receiver(from.source, outer);
  const typeArgument = from.type && writer.textOf(from.type);
  if (typeArgument) builder.calls.push({ clause: from, name: 'Cast', typeArgument, args: [] });
  const clauses = [...query.clauses];
  for (let clause = clauses.shift(); clause; clause = clauses.shift()) builder.add(clause, clauses);
  return { source, calls: builder.calls };
}
