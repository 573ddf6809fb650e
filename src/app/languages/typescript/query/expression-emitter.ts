import type { Tokens } from './parse/tokens.ts';
import type { Expression, Part, Query, Range, Word } from './syntax.ts';
import { typeofNames } from './words.ts';
import type { Writer } from './writer.ts';

/** The range variables that travel in one element. Several make a transparent identifier. */
export type Variables = readonly Word[];

export interface EmitOptions {
  /** Leaves out variables that a lambda does not use. The editor needs them, for completion. */
  tidy?: boolean;
}

/** Writes the pieces that calls are made of: expressions, sources and lambdas. */
export class ExpressionEmitter {
  readonly writer: Writer;
  readonly #tokens: Tokens;
  readonly #options: EmitOptions;
  readonly #emitQuery: (query: Query) => void;

  constructor(
    writer: Writer,
    tokens: Tokens,
    options: EmitOptions,
    emitQuery: (query: Query) => void,
  ) {
    this.writer = writer;
    this.#tokens = tokens;
    this.#options = options;
    this.#emitQuery = emitQuery;
  }

  expression({ start, end, firstToken, state, rewrites }: Expression): void {
    const { writer } = this;
    const { clause } = writer;
    let offset = start;
    for (const rewrite of rewrites) {
      writer.copy(offset, rewrite.start);
      if (rewrite.kind === 'query') {
        if (rewrite.firstToken === firstToken) this.#emitQuery(rewrite);
        else this.query(rewrite);
      } else if (rewrite.kind === 'memberName') writer.writeMemberName(rewrite.name, rewrite.start);
      else writer.write(rewrite.text);
      writer.clause = clause;
      offset = rewrite.end;
    }
    writer.copy(offset, end);
    // The copy may end in a comment. `any` keeps one mistake from causing others.
    if (state !== 'complete') writer.write(state === 'missing' ? '\nnull as any' : '\n');
  }

  /** Writes a query that may begin a statement. */
  query(query: Query): void {
    const before = this.#tokens.get(query.firstToken - 1);
    const { source } = query.head.range;
    const startsWithWord =
      this.#tokens.get(source.firstToken).kind === 'word' && this.#isBare(source);
    // Without a semicolon, `[…]` or `(…)` would continue the statement on the line above.
    const mayContinue = before.endsOperand || before.text === '}';
    if (mayContinue && this.#tokens.get(query.firstToken).startsLine && !startsWithWord) {
      this.writer.clause = query;
      this.writer.write(';');
    }
    this.#emitQuery(query);
  }

  /** Writes an expression so that a call can follow it. */
  receiver(source: Expression): void {
    this.#wrapped(source, !this.#isBare(source));
  }

  /** Writes the sequence of a `from` or a `join`, cast if its variable has a type. */
  sequence(range: Range): void {
    if (!range.type) return this.#body(range.source);
    this.receiver(range.source);
    this.cast(range);
  }

  cast({ type }: Range): void {
    if (!type) return;
    const { writer } = this;
    writer.writeCall('cast', writer.clause, () => {
      if (typeofNames.has(type.text)) writer.write(`'${type.text}'`);
      else writer.copy(type.start, type.end);
    });
  }

  lambda(parameters: readonly Variables[], body: Expression): void {
    this.arrow(parameters, body);
    this.#body(body);
  }

  part({ keyword, value }: Part, variables: Variables): void {
    this.writer.copyComments(keyword);
    this.lambda([variables], value);
  }

  /** Writes a lambda up to its body. Without `body`, every variable counts as used. */
  arrow(parameters: readonly Variables[], body?: Expression, awaits = body?.awaits): void {
    const { writer } = this;
    const isBare = parameters.length === 1 && parameters[0].length === 1;
    writer.write(`${awaits ? 'async ' : ''}${isBare ? '' : '('}`);
    parameters.forEach((variables, index) => {
      if (index > 0) writer.write(', ');
      if (variables.length === 1) return writer.writeParameter(variables[0]);
      writer.write('{ ');
      this.#list(body && this.#options.tidy ? this.#usedIn(body, variables) : variables);
      writer.write(' }');
    });
    writer.write(isBare ? ' => ' : ') => ');
  }

  #list(variables: Variables): void {
    variables.forEach((variable, index) => {
      if (index > 0) this.writer.write(', ');
      this.writer.writeParameter(variable);
    });
  }

  /** If the expression is just the only variable, notes it as left out and returns true. */
  omitIfIdentity({ firstToken, endToken, state }: Expression, variables: Variables): boolean {
    const { text, start, end } = this.#tokens.get(firstToken);
    const [declaration] = variables;
    const isOneWord = state === 'complete' && endToken === firstToken + 1;
    if (!isOneWord || variables.length > 1 || text !== declaration.text) return false;
    this.writer.omitted.push({ start, end, declaration });
    return true;
  }

  startOf({ firstToken }: Expression): number {
    return this.#tokens.get(firstToken).start;
  }

  startsWith({ firstToken }: Expression, text: string): boolean {
    return this.#tokens.text(firstToken) === text;
  }

  #isBare(source: Expression): boolean {
    const { start, text } = this.#tokens.get(source.firstToken);
    const isLiteral = text === '"' && source.endToken === source.firstToken + 1;
    const startsWithQuery = source.rewrites[0]?.start === start;
    return (
      source.state === 'complete' &&
      source.isChain &&
      source.start === start &&
      !isLiteral &&
      !startsWithQuery
    );
  }

  #body(body: Expression): void {
    const opener = this.startsWith(body, 'new') ? body.firstToken + 1 : body.firstToken;
    this.#wrapped(body, this.#tokens.text(opener) === '{');
  }

  #wrapped(expression: Expression, inParentheses: boolean): void {
    if (inParentheses) this.writer.write('(');
    this.expression(expression);
    if (inParentheses) this.writer.write(')');
  }

  #usedIn({ firstToken, endToken }: Expression, variables: Variables): Variables {
    const words = new Set<string>();
    for (let index = firstToken; index < endToken; index++) {
      if (!this.#tokens.isMember(index)) words.add(this.#tokens.text(index));
    }
    const used = variables.filter(variable => words.has(variable.text));
    return used.length > 0 ? used : variables;
  }
}
