import type { Diagnostic } from '../diagnostics/diagnostic.ts';

/** Takes the marks out of a source in which `«CS0103:name»` shows an expected diagnostic. */
export const withoutMarks = (marked: string): string => marked.replace(/«\w+:|»/g, '');

/** Marks each diagnostic in the source, so that the result can be compared with what a test wrote. */
export function withMarks(source: string, diagnostics: readonly Diagnostic[]): string {
  const marks = diagnostics.flatMap(({ start, end, code, severity }) => [
    { position: start, text: `«${code || severity}:` },
    { position: end, text: '»' },
  ]);
  return marks
    .sort((first, second) => first.position - second.position)
    .reduceRight(
      (text, mark) => text.slice(0, mark.position) + mark.text + text.slice(mark.position),
      source,
    );
}
