import ts from 'typescript';
import type { Span } from '../query/index.ts';

export function toSpan({ start, length }: ts.TextSpan): Span {
  return { start, end: start + length };
}

/** Whether a cursor is in the span or at either end of it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function overlap(a: Span, b: Span): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The smallest node that holds the whole span. */
export function nodeAround(file: ts.SourceFile, { start, end }: Span): ts.Node {
  const holdsSpan = (node: ts.Node): ts.Node | undefined =>
    end <= node.end && node.getStart(file) <= start ? node : undefined;
  let node: ts.Node = file;
  for (let child; (child = ts.forEachChild(node, holdsSpan));) node = child;
  return node;
}
