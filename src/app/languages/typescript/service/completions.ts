import ts from 'typescript';
import { nextWords, toCopiedSpan, toGeneratedOffset } from '../query/index.ts';
import { describe } from './descriptions.ts';
import { hiddenPrefix, snippetPath } from './layout.ts';
import { nodeAround, toSpan, touches } from './nodes.ts';
import type { Project, Snippet } from './project.ts';
import type { Completion, CompletionKind, Description } from '../../service.ts';

const preferences: ts.GetCompletionsAtPositionOptions = {
  includeCompletionsWithInsertText: true,
  includeAutomaticOptionalChainCompletions: true,
  includeSymbol: true,
  quotePreference: 'single',
};

// TypeScript sorts locals and members as '11', and globals as '15'.
const sortFirst = '10';
const sortMember = '11';
const sortOurGlobals = '14';

const kinds: Record<string, CompletionKind> = {
  keyword: 'keyword',
  property: 'field',
  getter: 'field',
  method: 'method',
  function: 'function',
  'local function': 'function',
  class: 'class',
  enum: 'class',
  interface: 'type',
  type: 'type',
  'type parameter': 'type',
  string: 'text',
};

export function complete(project: Project, source: string, offset: number): Completion[] {
  const before = source.slice(0, startOfWord(source, offset));
  const isAfterDot = /(?<!\.\.)\.\s*$/.test(before.slice(-100));
  const { keywords, isExclusive } = before.endsWith('.')
    ? { keywords: [], isExclusive: false }
    : nextWords(before);
  const ofQuery = keywords.map((name, index): Completion => ({
    name,
    kind: 'keyword',
    sortText: `${sortFirst}${index.toString(36)}`,
  }));
  if (isExclusive) return ofQuery;

  const { snippet, generated } = locate(project, source, offset);
  if (generated === undefined) return ofQuery;
  const info = snippet.service.getCompletionsAtPosition(snippetPath, generated, preferences);
  if (!info) return ofQuery;
  const receiver = receiverAt(snippet, generated);
  const entries = info.entries
    .filter(({ symbol }) => !receiver || !symbol || acceptsReceiver(snippet, symbol, receiver))
    .flatMap(entry => toCompletion(snippet, entry));
  // TypeScript does not offer the members of `Object`.
  if (isAfterDot && info.isMemberCompletion && !entries.some(entry => entry.name === 'dump')) {
    entries.push({ name: 'dump', kind: 'method', sortText: sortMember });
  }
  return [...ofQuery, ...entries];
}

export function describeCompletion(
  project: Project,
  source: string,
  offset: number,
  name: string,
): Description | undefined {
  const { snippet, generated } = locate(project, source, offset);
  if (generated === undefined) return undefined;
  const details = snippet.service.getCompletionEntryDetails(
    snippetPath,
    generated,
    name,
    undefined,
    undefined,
    preferences,
    undefined,
  );
  if (details) return describe(details);
  if (name !== 'dump') return undefined;
  const example = '({}).dump';
  const info = project.open(example).service.getQuickInfoAtPosition(snippetPath, example.length);
  return info && describe(info);
}

/** The type of what stands before the dot, if the cursor is at a member's name. */
function receiverAt({ file, checker }: Snippet, offset: number): ts.Type | undefined {
  const access = ts.findAncestor(
    nodeAround(file, { start: offset - 1, end: offset }),
    ts.isPropertyAccessExpression,
  );
  if (!access || access.expression.end >= offset) return undefined;
  return checker.getTypeAtLocation(access.expression).getNonNullableType();
}

/** As with C#'s extension methods, XML's `descendants` is not offered on a query of movies. */
function acceptsReceiver({ checker }: Snippet, member: ts.Symbol, receiver: ts.Type): boolean {
  const refuses = (declaration: ts.Declaration): boolean => {
    if (!ts.isMethodSignature(declaration) || declaration.typeParameters) return false;
    const first = declaration.parameters.at(0);
    if (first?.name.getText() !== 'this') return false;
    return !checker.isTypeAssignableTo(receiver, checker.getTypeAtLocation(first));
  };
  return !member.declarations?.length || !member.declarations.every(refuses);
}

function startOfWord(source: string, offset: number): number {
  let start = offset;
  while (start > 0 && /[$\p{ID_Continue}]/u.test(source[start - 1])) start--;
  return start;
}

/** `select s` may have no translation to ask about, but it has one when `s` is any other word. */
function locate(
  project: Project,
  source: string,
  offset: number,
): { snippet: Snippet; generated?: number } {
  let snippet = project.open(source);
  const omitted = snippet.translation.omitted.find(use => touches(use, offset));
  if (omitted) {
    const other = (source[omitted.start] === '_' ? '$' : '_').repeat(omitted.end - omitted.start);
    snippet = project.open(source.slice(0, omitted.start) + other + source.slice(omitted.end));
  }
  return { snippet, generated: toGeneratedOffset(snippet.translation, offset) };
}

function toCompletion({ translation }: Snippet, entry: ts.CompletionEntry): Completion[] {
  const { name, kind, replacementSpan, insertText } = entry;
  if (name.startsWith(hiddenPrefix) || kind === ts.ScriptElementKind.warning) return [];
  // A member such as `[Symbol.iterator]` is listed as `Symbol`, and Monaco would put it first.
  if (insertText && /^(?:\?\.)?\[[^'"\d]/.test(insertText)) return [];
  const completion: Completion =
    kind === ts.ScriptElementKind.alias
      ? { name, kind: /^[A-Z]/.test(name) ? 'class' : 'variable', sortText: sortOurGlobals }
      : { name, kind: kinds[kind] ?? 'variable', sortText: entry.sortText };
  if (!replacementSpan) return insertText === undefined ? [completion] : [];
  const span = toCopiedSpan(translation, toSpan(replacementSpan));
  return span ? [{ ...completion, edit: { ...span, text: insertText ?? name } }] : [];
}
