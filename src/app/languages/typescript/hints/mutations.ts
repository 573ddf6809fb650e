// Finds the code that changes a variable or an object.
import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { isInSnippet, isLazyCall } from './operators.ts';
import { asMethodCall, isAssigned, unwrap } from './tree.ts';
import { symbolOf } from './variables.ts';

export interface Mutation {
  node: ts.Node;
  /** The variable that gets a new value, or the object that is changed. */
  target: ts.Expression;
  kind: 'variable' | 'object';
}

/** Of arrays, collections, dates, iterators, XML and the database. */
const mutatingMethods =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|next|clear|(add|tryAdd|set|delete|remove|insert)([A-Z]\w*)?|replace(With|Nodes|Attributes)|(union|intersect|except|symmetricExcept)With|submitChanges|executeCommand)$/;
const mutatingFunctions =
  /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|defineProperty|deleteProperty))$/;

const isAccess = (node: ts.Node): node is ts.AccessExpression =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

function assignmentAt(node: ts.Node): Mutation | undefined {
  if (!ts.isIdentifier(node) && !isAccess(node)) return undefined;
  const isKey = ts.isPropertyAssignment(node.parent) && node.parent.name === node;
  if (isKey || !isAssigned(outermost(node))) return undefined;
  return isAccess(node)
    ? { node, target: unwrap(node.expression), kind: 'object' }
    : { node, target: node, kind: 'variable' };
}

/** The node with the parentheses and type assertions around it. */
function outermost(node: ts.Node): ts.Node {
  const wrappers = [ts.isParenthesizedExpression, ts.isNonNullExpression, ts.isAsExpression];
  return wrappers.some(is => is(node.parent)) ? outermost(node.parent) : node;
}

/** The object that a call of a built-in method changes. The user's own methods are read as code. */
function changedByCall(snippet: Snippet, node: ts.Node): ts.Expression | undefined {
  const call = asMethodCall(node);
  if (!call) return undefined;
  const { receiver, name } = call;
  const isBorrowed =
    /^(call|apply|bind)$/.test(name.text) &&
    ts.isPropertyAccessExpression(receiver) &&
    mutatingMethods.test(receiver.name.text);
  const changesArgument =
    ts.isIdentifier(receiver) && mutatingFunctions.test(`${receiver.text}.${name.text}`);
  if (isBorrowed || changesArgument) return call.node.arguments.at(0);
  if (!mutatingMethods.test(name.text) || isLazyCall(snippet, node)) return undefined;
  return symbolOf(snippet, name)?.declarations?.some(isInSnippet) ? undefined : receiver;
}

export function mutationAt(snippet: Snippet, node: ts.Node): Mutation | undefined {
  if (ts.isSourceFile(node)) return undefined;
  const changed = changedByCall(snippet, node);
  return changed ? { node, target: unwrap(changed), kind: 'object' } : assignmentAt(node);
}
