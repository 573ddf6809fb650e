import type {
  BoundBinary,
  BoundExpression,
  BoundPattern,
  DeconstructionTarget,
} from '../../binding/tree.ts';
import { operandsOf } from '../../binding/tree/children.ts';
import { specialOf } from '../../symbols/type-facts.ts';
import { type Flow, type State, unreachable, variableOf } from './flow.ts';

export type Branches = [whenTrue: State, whenFalse: State];

/** Code that only a constant keeps from running is still reachable for C#'s rules on `return`. */
const anyAssigned: State = unreachable & ~1n;

function assignTo(flow: Flow, target: BoundExpression): void {
  const place = variableOf(target);
  flow.assign(place?.variable, place?.part);
}

/** Evaluates what a target is found by, without reading the target. */
function locate(flow: Flow, target: BoundExpression): void {
  if (!variableOf(target)) visit(flow, target);
}

const targetsOf = (target: DeconstructionTarget): BoundExpression[] =>
  target.kind === 'single' ? [target.target] : target.targets.flatMap(targetsOf);

export function assignAll(flow: Flow, target: DeconstructionTarget, value?: BoundExpression): void {
  const targets = targetsOf(target);
  for (const each of targets) locate(flow, each);
  visit(flow, value);
  for (const each of targets) assignTo(flow, each);
}

export function branchOnPattern(flow: Flow, pattern: BoundPattern): Branches {
  const before = flow.state;
  if (pattern.kind === 'not') return branchOnPattern(flow, pattern.pattern).reverse() as Branches;
  const parts =
    pattern.kind === 'and'
      ? [pattern.left, pattern.right]
      : 'subpatterns' in pattern
        ? pattern.subpatterns.map(part => part.pattern)
        : [];
  for (const part of parts) [flow.state] = branchOnPattern(flow, part);
  if ('variable' in pattern) flow.assign(pattern.variable);
  return [flow.state, pattern.kind === 'any' ? before | anyAssigned : before];
}

/** Leaves the state in which a `case` or an arm is entered. */
export function enterCase(
  flow: Flow,
  input: State,
  pattern: BoundPattern | undefined,
  guard: BoundExpression | undefined,
): void {
  flow.state = input;
  if (pattern) [flow.state] = branchOnPattern(flow, pattern);
  if (guard) [flow.state] = branch(flow, guard);
}

/** `a?.M(out x) == true` and the like are true only if the call was made. */
function throughConditionalAccess(flow: Flow, node: BoundExpression): State {
  while (node.kind === 'conversion') node = node.operand;
  if (node.kind !== 'conditionalAccess') {
    visit(flow, node);
    return flow.state;
  }
  visit(flow, node.receiver);
  const skipped = flow.state;
  const accessed = throughConditionalAccess(flow, node.access);
  flow.state = skipped;
  return accessed;
}

function constantOf(node: BoundExpression): BoundExpression['constant'] {
  return node.constant === undefined && node.kind === 'conversion'
    ? constantOf(node.operand)
    : node.constant;
}

function branchOnBinary(flow: Flow, last: BoundBinary): Branches {
  const chain: BoundBinary[] = [];
  let first: BoundExpression = last;
  for (; first.kind === 'binary' && first.constant === undefined; first = first.left)
    chain.push(first);

  const innermost = chain[chain.length - 1];
  const comparesWithValue =
    ['==', '!='].includes(innermost.operator.name) && constantOf(innermost.right) != null;
  let branches: Branches;
  if (comparesWithValue && specialOf(first.type) !== 'bool') {
    const accessed = throughConditionalAccess(flow, first);
    branches =
      chain.pop()?.operator.name === '==' ? [accessed, flow.state] : [flow.state, accessed];
  } else branches = branch(flow, first);

  for (const { operator, right } of chain.reverse()) {
    const [whenTrue, whenFalse] = branches;
    const constant = constantOf(right);
    if ((operator.name === '==' || operator.name === '!=') && typeof constant === 'boolean') {
      if (constant !== (operator.name === '==')) branches = [whenFalse, whenTrue];
      continue;
    }
    flow.state =
      operator.name === '&&' ? whenTrue : operator.name === '||' ? whenFalse : whenTrue & whenFalse;
    const [rightTrue, rightFalse] = branch(flow, right).map(state =>
      state === unreachable && flow.state !== unreachable ? anyAssigned : state,
    );
    if (operator.name === '&&') branches = [rightTrue, whenFalse & rightFalse];
    else if (operator.name === '||') branches = [whenTrue & rightTrue, rightFalse];
    else branches = [rightTrue & rightFalse, rightTrue & rightFalse];
  }
  return branches;
}

/** The states after a condition. An expression of another type gives the same state twice. */
export function branch(flow: Flow, node: BoundExpression): Branches {
  if (node.constant === true) return [flow.state, unreachable];
  if (node.constant === false) return [unreachable, flow.state];
  if (node.constant !== undefined) return [flow.state, flow.state];
  switch (node.kind) {
    case 'binary':
      return branchOnBinary(flow, node);
    case 'unary':
      return branch(flow, node.operand).reverse() as Branches;
    case 'nullTest': {
      const accessed = throughConditionalAccess(flow, node.operand);
      return node.isNegated ? [accessed, flow.state] : [flow.state, accessed];
    }
    case 'is': {
      const accessed = throughConditionalAccess(flow, node.operand);
      const [whenTrue, whenFalse] = branchOnPattern(flow, node.pattern);
      return node.pattern.kind === 'null'
        ? [whenTrue, whenFalse | accessed]
        : [whenTrue | accessed, whenFalse];
    }
    case 'conditional': {
      const [yes, no] = branch(flow, node.condition).map((state, index) => {
        flow.state = state;
        return branch(flow, index === 0 ? node.whenTrue : node.whenFalse);
      });
      return [yes[0] & no[0], yes[1] & no[1]];
    }
    case 'coalesce': {
      const accessed = throughConditionalAccess(flow, node.left);
      return branch(flow, node.right).map(state => state & accessed) as Branches;
    }
    default:
      visitOperands(flow, node);
      return [flow.state, flow.state];
  }
}

function visitOperands(flow: Flow, node: BoundExpression): void {
  const place = variableOf(node);
  if (place) return flow.read(node, place.variable, place.part);
  switch (node.kind) {
    case 'assignment':
      locate(flow, node.target);
      visit(flow, node.value);
      return assignTo(flow, node.target);
    case 'error':
      // It may be a call with `out` arguments, on a value whose type has its error elsewhere.
      return void (flow.state |= anyAssigned);
    case 'deconstruction':
      return assignAll(flow, node.target, node.value);
    case 'reference':
      return node.refKind === 'out' ? locate(flow, node.operand) : visit(flow, node.operand);
    case 'conditionalAccess':
      return void throughConditionalAccess(flow, node);
    case 'coalesceAssignment': {
      visit(flow, node.target);
      const skipped = flow.state;
      visit(flow, node.value);
      return void (flow.state = skipped);
    }
    case 'lambda': {
      const before = flow.state;
      flow.state = before & ~1n;
      flow.analyzeFunction(flow, node.function, node);
      return void (flow.state = before);
    }
    case 'switchExpression': {
      visit(flow, node.operand);
      const input = flow.state;
      const ends = node.arms.map(({ pattern, guard, value }) => {
        enterCase(flow, input, pattern, guard);
        visit(flow, value);
        return flow.state;
      });
      return void (flow.state = ends.reduce((joined, end) => joined & end, input | anyAssigned));
    }
  }
  const operands = operandsOf(node);
  for (const operand of operands) visit(flow, operand);
  const use = (node.kind === 'call' || node.kind === 'delegateCreation') && flow.useOf(node.method);
  if (use) for (const variable of use.reads) flow.read(node, variable);
  if (use && node.kind === 'call') flow.state |= use.assigns;
  for (const operand of operands)
    if (operand?.kind === 'reference') assignTo(flow, operand.operand);
  if (node.kind === 'throwExpression') flow.state |= anyAssigned;
}

export function visit(flow: Flow, node: BoundExpression | undefined): void {
  if (!node) return;
  const [whenTrue, whenFalse] = branch(flow, node);
  flow.state = whenTrue & whenFalse;
}
