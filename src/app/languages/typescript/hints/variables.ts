import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { perSnippet } from './memo.ts';
import { isInSnippet } from './operators.ts';
import { isAssigned, nodesOf, unwrap } from './tree.ts';

/** A variable that keeps the value it was declared with. */
export interface Variable {
  declaration: ts.VariableDeclaration;
  name: ts.Identifier;
  value: ts.Expression;
  uses: ts.Identifier[];
}

export function symbolOf({ checker }: Snippet, name: ts.Node): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  return ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(name);
}

const mentionsIn = perSnippet(snippet => {
  const mentions = new Map<ts.Symbol | undefined, ts.Identifier[]>();
  for (const name of nodesOf(snippet.file).filter(ts.isIdentifier)) {
    const symbol = symbolOf(snippet, name);
    const names = mentions.get(symbol) ?? [];
    names.push(name);
    mentions.set(symbol, names);
  }
  return mentions;
});

export function mentionsOf(snippet: Snippet, symbol: ts.Symbol | undefined): ts.Identifier[] {
  return mentionsIn(snippet).get(symbol) ?? [];
}

/** The variable that the node declares, unless it is ever given another value. */
export function asVariable(snippet: Snippet, node: ts.Node): Variable | undefined {
  if (!ts.isVariableDeclaration(node) || !node.initializer || !ts.isIdentifier(node.name)) return;
  const symbol = symbolOf(snippet, node.name);
  if (symbol?.declarations?.length !== 1 || !isInSnippet(node)) return undefined;
  const uses = mentionsOf(snippet, symbol).filter(use => use !== node.name);
  if (uses.some(isAssigned)) return undefined;
  return { declaration: node, name: node.name, value: unwrap(node.initializer), uses };
}

/** The variable that the node names. */
export function variableAt(snippet: Snippet, node: ts.Node): Variable | undefined {
  const declaration = ts.isIdentifier(node) && symbolOf(snippet, node)?.valueDeclaration;
  return declaration ? asVariable(snippet, declaration) : undefined;
}

/** The expression whose value this is, through variables, object literals and `let` clauses. */
export function originOf(snippet: Snippet, node: ts.Expression): ts.Expression {
  const seen = new Set<ts.Node>();
  let origin = node;
  while (!seen.has(origin)) {
    seen.add(origin);
    origin = variableAt(snippet, origin)?.value ?? memberValue(snippet, origin) ?? origin;
  }
  return origin;
}

function memberValue(snippet: Snippet, node: ts.Expression): ts.Expression | undefined {
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  let member = symbolOf(snippet, node)?.valueDeclaration;
  if (member && ts.isBindingElement(member) && ts.isObjectBindingPattern(member.parent)) {
    const name = (member.propertyName ?? member.name).getText();
    member = snippet.checker.getTypeAtLocation(member.parent).getProperty(name)?.valueDeclaration;
  }
  if (member && ts.isPropertyAssignment(member)) return unwrap(member.initializer);
  return member && ts.isShorthandPropertyAssignment(member) ? member.name : undefined;
}
