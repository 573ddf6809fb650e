import type { QueryError, Span, Word } from './syntax.ts';

/**
 * A stretch of the generated code, which runs up to the next segment. Its span is in the source:
 * the text itself for a `copy`, and otherwise the clause that it was written for.
 */
export type Segment = Span & { generated: number } & (
    | { kind: 'copy' | 'syntax' }
    /** The name that `{ s.age }` implies. The span is the whole of `s.age`. */
    | { kind: 'memberName'; name: Word }
  );

/** A call of an operator. The span is its clause in the source. */
export interface OperatorCall extends Span {
  name: string;
  /** The offset of the name in the generated code. */
  generated: number;
}

/** A parameter of a generated lambda. One range variable becomes many of them. */
export interface Parameter {
  generated: number;
  /** The range variable, in the source. */
  declaration: Span;
}

/** A use of a range variable that the rules leave out, as in `where … select x`. */
export interface OmittedUse extends Span {
  declaration: Span;
}

export interface Translation {
  /** TypeScript without queries. With errors it is a best guess, fit only for the editor. */
  code: string;
  /** In the order of the source. */
  errors: QueryError[];
  /** The outermost queries, in the source. */
  queries: Span[];
  /** The words that act as keywords of a query, in the source. */
  keywords: Span[];
  calls: OperatorCall[];
  parameters: Parameter[];
  omitted: OmittedUse[];
  /** In the order of the generated code. The first starts at 0. */
  segments: Segment[];
}

export function segmentAt({ segments }: Translation, generatedOffset: number): Segment {
  let low = 0;
  for (let high = segments.length - 1; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (segments[middle].generated <= generatedOffset) low = middle;
    else high = middle - 1;
  }
  return segments[low];
}

/** Copied text maps to itself, and generated text to the start of its clause. */
export function toSourceOffset(translation: Translation, generatedOffset: number): number {
  const { kind, start, end, generated } = segmentAt(translation, generatedOffset);
  return kind === 'copy' ? Math.min(start + Math.max(generatedOffset - generated, 0), end) : start;
}

/** The smallest span of the source from which a span of the generated code was made. */
export function toSourceSpan(translation: Translation, span: Span): Span {
  const start = toSourceOffset(translation, span.start);
  const lastOffset = Math.max(span.start, span.end - 1);
  const last = segmentAt(translation, lastOffset);
  const end = last.kind === 'copy' ? last.start + span.end - last.generated : last.end;
  return { start, end: Math.max(start, Math.min(end, last.end)) };
}

/** The source of a generated span that was copied in one piece; otherwise undefined. */
export function toCopiedSpan(translation: Translation, span: Span): Span | undefined {
  const { kind, start, end, generated } = segmentAt(translation, span.start);
  const shift = start - generated;
  if (kind !== 'copy' || span.end + shift > end) return undefined;
  return { start: span.start + shift, end: span.end + shift };
}

/** Where a cursor in the source stands in the generated code, if the text there was copied. */
export function toGeneratedOffset({ segments }: Translation, offset: number): number | undefined {
  const segment = segments.find(
    ({ kind, start, end }) => kind === 'copy' && start <= offset && offset <= end,
  );
  return segment && segment.generated + offset - segment.start;
}
