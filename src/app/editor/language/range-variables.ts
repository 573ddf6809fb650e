// One range variable becomes a parameter of many lambdas, and TypeScript sees as many variables.
// They are known to be one by the declaration in the source that each was generated from.
import ts from 'typescript';
import {
  segmentAt,
  toCopiedSpan,
  toGeneratedOffset,
  type Span,
} from '../../compiler/query/index.ts';
import { nodeAround, touches } from './nodes.ts';
import type { Snippet } from './project.ts';

export interface Occurrence extends Span {
  /** Whether it is `x` in `{ x }`, and so names a property too. */
  isShorthand?: boolean;
}

function declarationOf({ checker, translation }: Snippet, node: ts.Node): Span | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const parameter = symbol?.valueDeclaration;
  if (parameter?.getSourceFile() !== node.getSourceFile()) return undefined;
  const segment = segmentAt(translation, parameter.getStart());
  return segment.kind === 'variable' ? segment.declaration : undefined;
}

/** The declaration of the range variable at a cursor, if there is one. */
export function rangeVariableAt(snippet: Snippet, offset: number): Span | undefined {
  const { translation, file } = snippet;
  const omitted = translation.omitted.find(use => touches(use, offset));
  if (omitted) return omitted.declaration;
  for (const segment of translation.segments) {
    if (segment.kind === 'variable' && touches(segment.declaration, offset))
      return segment.declaration;
  }
  const generated = toGeneratedOffset(translation, offset);
  if (generated === undefined) return undefined;
  return declarationOf(snippet, nodeAround(file, { start: generated, end: generated }));
}

/** The generated offset of the first parameter that stands for the variable. */
export function firstParameterOf(
  { translation, file }: Snippet,
  declaration: Span,
): number | undefined {
  return translation.segments.find(segment => {
    if (segment.kind !== 'variable' || segment.declaration.start !== declaration.start)
      return false;
    const { parent } = nodeAround(file, { start: segment.generated, end: segment.generated + 1 });
    return ts.isParameter(parent) || ts.isBindingElement(parent);
  })?.generated;
}

/** The declaration and every use, in the source. */
export function occurrencesOf(snippet: Snippet, declaration: Span): Occurrence[] {
  const { translation, file, source } = snippet;
  const name = source.slice(declaration.start, declaration.end);
  const found: Occurrence[] = [
    declaration,
    ...translation.omitted.filter(use => use.declaration.start === declaration.start),
  ].map(({ start, end }) => ({ start, end }));

  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node) || node.text !== name) return;
    const copied = toCopiedSpan(translation, { start: node.getStart(), end: node.end });
    if (copied && declarationOf(snippet, node)?.start === declaration.start) {
      found.push({ ...copied, isShorthand: ts.isShorthandPropertyAssignment(node.parent) });
    }
  };
  visit(file);
  return found.sort((a, b) => a.start - b.start);
}
