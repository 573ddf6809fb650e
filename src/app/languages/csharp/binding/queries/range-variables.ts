import type { Identifier } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { type Context, recordName } from '../context.ts';
import { readParameter } from '../expressions/names.ts';
import type { FunctionContext } from '../functions/bodies.ts';
import { Lambda } from '../functions/lambdas.ts';
import type { BoundExpression } from '../tree.ts';
import { errorValue, type PendingLambda, type Value } from '../values.ts';

/** What each element of a query holds at some clause: one variable, or several in anonymous objects. */
export interface Row {
  /** The name of the lambda's parameter. */
  readonly name: Identifier;
  /** Each variable, with the indexes of the properties that lead to it. */
  readonly variables: readonly { readonly name: Identifier; readonly path: readonly number[] }[];
}

export const rowOf = (name: Identifier): Row => ({ name, variables: [{ name, path: [] }] });

/** The transparent identifier for `new { row, name }`. No name of the user's can have a `$`. */
export function extendRow(row: Row, name: Identifier): Row {
  const inner = row.variables.map(variable => ({ ...variable, path: [0, ...variable.path] }));
  return {
    name: { text: `$t${row.variables.length - 1}`, start: name.start, end: name.start },
    variables: [...inner, { name, path: [1] }],
  };
}

function readPath(span: Span, root: BoundExpression, path: readonly number[]): BoundExpression {
  return path.reduce((receiver, index): BoundExpression => {
    if (receiver.type.kind !== 'anonymous') return errorValue(span);
    const element = receiver.type.elements[index];
    return {
      kind: 'element',
      start: span.start,
      end: span.end,
      type: element.type,
      receiver,
      element,
    };
  }, root);
}

/** The lambda that a clause implies, with one parameter for each row. */
export function clauseLambda(
  outer: Context,
  span: Span,
  rows: readonly Row[],
  bindResult: (context: FunctionContext, parameters: readonly BoundExpression[]) => Value,
): PendingLambda {
  const body = (context: FunctionContext): Value => {
    const { parameters } = context.function.symbol;
    rows.forEach((row, index) => {
      context.scope.entries.delete(row.name.text);
      for (const { name, path } of row.variables) {
        const read = (at: Span): BoundExpression =>
          readPath(at, readParameter(at, parameters[index]), path);
        const symbol = {
          kind: 'rangeVariable',
          name: name.text,
          declaration: name,
          type: read(name).type,
        } as const;
        context.scope.entries.set(name.text, { kind: 'range', symbol, read });
        recordName(context, name, symbol);
      }
    });
    return bindResult(
      context,
      parameters.map(parameter => readParameter(span, parameter)),
    );
  };
  return new Lambda(outer, { start: span.start, end: span.end, parameters: rows, body });
}
