// What a query reads: whether that ends, whether it can be read again, and whether it changes.
import ts from 'typescript';
import type { Snippet } from '../service/project.ts';
import { isInSnippet, isLazyCall } from './operators.ts';
import { asMethodCall, contains, nodesOf, targetOf, unwrap } from './tree.ts';
import { originOf, symbolOf, type Variable } from './variables.ts';

const generators = /^(range|repeat|sequence|infiniteSequence|empty)$/;
const addingElements = /^(concat|union|unionBy|selectMany)$/;
const mutators =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear|remove|submitChanges|executeCommand)/;

/** A longer range is there to be cut short, and is not for keeping in a list. */
const maxKeptRange = 100_000;

export interface Pipeline {
  /** What the first operator reads; or that operator, if it makes its own elements. */
  source: ts.Expression;
  /** The lazy calls, last first. */
  steps: ts.CallExpression[];
}

export function pipelineOf(snippet: Snippet, query: ts.Expression): Pipeline {
  const steps: ts.CallExpression[] = [];
  let source = query;
  while (isLazyCall(snippet, source) && !steps.includes(source)) {
    const call = asMethodCall(source);
    const input = call ? call.receiver : source.arguments.at(0);
    if (!input || generators.test(nameOf(source))) break;
    steps.push(source);
    const origin = originOf(snippet, unwrap(input));
    source = isLazyCall(snippet, origin) ? origin : input;
  }
  return { source, steps };
}

function nameOf(call: ts.Node): string {
  return asMethodCall(call)?.name.text ?? '';
}

/** Whether the source is an iterator, which is used up by one reading. */
export function isOneShot({ checker }: Snippet, { source }: Pipeline): boolean {
  return checker.getTypeAtLocation(source).getProperty('next') !== undefined;
}

/** Whether the query is known to end, and so can be kept in a list. */
export function isBounded(snippet: Snippet, { source, steps }: Pipeline): boolean {
  const { checker } = snippet;
  for (const step of steps) {
    const argument = step.arguments.at(0);
    if (!argument) continue;
    const type = checker.getTypeAtLocation(argument);
    if (nameOf(step) === 'take' && type.flags & ts.TypeFlags.NumberLike) return true;
    const added = type.getCallSignatures().at(0)?.getReturnType() ?? type;
    if (addingElements.test(nameOf(step)) && !isCollection(snippet, added)) return false;
  }
  if (!isLazyCall(snippet, source)) {
    return isCollection(snippet, checker.getTypeAtLocation(source));
  }
  const isSmall = (argument: ts.Expression): boolean => {
    const type = checker.getTypeAtLocation(argument);
    return type.isNumberLiteral() && Math.abs(type.value) <= maxKeptRange;
  };
  return nameOf(source) !== 'infiniteSequence' && source.arguments.every(isSmall);
}

function isCollection({ checker }: Snippet, type: ts.Type): boolean {
  // A generator function has a `length` too.
  if (type.getCallSignatures().length > 0) return false;
  const apparent = checker.getApparentType(type);
  return ['length', 'size'].some(name => apparent.getProperty(name));
}

/** Whether code after the declaration changes what the query reads, so that two runs can differ. */
export function inputsChange(snippet: Snippet, { declaration }: Variable): boolean {
  const { parts, symbols, members } = readBy(snippet, declaration);
  const isRead = (target: ts.Expression): boolean => {
    const node = unwrap(target);
    if (ts.isPropertyAccessExpression(node) && members.has(node.name.text)) return true;
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      return isRead(node.expression);
    }
    return symbols.has(symbolOf(snippet, node));
  };
  return nodesOf(snippet.file).some(node => {
    const call = asMethodCall(node);
    const mutates = call && mutators.test(call.name.text) && !isLazyCall(snippet, node);
    const target = mutates ? call.receiver : targetOf(node);
    if (!target || parts.some(part => contains(part, node))) return false;
    const mayComeLater = node.pos >= declaration.end || ts.findAncestor(node, ts.isFunctionLike);
    return mayComeLater && isRead(target);
  });
}

interface Reads {
  /** The declaration, and those of the variables and functions that it leads to. */
  parts: ts.Node[];
  symbols: Set<ts.Symbol | undefined>;
  /** By name, since an element can be reached through any variable. */
  members: Set<string>;
}

function readBy(snippet: Snippet, declaration: ts.Node): Reads {
  const reads: Reads = { parts: [declaration], symbols: new Set(), members: new Set() };
  for (const part of reads.parts) {
    for (const name of nodesOf(part).filter(ts.isIdentifier)) {
      const isMember = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
      if (isMember) reads.members.add(name.text);
      const symbol = symbolOf(snippet, name);
      if (!symbol || reads.symbols.has(symbol)) continue;
      reads.symbols.add(symbol);
      const found = symbol.valueDeclaration;
      if (found && isInSnippet(found) && !contains(part, found)) reads.parts.push(found);
    }
  }
  return reads;
}
