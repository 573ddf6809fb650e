// Where a query runs. A use that cannot be followed, such as an argument of the user's own
// function, is not counted: a hint that is wrong costs more than one that is missing.
import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { perSnippet } from './memo.ts';
import {
  asOperatorCall,
  isChartCall,
  isDumpCall,
  isImmediate,
  isLazyCall,
  isNativeCall,
} from './operators.ts';
import { contains, isLastExpression, nextCall, wrapped } from './tree.ts';
import { asVariable, type Variable } from './variables.ts';

const nativeReaders = /^(Array\.from(Async)?|Object\.fromEntries|(Object|Map)\.groupBy|Set|Map)$/;

/** Cached, since each of `b = a.concat(a)`, `c = b.concat(b)`, … would double the search. */
const knownIn = perSnippet(() => new Map<ts.Node, readonly ts.Node[]>());

/** The places that run the variable's query, in the order of the code. */
export function enumerationsOf(snippet: Snippet, variable: Variable): readonly ts.Node[] {
  const { declaration, uses } = variable;
  const known = knownIn(snippet).get(declaration);
  if (known) return known;
  const places = uses.flatMap(use => {
    // Only later uses are followed, so that queries defined by each other end the search.
    const place = use.pos >= declaration.end && enumerationOf(snippet, use);
    return place && runsWithDeclaration(snippet, place, variable) ? [place] : [];
  });
  knownIn(snippet).set(
    declaration,
    places.sort((a, b) => a.pos - b.pos),
  );
  return places;
}

/** Follows a query through the operators that build on it, to what reads the result. */
export function enumerationOf(snippet: Snippet, query: ts.Expression): ts.Node | undefined {
  const value = wrapped(query);
  const { parent } = value;
  const isArgument = ts.isCallExpression(parent) && parent.expression !== value;
  const call = nextCall(value)?.node ?? (isArgument ? parent : undefined);
  if (call && isLazyCall(snippet, call)) return enumerationOf(snippet, call);
  if (call && readsAtOnce(snippet, call)) return value;

  // A query built on this one counts once. If it runs more often, it gets a hint of its own.
  const derived = asVariable(snippet, parent);
  if (derived) return enumerationsOf(snippet, derived).at(0);

  const isRead =
    ts.isSpreadElement(parent) ||
    (ts.isForOfStatement(parent) && parent.expression === value) ||
    (ts.isYieldExpression(parent) && parent.asteriskToken !== undefined) ||
    (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name)) ||
    (ts.isNewExpression(parent) && nativeReaders.test(parent.expression.getText())) ||
    (ts.isArrowFunction(parent) && asOperatorCall(snippet, parent.parent, /^selectMany$/)) ||
    isLastExpression(value);
  return isRead ? value : undefined;
}

function readsAtOnce(snippet: Snippet, node: ts.CallExpression): boolean {
  const call = asOperatorCall(snippet, node);
  if (call) return call.operator !== 'tryGetNonEnumeratedCount' && isImmediate(snippet, call);
  if (isDumpCall(snippet, node) || isChartCall(snippet, node)) return true;
  return isNativeCall(snippet, node) && nativeReaders.test(node.expression.getText());
}

/** The nodes around a place, innermost first, that are not around the declaration too. */
function enclosingNodes(place: ts.Node, { declaration }: Variable): ts.Node[] {
  const nodes: ts.Node[] = [];
  for (let node = place.parent; !contains(node, declaration); node = node.parent) nodes.push(node);
  return nodes;
}

function isCalledPerElement(snippet: Snippet, node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isFunctionLike(node) || !ts.isCallExpression(parent)) return false;
  if (asOperatorCall(snippet, parent, /^(?!pipe$)/)) return true;
  const { checker } = snippet;
  const callee = parent.expression;
  return (
    ts.isPropertyAccessExpression(callee) &&
    checker.isArrayLikeType(checker.getTypeAtLocation(callee.expression))
  );
}

/** False inside a function that may be called at any time, or never. A callback per element is known to run. */
function runsWithDeclaration(snippet: Snippet, place: ts.Node, variable: Variable): boolean {
  return enclosingNodes(place, variable).every(
    node => !ts.isFunctionLike(node) || isCalledPerElement(snippet, node),
  );
}

/** Whether the place is in a loop, or in a callback for each element, that the variable is not in. */
export function isRepeated(snippet: Snippet, place: ts.Node, variable: Variable): boolean {
  return enclosingNodes(place, variable).some(node => {
    if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      return contains(node.statement, place);
    }
    if (ts.isForStatement(node)) return !node.initializer || !contains(node.initializer, place);
    return ts.isIterationStatement(node, false) || isCalledPerElement(snippet, node);
  });
}

/** Whether at most one of two places runs, as in the arms of an `if`. */
export function areAlternatives(first: ts.Node, second: ts.Node): boolean {
  for (let node = first; ; node = node.parent) {
    const { parent } = node;
    if (contains(node, second)) return false;
    if (leavesFunction(node)) return true;
    if (!contains(parent, second)) continue;
    if (ts.isIfStatement(parent)) return node === parent.thenStatement;
    if (ts.isConditionalExpression(parent)) return node === parent.whenTrue;
    return ts.isCaseBlock(parent);
  }
}

function leavesFunction(node: ts.Node): boolean {
  const last = ts.isBlock(node) ? node.statements.at(-1) : node;
  return last !== undefined && (ts.isReturnStatement(last) || ts.isThrowStatement(last));
}
