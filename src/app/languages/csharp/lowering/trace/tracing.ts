import type { TraceDescription, TraceTerms } from '../../../../program/trace.ts';
import type {
  BoundCall,
  BoundExpression,
  BoundProgram,
  BoundStatement,
} from '../../binding/tree.ts';
import type { Expression, Statement } from '../../javascript/tree.ts';
import type { Dispatchers, Scope } from '../scope.ts';
import { IteratorInputs, lowerStageCall } from './iterators.ts';
import { lowerOperatorCall } from './operators.ts';
import { mayBeStage, operatorOf } from './signatures.ts';
import { TracedProgram } from './traced-program.ts';

const terms: TraceTerms = {
  fieldSeparator: ' = ',
  dump: 'Dump()',
  toList: 'ToList()',
  loop: 'foreach',
};

/** Lowers as `plain` does, but routes operators and iterators through the trace. */
export class Tracing implements Dispatchers {
  readonly #plain: Dispatchers;
  readonly #traced: TracedProgram;
  readonly #iterators = new Map<Scope, IteratorInputs>();
  readonly #helperCalls = new Set<BoundExpression>();

  constructor(program: BoundProgram, plain: Dispatchers) {
    this.#plain = plain;
    this.#traced = new TracedProgram(program.syntax);
  }

  get description(): TraceDescription {
    return { sites: this.#traced.sites, terms };
  }

  /** Call it before the body of an iterator is lowered. */
  enterIterator(scope: Scope): void {
    this.#iterators.set(scope, new IteratorInputs());
  }

  createIterator(scope: Scope, element: Expression, run: Expression): Expression | undefined {
    return this.#iterators.get(scope)?.create(scope, element, run);
  }

  statement(scope: Scope, node: BoundStatement): Statement[] {
    if (node.kind === 'foreach' && /^(array|string|enumerable)$/.test(node.iteration.kind))
      this.#iterators.get(scope)?.addUse(node.source);
    if (node.kind === 'return' && node.value) this.#noteHelperCall(scope, node.value);
    return this.#plain.statement(scope, node);
  }

  expression(scope: Scope, node: BoundExpression, isUsed: boolean): Expression {
    const inputs = this.#iterators.get(scope);
    if (node.kind === 'query') this.#traced.places.addQuery(node);
    if (node.kind === 'call') inputs?.addCall(node);
    const traced = node.kind === 'call' ? this.#lowerCall(scope, node) : undefined;
    if (traced) traced.position = node.start;
    const value = traced ?? this.#plain.expression(scope, node, isUsed);
    return inputs?.probed(node, value) ?? value;
  }

  #lowerCall(scope: Scope, node: BoundCall): Expression | undefined {
    const operator = operatorOf(node.method);
    if (operator) return lowerOperatorCall(this.#traced, scope, node, operator);
    const isStage = mayBeStage(scope.module.program.core, node.method);
    return isStage && !this.#helperCalls.has(node)
      ? lowerStageCall(this.#traced, scope, node)
      : undefined;
  }

  /** An operator often checks its arguments and returns a private iterator. It names that stage. */
  #noteHelperCall({ method, module }: Scope, returned: BoundExpression): void {
    if (returned.kind !== 'call' || !method || method.methodKind === 'lambda') return;
    const { methodKind, accessibility } = returned.method;
    const isPrivate = methodKind === 'localFunction' || accessibility === 'private';
    if (isPrivate && mayBeStage(module.program.core, method)) this.#helperCalls.add(returned);
  }
}
