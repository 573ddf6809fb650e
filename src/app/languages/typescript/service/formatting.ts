import ts from 'typescript';
import { toCopiedSpan, type Span } from '../query/index.ts';
import { snippetPath } from './layout.ts';
import { overlap, toSpan } from './nodes.ts';
import type { Snippet } from './project.ts';
import type { Edit } from '../../service.ts';

export const formatSettings: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
};

/** Formats the TypeScript in a span. A query keeps the layout that its author gave it. */
export function format({ service, translation }: Snippet, span: Span): Edit[] {
  if (translation.errors.length > 0) return [];
  return service.getFormattingEditsForDocument(snippetPath, formatSettings).flatMap(change => {
    const copied = toCopiedSpan(translation, toSpan(change.span));
    if (!copied || !overlap(copied, span)) return [];
    return translation.queries.some(query => overlap(query, copied))
      ? []
      : [{ ...copied, text: change.newText }];
  });
}
