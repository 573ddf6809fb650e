// A call counts as LINQ's by where its method is declared, never by its name alone.
import ts from 'typescript';
import { engineFolder, libFolder, providersFolder, snippetPath } from '../service/layout.ts';
import type { Snippet } from '../service/project.ts';
import { asMethodCall, type MethodCall } from './tree.ts';

export interface OperatorCall extends MethodCall {
  /** The name without `Async`. */
  operator: string;
  /** `Async` or nothing, for naming another operator of the same family. */
  suffix: string;
}

export type QueryKind = 'memory' | 'async' | 'parallel' | 'sql';

/** The types of lazy queries. Lookups, groupings and dictionaries hold their elements. */
const queryKinds = new Map<string, QueryKind>([
  ['Enumerable', 'memory'],
  ['OrderedEnumerable', 'memory'],
  ['AsyncEnumerable', 'async'],
  ['OrderedAsyncEnumerable', 'async'],
  ['ParallelQuery', 'parallel'],
  ['Queryable', 'sql'],
  ['OrderedQueryable', 'sql'],
]);

/** These return a query that they did not build: what the user's function made, or a lookup's group. */
const indirectQueries = new Set(['pipe', 'get']);

const linqFolders = [engineFolder, providersFolder];

function isIn(folders: string[], declaration: ts.Node | undefined): boolean {
  const path = declaration?.getSourceFile().fileName ?? '';
  return folders.some(folder => path.startsWith(`${folder}/`));
}

export function isInSnippet(declaration: ts.Node): boolean {
  return declaration.getSourceFile().fileName === snippetPath;
}

function resolvesTo(folders: string[], { checker }: Snippet, node: ts.CallExpression): boolean {
  if (!isIn(folders, checker.getResolvedSignature(node)?.declaration)) return false;
  // On a union of types, the method may be the user's as well.
  const name = asMethodCall(node)?.name;
  return !name || !checker.getSymbolAtLocation(name)?.declarations?.some(isInSnippet);
}

/** Whether the call is of a function or method of JavaScript's own. */
export function isNativeCall(snippet: Snippet, node: ts.CallExpression): boolean {
  return resolvesTo([libFolder], snippet, node);
}

/** The node as a call of one of the engine's methods. With `names`, the method must match that. */
export function asOperatorCall(
  snippet: Snippet,
  node: ts.Node,
  names?: RegExp,
): OperatorCall | undefined {
  const call = asMethodCall(node);
  if (!call) return undefined;
  const operator = call.name.text.replace(/Async$/, '');
  if (names?.test(operator) === false || !resolvesTo(linqFolders, snippet, call.node)) return;
  return { ...call, operator, suffix: call.name.text.slice(operator.length) };
}

export function queryKindOf({ checker }: Snippet, node: ts.Node): QueryKind | undefined {
  const symbol = checker.getTypeAtLocation(node).getNonNullableType().getSymbol();
  const isOurs = symbol?.declarations?.some(declaration => isIn(linqFolders, declaration));
  return symbol && isOurs ? queryKinds.get(symbol.name) : undefined;
}

/** Whether the operator's documentation says that it runs the query at once. */
export function isImmediate({ checker }: Snippet, { name }: MethodCall): boolean {
  const tags = checker.getSymbolAtLocation(name)?.getJsDocTags(checker) ?? [];
  return tags.some(
    tag => tag.name === 'execution' && ts.displayPartsToString(tag.text).startsWith('immediate'),
  );
}

/** Whether the node builds a query and runs nothing, as `from(…)` and `where(…)` do. */
export function isLazyCall(snippet: Snippet, node: ts.Node): node is ts.CallExpression {
  if (!ts.isCallExpression(node) || !queryKindOf(snippet, node)) return false;
  if (!resolvesTo(linqFolders, snippet, node)) return false;
  const call = asMethodCall(node);
  return !call || (!indirectQueries.has(call.name.text) && !isImmediate(snippet, call));
}

/** Whether it calls the playground's function or method of that name, and not the user's own. */
function isPlaygroundCall({ checker }: Snippet, node: ts.Node, wanted: string): boolean {
  if (!ts.isCallExpression(node)) return false;
  const name = asMethodCall(node)?.name ?? node.expression;
  if (!ts.isIdentifier(name) || name.text !== wanted) return false;
  return !checker.getSymbolAtLocation(name)?.declarations?.some(isInSnippet);
}

export const isDumpCall = (snippet: Snippet, node: ts.Node): boolean =>
  isPlaygroundCall(snippet, node, 'dump');

export const isChartCall = (snippet: Snippet, node: ts.Node): boolean =>
  isPlaygroundCall(snippet, node, 'chart');
