import type { BoundExpression, BoundFunction } from '../../binding/tree.ts';
import { type Diagnostic, diagnosticAt, type Problem } from '../../diagnostics/diagnostic.ts';
import * as errors from '../../diagnostics/flow-errors.ts';
import type { LocalSymbol, MethodSymbol, ParameterSymbol } from '../../symbols/members.ts';
import type { Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';

/** A bit for each variable that is certain to have a value. */
export type State = bigint;

/** Where nothing can arrive, every variable counts as assigned. So `&` joins any two states. */
export const unreachable: State = -1n;

export type Variable = LocalSymbol | ParameterSymbol;

/** What a call of a local function does with the variables around it. */
export interface CapturedUse {
  reads: Set<Variable>;
  assigns: State;
}

/** A `break`, `continue`, `goto` or `return` whose target has not been reached yet. */
export interface Jump extends Span {
  target: unknown;
  state: State;
}

/** The names by which a struct or a tuple can be assigned bit by bit. */
function partsOf(type: Type): string[] | undefined {
  if (type.kind === 'tuple') return type.elements.map(({ index }) => String(index));
  if (type.kind !== 'named' || type.typeKind !== 'struct' || type.isLibrary) return undefined;
  return type
    .members()
    .filter(
      member =>
        !member.isStatic &&
        (member.kind === 'field' || (member.kind === 'property' && member.hasBackingField)),
    )
    .map(({ name }) => name);
}

/** The variable that an expression is, or is a field of. */
export function variableOf(
  node: BoundExpression,
): { variable: Variable; part?: string } | undefined {
  if (node.kind === 'local') return { variable: node.local };
  if (node.kind === 'parameter')
    return node.parameter.refKind === 'out' ? { variable: node.parameter } : undefined;
  if (
    (node.kind !== 'field' && node.kind !== 'element') ||
    !node.receiver ||
    !partsOf(node.receiver.type)
  )
    return undefined;
  const whole = variableOf(node.receiver);
  return (
    whole && {
      part: node.kind === 'field' ? node.field.name : String(node.element.index),
      ...whole,
    }
  );
}

/** The state of the analysis of one member, with the functions inside it. */
export class Flow {
  state: State = 0n;
  jumps: Jump[] = [];
  /** The local function that is being analysed. Its callers must assign what it reads from outside. */
  captured: (CapturedUse & { body: Span; parameters: readonly Variable[] }) | undefined;
  readonly localFunctions = new Map<MethodSymbol, BoundFunction | CapturedUse>();
  readonly diagnostics = new Map<unknown, Diagnostic>();
  /** Passed in, since expressions and statements contain each other. */
  readonly analyzeFunction: (flow: Flow, bound: BoundFunction, place: Span) => State;
  readonly #bits = new Map<Variable, Map<string, State>>();
  #nextBit = 1n;

  constructor(analyzeFunction: Flow['analyzeFunction']) {
    this.analyzeFunction = analyzeFunction;
  }

  #bitOf(variable: Variable, part = ''): State {
    const bits = this.#bits.get(variable) ?? new Map<string, State>();
    this.#bits.set(variable, bits);
    if (!bits.has(part)) bits.set(part, (this.#nextBit <<= 1n));
    return bits.get(part) as State;
  }

  isAssigned(variable: Variable, part?: string, state = this.state): boolean {
    const has = (name?: string): boolean => (state & this.#bitOf(variable, name)) !== 0n;
    return (
      has() || (part === undefined ? (partsOf(variable.type)?.every(has) ?? false) : has(part))
    );
  }

  assign(variable: Variable | undefined, part?: string): void {
    if (variable) this.state |= this.#bitOf(variable, part);
  }

  read(place: Span, variable: Variable, part?: string): void {
    if (this.isAssigned(variable, part)) return;
    const { captured } = this;
    const { start } = variable.declaration;
    const isOutside =
      captured &&
      !captured.parameters.includes(variable) &&
      (start < captured.body.start || start >= captured.body.end);
    if (isOutside) return void captured.reads.add(variable);
    const problem =
      part !== undefined
        ? errors.unassignedField(part)
        : (variable.kind === 'local' ? errors.unassignedLocal : errors.unassignedOutRead)(
            variable.name,
          );
    this.report(place, problem, variable);
  }

  /** Only the first report about one `subject` is kept. */
  report(place: Span, problem: Problem, subject: unknown = place): void {
    if (!this.diagnostics.has(subject)) this.diagnostics.set(subject, diagnosticAt(place, problem));
  }

  jump({ start, end }: Span, target: unknown): void {
    this.jumps.push({ start, end, target, state: this.state });
    this.state = unreachable;
  }

  /** Removes the jumps to `target` that were made after the first `from`, and joins their states. */
  takeJumps(target: unknown, from: number): State {
    const recent = this.jumps.splice(from);
    for (const jump of recent) if (jump.target !== target) this.jumps.push(jump);
    return recent.reduce(
      (state, jump) => (jump.target === target ? state & jump.state : state),
      unreachable,
    );
  }

  /** Analyses a local function on its first use. */
  useOf({ definition }: MethodSymbol): CapturedUse | undefined {
    const known = this.localFunctions.get(definition);
    if (!known || 'reads' in known) return known;
    // A recursive call cannot return before some other path has, so it adds nothing.
    this.localFunctions.set(definition, { reads: new Set(), assigns: unreachable & ~1n });
    const [state, outer] = [this.state, this.captured];
    const use = {
      reads: new Set<Variable>(),
      assigns: 0n,
      body: known.body,
      parameters: definition.parameters,
    };
    [this.state, this.captured] = [0n, use];
    const assigns = this.analyzeFunction(this, known, definition.declaration);
    // The lowest bit is no variable's. Without it, a call never makes the code after it unreachable.
    use.assigns = definition.isAsync || known.iteratorElementType ? 0n : assigns & ~1n;
    [this.state, this.captured] = [state, outer];
    this.localFunctions.set(definition, use);
    return use;
  }
}
