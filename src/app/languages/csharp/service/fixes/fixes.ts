import type { Fix } from '../../../service.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../text/span.ts';
import type { OpenSnippet, Snippet } from '../snippet.ts';
import { missingClassOf, writeClasses } from './missing-classes.ts';
import { addUsing, correctSpelling } from './names.ts';
import { storeResults } from './store-results.ts';

const quickFixes = (snippet: Snippet, diagnostic: Diagnostic): Fix[] =>
  [addUsing, correctSpelling, storeResults].flatMap(fix => fix(snippet, diagnostic) ?? []);

export const hasFixes = (snippet: Snippet, diagnostic: Diagnostic): boolean =>
  missingClassOf(snippet, diagnostic) !== undefined || quickFixes(snippet, diagnostic).length > 0;

export function offerFixes(open: OpenSnippet, snippet: Snippet, span: Span): Fix[] {
  const isTouched = ({ start, end }: Span): boolean => start <= span.end && span.start <= end;
  const touched = snippet.errors.filter(isTouched);
  const missing = touched.find(diagnostic => missingClassOf(snippet, diagnostic));
  const fixes = [
    ...touched.flatMap(diagnostic => quickFixes(snippet, diagnostic)),
    ...(missing ? writeClasses(open, snippet, missing) : []),
    ...snippet.hints.filter(isTouched).flatMap(hint => hint.fixes),
  ];
  return [...new Map(fixes.map(fix => [JSON.stringify(fix), fix])).values()];
}
