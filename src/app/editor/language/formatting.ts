import ts from 'typescript';
import { toCopiedSpan, type Span } from '../../compiler/query/index.ts';
import { SNIPPET_PATH } from './layout.ts';
import { overlap, toSpan } from './nodes.ts';
import type { Snippet } from './project.ts';
import type { Edit } from './types.ts';

export const FORMAT_SETTINGS: ts.FormatCodeSettings = {
  ...ts.getDefaultFormatCodeSettings('\n'),
  indentSize: 2,
  tabSize: 2,
};

/** Formats the TypeScript in a span. A query keeps the layout that its author gave it. */
export function format({ service, translation }: Snippet, span: Span): Edit[] {
  if (translation.errors.length > 0) return [];
  return service.getFormattingEditsForDocument(SNIPPET_PATH, FORMAT_SETTINGS).flatMap(change => {
    const copied = toCopiedSpan(translation, toSpan(change.span));
    if (!copied || !overlap(copied, span)) return [];
    return translation.queries.some(query => overlap(query, copied))
      ? []
      : [{ ...copied, text: change.newText }];
  });
}
