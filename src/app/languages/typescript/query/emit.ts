import { ExpressionEmitter, type EmitOptions, type Variables } from './expression-emitter.ts';
import type { Tokens } from './parse/tokens.ts';
import { deferredExpressions } from './syntax.ts';
import type { Clause, ClauseOf, Query, Span, Word } from './syntax.ts';
import type { Writer } from './writer.ts';

/** Makes what writes a query as calls, by the rules of the C# standard. */
export function createEmitter(
  writer: Writer,
  tokens: Tokens,
  options: EmitOptions,
): ExpressionEmitter {
  const out: ExpressionEmitter = new ExpressionEmitter(writer, tokens, options, query =>
    emitQuery(out, query),
  );
  return out;
}

function spanOf(first: Clause, last: Clause = first): Span {
  return { start: first.keyword.start, end: last.end };
}

function emitQuery(out: ExpressionEmitter, query: Query): void {
  const { clauses } = query;
  emitSource(out, query);
  let variables: Variables = [query.head.range.variable];
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    const next = clauses.at(index + 1);
    const isPairing = clause.kind === 'from' || clause.kind === 'join';
    const select = isPairing && next?.kind === 'select' ? next : undefined;
    // A query never gives its source itself, so `from x in xs select x` keeps its `select`.
    const isAlone = index === 0 || clauses[index - 1].kind === 'into';
    out.writer.copyComments(clause.keyword);
    if (clause.kind === 'select' && !isAlone && out.omitIfIdentity(clause.value, variables))
      continue;
    variables = emitClause(out, clause, variables, select);
    if (select) index++;
  }
}

function emitSource(out: ExpressionEmitter, { head, clauses }: Query): void {
  const { writer } = out;
  const { source } = head.range;
  writer.clause = spanOf(head);
  // A synchronous `where` would take every promise for true, so a query that awaits is async.
  const awaits = clauses.some(clause => deferredExpressions(clause).some(({ awaits }) => awaits));
  if (awaits && !out.startsWith(source, 'fromAsync')) {
    writer.write('fromAsync(');
    out.expression(source);
    writer.write(')');
  } else out.receiver(source);
  out.cast(head.range);
}

/**
 * Writes the calls for a clause, and returns the variables in scope after it. A `select` straight
 * after `from` or `join` is given too, since it becomes that call's result selector.
 */
function emitClause(
  out: ExpressionEmitter,
  clause: Clause,
  variables: Variables,
  select: ClauseOf<'select'> | undefined,
): Variables {
  const { writer } = out;
  const span = spanOf(clause, select);
  switch (clause.kind) {
    case 'from': {
      const { range } = clause;
      const writeSequence = (): void => {
        out.arrow([variables], range.source);
        out.sequence(range);
      };
      writer.writeCall('selectMany', span, writeSequence, () =>
        emitResult(out, variables, range.variable, select),
      );
      return [...variables, range.variable];
    }
    case 'join': {
      const { range, outerKey, innerKey, into } = clause;
      writer.writeCall(
        into ? 'groupJoin' : 'join',
        span,
        () => out.sequence(range),
        () => out.part(outerKey, variables),
        () => out.part(innerKey, [range.variable]),
        () => emitResult(out, variables, into ?? range.variable, select),
      );
      return [...variables, into ?? range.variable];
    }
    case 'let':
      writer.writeCall('select', span, () => emitLet(out, variables, clause));
      return [...variables, clause.variable];
    case 'where':
      writer.writeCall('where', span, () => out.lambda([variables], clause.condition));
      return variables;
    case 'orderby':
      clause.orderings.forEach(({ key, descending, end }, index) => {
        const name = `${index === 0 ? 'orderBy' : 'thenBy'}${descending ? 'Descending' : ''}`;
        const start = index === 0 ? span.start : Math.min(out.startOf(key), end);
        writer.writeCall(name, { start, end }, () => out.lambda([variables], key));
      });
      return variables;
    case 'select':
      writer.writeCall('select', span, () => out.lambda([variables], clause.value));
      return [];
    case 'group': {
      const selectors = [(): void => out.part(clause.key, variables)];
      if (!out.omitIfIdentity(clause.element, variables)) {
        selectors.push(() => out.lambda([variables], clause.element));
      }
      writer.writeCall('groupBy', span, ...selectors);
      return [];
    }
    case 'into':
      return [clause.variable];
  }
}

function namesOf(variables: Variables): string {
  return variables.map(variable => variable.text).join(', ');
}

function emitResult(
  out: ExpressionEmitter,
  variables: Variables,
  added: Word,
  select: ClauseOf<'select'> | undefined,
): void {
  const { writer } = out;
  if (select) {
    writer.clause = spanOf(select);
    writer.copyComments(select.keyword);
    return out.lambda([variables, [added]], select.value);
  }
  out.arrow([variables, [added]]);
  writer.write(`({ ${namesOf(variables)}, ${added.text} })`);
}

function emitLet(
  out: ExpressionEmitter,
  variables: Variables,
  { variable, value }: ClauseOf<'let'>,
): void {
  out.arrow([variables], undefined, value.awaits);
  out.writer.write(`({ ${namesOf(variables)}, ${variable.text}: `);
  out.expression(value);
  out.writer.write(' })');
}
