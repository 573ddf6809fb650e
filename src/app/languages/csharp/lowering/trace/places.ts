// Finds a call, its receiver and its arguments in the text.
import type { TracePlace, TraceSite } from '../../../../program/trace.ts';
import type { BoundCall, BoundExpression, BoundQuery } from '../../binding/tree.ts';
import { tokenIndexAt } from '../../syntax/find-token.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import { type Span, spanOf } from '../../text/span.ts';

export type CallPlaces = Pick<TraceSite, 'call' | 'receiver' | 'args' | 'yieldsRangeVariables'>;

type Step = BoundQuery['steps'][number];

export class Places {
  readonly #syntax: SyntaxTree;
  readonly #clauses = new Map<BoundExpression, { query: BoundQuery; step: Step }>();

  constructor(syntax: SyntaxTree) {
    this.#syntax = syntax;
  }

  addQuery(query: BoundQuery): void {
    for (const step of query.steps) this.#clauses.set(step.call, { query, step });
  }

  of(node: BoundCall): CallPlaces {
    const [receiver, ...args] = node.arguments.map(argument => spanOf(argument));
    const found = this.#clauses.get(node);
    if (!found) return { call: this.#fromName(node), receiver, args };

    const { query, step } = found;
    const { clause } = step;
    const isFurtherKey = node.method.name.startsWith('ThenBy');
    const start =
      clause.kind === 'ordering' && !isFurtherKey ? this.#tokenBefore(clause).start : clause.start;
    // A `select` right after a `from` or a `join` is the last argument of that clause's call.
    const end = Math.max(clause.end, args.at(-1)?.end ?? 0);
    const isFirst = step === query.steps[0] && start > query.start;
    const addsVariable = clause.kind === 'from' || clause.kind === 'join';
    return {
      call: { start, end, separator: isFurtherKey ? ', ' : ' ' },
      receiver: isFirst ? this.#fromClause(query, receiver, { start, end }) : receiver,
      args,
      yieldsRangeVariables:
        clause.kind === 'let' || (addsVariable && args.length > 0 && end === clause.end),
    };
  }

  /** `Where(…)` of `numbers.Where(…)`, and all of any other call. */
  #fromName(node: BoundCall): TracePlace {
    if (!node.isExtensionForm) return spanOf(node);
    const { tokens } = this.#syntax;
    let index = tokenIndexAt(tokens, node.arguments[0].end);
    while (tokens[index].start < node.end && tokens[index].value !== node.method.name) index++;
    const { start } = tokens[index];
    return start < node.end ? { start, end: node.end, separator: '.' } : spanOf(node);
  }

  #fromClause(query: BoundQuery, source: Span, nextClause: Span): TracePlace {
    const label = this.#syntax.text.slice(source.start, source.end);
    return { ...spanOf(query, this.#tokenBefore(nextClause)), label };
  }

  #tokenBefore({ start }: Span): Span {
    const { tokens } = this.#syntax;
    return tokens[tokenIndexAt(tokens, start) - 1];
  }
}
