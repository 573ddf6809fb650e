import type {
  BoundFunction,
  BoundPattern,
  BoundStatement,
  BoundSwitch,
  BoundTry,
} from '../../binding/tree.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import * as errors from '../../diagnostics/flow-errors.ts';
import { displayType } from '../../symbols/display.ts';
import { canBeNull, isVoid, specialOf } from '../../symbols/type-facts.ts';
import type { Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { assignAll, branch, enterCase, visit } from './expressions.ts';
import { Flow, type State, unreachable } from './flow.ts';

function visitList(flow: Flow, statements: readonly BoundStatement[]): void {
  const functions = statements
    .filter(statement => statement.kind === 'localFunction')
    .map(statement => statement.function);
  for (const bound of functions) flow.localFunctions.set(bound.symbol, bound);
  const from = flow.jumps.length;
  for (const [index, statement] of statements.entries()) {
    if (statement.kind !== 'label') visitStatement(flow, statement);
    else {
      flow.state &= flow.takeJumps(statement.label, from);
      // Only a later `goto` can lead here, and its state is not known yet.
      if (flow.state === unreachable && index < statements.length - 1) flow.state &= ~1n;
    }
  }
  for (const { symbol } of functions) flow.useOf(symbol);
}

/** `turn` analyses one turn, calls `visitBody` in it, and gives the state in which the condition ends the loop. */
function visitLoop(flow: Flow, body: BoundStatement, turn: (visitBody: () => void) => State): void {
  const from = flow.jumps.length;
  const exit = turn(() => {
    visitStatement(flow, body);
    flow.state &= flow.takeJumps('continue', from);
  });
  flow.state = exit & flow.takeJumps('break', from);
}

/** False only for the patterns that surely leave some value out, even all together. */
function mayCoverAll(pattern: BoundPattern): boolean {
  if (pattern.kind === 'comparison') return pattern.operator !== '==';
  if (pattern.kind === 'object')
    return (
      !pattern.needsTypeTest &&
      (pattern.deconstructor !== undefined || !canBeNull(pattern.inputType))
    );
  return pattern.kind === 'or'
    ? mayCoverAll(pattern.left) || mayCoverAll(pattern.right)
    : pattern.kind !== 'null';
}

function mayBeExhaustive({ operand, sections }: BoundSwitch): boolean {
  const patterns = sections.flatMap(({ labels }) =>
    labels.filter(({ guard }) => !guard).map(({ pattern }) => pattern),
  );
  const coversNull = patterns.some(pattern => pattern?.kind === 'null');
  return (
    operand.constant !== undefined ||
    (specialOf(operand.type) === 'bool' && patterns.length > 1) ||
    patterns.some(
      pattern =>
        !pattern ||
        mayCoverAll(pattern) ||
        (coversNull && pattern.kind === 'object' && !pattern.needsTypeTest),
    )
  );
}

function visitSwitch(flow: Flow, node: BoundSwitch): void {
  visit(flow, node.operand);
  const [input, from] = [flow.state, flow.jumps.length];
  for (const section of node.sections) {
    const entries = section.labels.map(({ pattern, guard }) => {
      enterCase(flow, input, pattern, guard);
      return flow.state;
    });
    flow.state = entries.reduce((joined, entry) => joined & entry, unreachable);
    visitList(flow, section.statements);
    if (flow.state !== unreachable)
      flow.report(
        section.labels[section.labels.length - 1],
        errors.fallThrough(section === node.sections.at(-1)),
      );
  }
  flow.state = flow.takeJumps('break', from) & (mayBeExhaustive(node) ? unreachable : input);
}

function visitTry(flow: Flow, node: BoundTry): void {
  const [start, from] = [flow.state, flow.jumps.length];
  visitStatement(flow, node.body);
  let end = flow.state;
  for (const { variable, filter, body } of node.catches) {
    flow.state = start;
    flow.assign(variable);
    if (filter) [flow.state] = branch(flow, filter);
    visitStatement(flow, body);
    end &= flow.state;
  }
  if (!node.finally) return void (flow.state = end);
  flow.state = start;
  visitStatement(flow, node.finally);
  for (const jump of flow.jumps.slice(from)) jump.state |= flow.state;
  flow.state |= end;
}

function visitStatement(flow: Flow, node: BoundStatement | undefined): void {
  switch (node?.kind) {
    case undefined:
    case 'localFunction':
    case 'label':
      return;
    case 'block':
      return visitList(flow, node.statements);
    case 'localDeclaration':
      visit(flow, node.initializer);
      return flow.assign(node.initializer && node.local);
    case 'expressionStatement':
      return visit(flow, node.expression);
    case 'yieldReturn':
    case 'dump':
      return visit(flow, node.value);
    case 'if': {
      const ends = branch(flow, node.condition).map((state, index) => {
        flow.state = state;
        visitStatement(flow, index === 0 ? node.whenTrue : node.whenFalse);
        return flow.state;
      });
      return void (flow.state = ends[0] & ends[1]);
    }
    case 'while':
    case 'for':
      if (node.kind === 'for')
        for (const initializer of node.initializers) visitStatement(flow, initializer);
      return visitLoop(flow, node.body, visitBody => {
        const [entry, exit] = node.condition
          ? branch(flow, node.condition)
          : [flow.state, unreachable];
        flow.state = entry;
        visitBody();
        if (node.kind === 'for')
          for (const incrementor of node.incrementors) visit(flow, incrementor);
        return exit;
      });
    case 'do':
      return visitLoop(flow, node.body, visitBody => {
        visitBody();
        return branch(flow, node.condition)[1];
      });
    case 'foreach':
      visit(flow, node.source);
      return visitLoop(flow, node.body, visitBody => {
        const exit = flow.state;
        assignAll(flow, node.target);
        visitBody();
        return exit;
      });
    case 'switch':
      return visitSwitch(flow, node);
    case 'break':
    case 'continue':
      return flow.jump(node, node.kind);
    case 'goto':
      return flow.jump(node, node.label);
    case 'yieldBreak':
      return flow.jump(node, 'return');
    case 'return':
    case 'throw':
      visit(flow, node.value);
      return flow.jump(node, node.kind);
    case 'try':
      return visitTry(flow, node);
    case 'using':
    case 'lock':
      visit(flow, node.kind === 'using' ? node.resource : node.operand);
      return visitStatement(flow, node.body);
  }
}

function typeToReturn({
  symbol: { returnType, isAsync },
  iteratorElementType,
}: BoundFunction): Type | undefined {
  if (iteratorElementType || isVoid(returnType)) return undefined;
  return isAsync && returnType.kind === 'named' ? returnType.typeArguments[0] : returnType;
}

/** Gives the state in which the function returns. */
function analyzeFunction(flow: Flow, bound: BoundFunction, place: Span): State {
  const { symbol } = bound;
  const outerJumps = flow.jumps;
  flow.jumps = [];
  visit(flow, bound.constructorInitializer);
  visitStatement(flow, bound.body);

  const type = flow.state === unreachable ? undefined : typeToReturn(bound);
  if (type) {
    const name = symbol.methodKind === 'topLevel' ? 'The program' : symbol.name;
    flow.report(
      place,
      symbol.methodKind === 'lambda'
        ? errors.missingLambdaReturn(displayType(type))
        : errors.missingReturn(name, displayType(type)),
    );
  }
  flow.jump(place, 'return');
  for (const parameter of symbol.parameters.filter(({ refKind }) => refKind === 'out')) {
    const exit = flow.jumps.find(
      ({ target, state }) => target === 'return' && !flow.isAssigned(parameter, undefined, state),
    );
    if (exit) flow.report(exit, errors.unassignedOut(parameter.name), parameter);
  }
  const end = flow.takeJumps('return', 0);
  flow.jumps = outerJumps;
  return end;
}

/** Definite assignment and reachability, for a member and the functions inside it. */
export function checkFlow(bound: BoundFunction): Diagnostic[] {
  const flow = new Flow(analyzeFunction);
  analyzeFunction(flow, bound, bound.symbol.declaration);
  return [...flow.diagnostics.values()];
}
