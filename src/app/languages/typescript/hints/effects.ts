// Whether it matters when, or how often, a query runs. In doubt, the answer is yes.
import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { type Mutation, mutationAt } from './mutations.ts';
import { isDumpCall, isInSnippet } from './operators.ts';
import { contains, nodesOf } from './tree.ts';
import { mentionsOf, symbolOf, type Variable, variableAt } from './variables.ts';

/** Functions that write output, or give another value each time. */
const impureFunctions = /^(console\.|crypto\.|Math\.random$|(Date|performance)\.now$)|\.shuffle$/;

interface Dependencies {
  /** The code itself, and the declarations of all that it names, directly or not. */
  parts: ts.Node[];
  symbols: Set<ts.Symbol | undefined>;
}

function dependenciesOf(snippet: Snippet, code: ts.Node): Dependencies {
  const parts = [code];
  const symbols = new Set<ts.Symbol | undefined>();
  for (const part of parts) {
    for (const name of nodesOf(part).filter(ts.isIdentifier)) {
      const symbol = symbolOf(snippet, name);
      if (!symbol || symbols.has(symbol)) continue;
      symbols.add(symbol);
      const found = symbol.valueDeclaration;
      if (found && isInSnippet(found) && !contains(part, found)) parts.push(found);
    }
  }
  return { parts, symbols };
}

const functionAround = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

/** The nodes of the functions that some code may call, its callbacks included. */
function callableNodes(snippet: Snippet, code: ts.Node): ts.Node[] {
  return dependenciesOf(snippet, code).parts.flatMap(part =>
    nodesOf(part).filter(node => {
      const owner = functionAround(node);
      return owner && contains(part, owner);
    }),
  );
}

/** The variable of this name, if it holds an object that was made for it. */
function newObjectAt(snippet: Snippet, name: ts.Node): Variable | undefined {
  const variable = variableAt(snippet, name);
  const kinds = [ts.isArrayLiteralExpression, ts.isObjectLiteralExpression, ts.isNewExpression];
  return variable && kinds.some(is => is(variable.value)) ? variable : undefined;
}

/** Whether only a variable or a new object of the function around the mutation is changed. */
function isLocal(snippet: Snippet, { node, target, kind }: Mutation): boolean {
  const owner = functionAround(node);
  if (!owner) return false;
  if (target.kind === ts.SyntaxKind.ThisKeyword) return ts.isConstructorDeclaration(owner);
  const declaration =
    kind === 'variable'
      ? symbolOf(snippet, target)?.valueDeclaration
      : newObjectAt(snippet, target)?.declaration;
  return declaration !== undefined && functionAround(declaration) === owner;
}

function isImpureCall(snippet: Snippet, node: ts.Node): boolean {
  if (ts.isNewExpression(node)) return node.getText().replace('()', '') === 'new Date';
  return isDumpCall(snippet, node);
}

/** Whether running the code's callbacks more or less often could be noticed. */
export function hasSideEffects(snippet: Snippet, code: ts.Node): boolean {
  const { parts } = dependenciesOf(snippet, code);
  const isImpureName = (node: ts.Node): boolean =>
    ts.isPropertyAccessExpression(node) && impureFunctions.test(node.getText());
  // These count outside a callback too, as in `shuffle()` and `select(console.log)`.
  if (parts.flatMap(nodesOf).some(isImpureName)) return true;
  return callableNodes(snippet, code).some(node => {
    const mutation = mutationAt(snippet, node);
    if (mutation) return !isLocal(snippet, mutation);
    return isImpureCall(snippet, node);
  });
}

/** Whether the code's callbacks may throw, though they are free of type errors. */
export function mayThrow(snippet: Snippet, code: ts.Node): boolean {
  const kinds = [
    ts.isThrowStatement,
    ts.isCallOrNewExpression,
    ts.isNonNullExpression,
    ts.isAsExpression,
    ts.isElementAccessExpression,
  ];
  return callableNodes(snippet, code).some(node => kinds.some(is => is(node)));
}

/** Whether the node is in the query's own code, and in no function that other code names. */
function runsOnlyInQuery(snippet: Snippet, node: ts.Node, { parts }: Dependencies): boolean {
  const isInQuery = (inner: ts.Node): boolean => parts.some(part => contains(part, inner));
  if (!isInQuery(node)) return false;
  const names = new Set<string | undefined>();
  for (let owner = functionAround(node); owner; owner = functionAround(owner)) {
    names.add(ts.getNameOfDeclaration(owner as ts.Declaration)?.getText());
  }
  return nodesOf(snippet.file).every(
    other => !ts.isIdentifier(other) || !names.has(other.text) || isInQuery(other),
  );
}

/**
 * The query may reach any object through another name. The exceptions are a new object and a bundled
 * data set, if they are not stored or passed anywhere before the query.
 */
function mayReachQuery(
  snippet: Snippet,
  mutation: Mutation,
  query: ts.Node,
  { symbols }: Dependencies,
): boolean {
  const { node, target, kind } = mutation;
  const owner = functionAround(node);
  if (owner && !contains(owner, query) && isLocal(snippet, mutation)) return false;
  if (ts.isIdentifier(target) && symbols.has(symbolOf(snippet, target))) return true;
  if (kind === 'variable') return false;
  const symbol = ts.isIdentifier(target) ? symbolOf(snippet, target) : undefined;
  const isDataSet = symbol && !symbol.declarations?.some(isInSnippet);
  if (!isDataSet && !newObjectAt(snippet, target)) return true;
  const isHandedOn = (use: ts.Identifier): boolean =>
    use.pos < query.end &&
    use.parent !== symbol?.valueDeclaration &&
    !ts.isPropertyAccessExpression(use.parent);
  return mentionsOf(snippet, symbol).some(isHandedOn);
}

/** Whether what a query reads may change after its declaration, so that two runs can differ. */
export function inputsMayChange(snippet: Snippet, { declaration }: Variable): boolean {
  const dependencies = dependenciesOf(snippet, declaration);
  const isDeclaredLater = (part: ts.Node): boolean =>
    part.pos >= declaration.end &&
    (ts.isVariableDeclaration(part) || ts.isBindingElement(part) || ts.isClassDeclaration(part)) &&
    functionAround(part) === functionAround(declaration);
  if (dependencies.parts.some(isDeclaredLater)) return true;

  return nodesOf(snippet.file).some(node => {
    const mutation = mutationAt(snippet, node);
    if (!mutation) return false;
    const mayComeLater =
      node.pos >= declaration.end || functionAround(node) !== functionAround(declaration);
    return (
      mayComeLater &&
      mayReachQuery(snippet, mutation, declaration, dependencies) &&
      !runsOnlyInQuery(snippet, node, dependencies)
    );
  });
}
