import { errors } from '../../diagnostics/errors.ts';
import { errorType, type Type } from '../../symbols/types.ts';
import type {
  Expression,
  FromClause,
  Identifier,
  JoinClause,
  Ordering,
  QueryClause,
  QueryExpression,
} from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, report } from '../context.ts';
import { abandonArguments } from '../expressions/arguments.ts';
import { callGroup, groupNamed, isAvailable } from '../expressions/calls.ts';
import { resolveGroup } from '../expressions/method-groups.ts';
import { anonymousObject, asStorable } from '../expressions/tuples.ts';
import { scopeWithName } from '../locals.ts';
import { bindType } from '../names/types.ts';
import { abandon, bindValue, withOwnType } from '../operands.ts';
import type { BoundExpression, BoundQuery } from '../tree.ts';
import { errorValue, isErroneous, type PendingLambda, type Value } from '../values.ts';
import { clauseLambda, extendRow, type Row, rowOf } from './range-variables.ts';

/** Binds a query as the calls that it stands for, so that any type with a `Where` can be queried. */
export function bindQuery(context: Context, syntax: QueryExpression): BoundExpression {
  const query = new Translation(context, syntax.from);
  const clauses = [...syntax.clauses];
  for (let clause = clauses.shift(); clause; clause = clauses.shift()) query.add(clause, clauses);
  // A query that is still being typed has no end yet, but the editor needs its variables.
  const last = syntax.clauses.at(-1);
  if (last?.kind !== 'select' && last?.kind !== 'group')
    query.abandon({ start: syntax.end, end: syntax.end });
  const { source: expression, steps } = query;
  return {
    kind: 'query',
    start: syntax.start,
    end: syntax.end,
    type: expression.type,
    expression,
    steps,
  };
}

class Translation {
  readonly steps: BoundQuery['steps'][number][] = [];
  source: BoundExpression;
  readonly #context: Context;
  readonly #start: number;
  #row: Row;
  /** No clause has made a call yet, so even `select x` must. */
  #isBare = true;

  constructor(context: Context, from: FromClause) {
    this.#context = context;
    this.#start = from.start;
    this.source = this.#bindSource(context, from);
    if (from.type) this.steps.push({ clause: from, call: this.source });
    this.#row = rowOf(from.name);
    this.#checkName(from.name, false);
  }

  /** `rest` is the clauses that follow. A `select` right after `from` or `join` is taken from it. */
  add(clause: QueryClause, rest: QueryClause[]): void {
    switch (clause.kind) {
      case 'where':
        return this.#call(clause, 'Where', [this.#lambda(clause, clause.condition)]);
      case 'orderby':
        return clause.orderings.forEach((ordering, index) => {
          const name =
            (index === 0 ? 'OrderBy' : 'ThenBy') + (ordering.isDescending ? 'Descending' : '');
          this.#call(ordering, name, [this.#lambda(ordering, ordering.key)]);
        });
      case 'let': {
        const row = this.#row;
        this.#checkName(clause.name);
        const selector = clauseLambda(this.#context, clause, [row], (context, [element]) => {
          const value = asStorable(
            context,
            bindValue(context, clause.value),
            clause.name.text,
            'range variable',
          );
          return anonymousObject(clause, [row.name.text, clause.name.text], [element, value]);
        });
        this.#row = extendRow(row, clause.name);
        return this.#call(clause, 'Select', [selector]);
      }
      case 'from': {
        const selector = clauseLambda(this.#context, clause, [this.#row], context =>
          this.#bindSource(context, clause),
        );
        return this.#call(clause, 'SelectMany', [
          selector,
          this.#resultSelector(clause, clause.name, rest),
        ]);
      }
      case 'join':
        return this.#join(clause, rest);
      case 'select':
        if (this.#isRow(clause.value) && !this.#isBare)
          return this.#discard(this.#lambda(clause, clause.value));
        return this.#call(clause, 'Select', [this.#lambda(clause, clause.value)]);
      case 'group': {
        const key = this.#lambda(clause, clause.key);
        const element = this.#lambda(clause, clause.element);
        if (!this.#isRow(clause.element)) return this.#call(clause, 'GroupBy', [key, element]);
        this.#discard(element);
        return this.#call(clause, 'GroupBy', [key]);
      }
      case 'into':
        this.#row = rowOf(clause.name);
        this.#isBare = true;
        return this.#checkName(clause.name, false);
    }
  }

  abandon(span: Span): void {
    this.#discard(clauseLambda(this.#context, span, [this.#row], () => errorValue(span)));
  }

  #bindSource(context: Context, clause: FromClause | JoinClause): BoundExpression {
    const value = bindValue(context, clause.source);
    const source =
      value.kind === 'pending' && value.form === 'methodGroup'
        ? fail(context, value.group.name, errors.methodAsSource(value.group.name.text), [
            abandon(value),
          ])
        : withOwnType(context, value);
    return clause.type
      ? callClause(context, source, source, clause, 'Cast', [], [bindType(context, clause.type)])
      : source;
  }

  #join(clause: JoinClause, rest: QueryClause[]): void {
    const context = this.#context;
    const inner = this.#bindSource(context, clause);
    if (clause.into) this.#checkName(clause.name);
    const outerKey = this.#key(clause.outerKey, this.#row, rowOf(clause.name), 'left');
    const innerKey = this.#key(clause.innerKey, rowOf(clause.name), this.#row, 'right');
    const result = this.#resultSelector(clause, clause.into ?? clause.name, rest);
    this.#call(clause, clause.into ? 'GroupJoin' : 'Join', [inner, outerKey, innerKey, result]);
  }

  /** A key sees the variables of its own side of `equals` alone. */
  #key(syntax: Expression, row: Row, other: Row, side: 'left' | 'right'): PendingLambda {
    return clauseLambda(this.#context, syntax, [row], context => {
      for (const { name } of other.variables) {
        if (context.scope.entries.has(name.text)) continue;
        const symbol = {
          kind: 'rangeVariable',
          name: name.text,
          declaration: name,
          type: errorType,
        } as const;
        context.scope.entries.set(name.text, {
          kind: 'range',
          symbol,
          read: span => fail(context, span, errors.wrongSideOfEquals(name.text, side)),
        });
      }
      return bindValue(context, syntax);
    });
  }

  #resultSelector(clause: QueryClause, name: Identifier, rest: QueryClause[]): PendingLambda {
    this.#checkName(name);
    const rows = [this.#row, rowOf(name)];
    const [next] = rest;
    if (next?.kind === 'select') {
      rest.shift();
      return clauseLambda(this.#context, next, rows, context => bindValue(context, next.value));
    }
    this.#row = extendRow(this.#row, name);
    const names = rows.map(row => row.name.text);
    return clauseLambda(
      this.#context,
      { start: clause.end, end: clause.end },
      rows,
      (_, parameters) => anonymousObject(clause, names, parameters),
    );
  }

  #lambda(span: Span, syntax: Expression): PendingLambda {
    return clauseLambda(this.#context, span, [this.#row], context => bindValue(context, syntax));
  }

  #isRow(syntax: Expression): boolean {
    return syntax.kind === 'name' && syntax.name.text === this.#row.name.text;
  }

  /** Binds a lambda that no call needs, for the editor's sake, as `Select` would. */
  #discard(lambda: PendingLambda): void {
    const group = groupNamed(this.#context, this.source, 'Select', lambda);
    const nearest = isErroneous(this.source.type)
      ? undefined
      : resolveGroup(this.#context, group, { arguments: [{ value: lambda }] }).at(-1);
    lambda.recover(nearest?.best?.types.at(-1) ?? errorType);
  }

  #checkName(name: Identifier, joinsRow = true): void {
    if (name.text === '') return;
    if (joinsRow && this.#row.variables.some(variable => variable.name.text === name.text))
      report(this.#context, name, errors.duplicateRangeVariable(name.text));
    else if (scopeWithName(this.#context, name.text))
      report(this.#context, name, errors.rangeVariableConflict(name.text));
  }

  #call(clause: QueryClause | Ordering, name: string, values: readonly Value[]): void {
    this.source = callClause(
      this.#context,
      { start: this.#start, end: clause.end },
      this.source,
      clause,
      name,
      values,
    );
    this.steps.push({ clause, call: this.source });
    this.#isBare = false;
  }
}

function callClause(
  context: Context,
  span: Span,
  source: BoundExpression,
  clause: QueryClause | Ordering,
  name: string,
  values: readonly Value[],
  typeArguments?: readonly Type[],
): BoundExpression {
  const args = values.map(value => ({ value }));
  if (source.type.kind === 'error') return errorValue(span, [source, ...abandonArguments(args)]);
  const keyword =
    clause.kind === 'ordering'
      ? clause
      : { start: clause.start, end: clause.start + clause.kind.length };
  const group = groupNamed(context, source, name, keyword, typeArguments);
  const { diagnostics } = context.findings;
  const before = diagnostics.length;
  const call = callGroup(context, group, args, { span, name: keyword });
  const last = diagnostics.at(-1);
  if (
    call.kind !== 'error' ||
    !last ||
    diagnostics.length === before ||
    last.start !== keyword.start ||
    last.severity !== 'error'
  )
    return call;

  // The user wrote no call, so what is said about one is put in the clause's terms.
  diagnostics.pop();
  if (!isAvailable(context, group))
    report(
      context,
      source,
      errors.notQueryable(
        source.type,
        name,
        isAvailable(context, groupNamed(context, source, 'Cast', keyword)),
      ),
    );
  else report(context, keyword, errors.clauseInference(clause.kind, name));
  return call;
}
