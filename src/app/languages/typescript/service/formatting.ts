import ts from 'typescript';
import { toCopiedSpan, type Span } from '../query/index.ts';
import { snippetPath } from './layout.ts';
import { overlap, toSpan } from './nodes.ts';
import type { Snippet } from './project.ts';
import { layOutSnippet } from './snippet-layout.ts';
import type { Edit } from '../../service.ts';

export const formatSettings: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
};

/** Lays out the whole snippet anew. In a part of it, or in broken code, only spaces are adjusted. */
export async function format(snippet: Snippet, span: Span): Promise<Edit[]> {
  const { source, translation } = snippet;
  if (translation.errors.length > 0) return [];
  // Asked first, because the snippet is good only until the service's next question.
  const spaces = adjustSpaces(snippet, span);
  const isWhole = (source.slice(0, span.start) + source.slice(span.end)).trim() === '';
  const text = isWhole ? await layOutSnippet(source, translation) : undefined;
  if (text === undefined) return spaces;
  return text === source ? [] : [{ start: 0, end: source.length, text }];
}

function adjustSpaces({ service, translation }: Snippet, span: Span): Edit[] {
  return service.getFormattingEditsForDocument(snippetPath, formatSettings).flatMap(change => {
    const copied = toCopiedSpan(translation, toSpan(change.span));
    if (!copied || !overlap(copied, span)) return [];
    return translation.queries.some(query => overlap(query, copied))
      ? []
      : [{ ...copied, text: change.newText }];
  });
}
