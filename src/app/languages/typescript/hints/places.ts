// Rules read the translation, but marks and edits belong in what the user wrote.
import ts from 'typescript';
import { toCopiedSpan, toSourceSpan, type Span } from '../query/index.ts';
import { overlap } from '../service/nodes.ts';
import type { Snippet } from '../service/project.ts';
import type { Edit, Fix } from '../../service.ts';
import { asMethodCall } from './tree.ts';

const comment = /\s*(?:\/\*[^]*?\*\/|\/\/.*\s*)/g;

function generatedSpan(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** Where to mark a node. One that query syntax stands for is marked at its clause. */
export function markOf({ translation }: Snippet, node: ts.Node): Span {
  return toSourceSpan(translation, generatedSpan(node));
}

/** Whether the user wrote this name or token, rather than a clause that stands for it. */
export function isWritten({ translation }: Snippet, token: ts.Node): boolean {
  return toCopiedSpan(translation, generatedSpan(token)) !== undefined;
}

/** Whether the node is a call that a clause of query syntax stands for. */
export function isClause(snippet: Snippet, node: ts.Node): boolean {
  const call = asMethodCall(node);
  return call !== undefined && !isWritten(snippet, call.name);
}

/** The node's exact span in the source. Undefined for generated code that has none. */
export function placeOf(snippet: Snippet, node: ts.Node): Span | undefined {
  const { translation } = snippet;
  const { start, end } = generatedSpan(node);
  if (isClause(snippet, node)) {
    if (ts.findAncestor(node.parent, outer => isClause(snippet, outer))) return undefined;
    const clause = toSourceSpan(translation, { start: end - 1, end });
    return translation.queries.find(query => overlap(query, clause));
  }
  const first = toCopiedSpan(translation, { start, end: start + 1 });
  const last = toCopiedSpan(translation, { start: end - 1, end });
  return first && last && { start: first.start, end: last.end };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function fix(title: string, ...edits: Edit[]): Fix {
  return { title, edits };
}

/** Ends the title of every fix that is not known to keep the snippet's output. */
export const mayChangeResult = ' (may change the result)';

export function changingFix(title: string, ...edits: Edit[]): Fix {
  return fix(title + mayChangeResult, ...edits);
}

/** The comments in a span of names and punctuation, for an edit that removes the rest. */
export function commentsIn({ source }: Snippet, { start, end }: Span): string {
  return source.slice(start, end).match(comment)?.join('') ?? '';
}

/** Whether a span has nothing but space and comments. */
export function isBlank({ source }: Snippet, { start, end }: Span): boolean {
  return source.slice(start, end).replace(comment, '').trim() === '';
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
      source,
    );
}
