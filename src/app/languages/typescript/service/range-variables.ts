// One range variable becomes a parameter of many lambdas, and TypeScript sees as many variables.
// They are known to be one by the declaration in the source that each was generated from.
import ts from 'typescript';
import { toCopiedSpan, toGeneratedOffset, type Span } from '../query/index.ts';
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
  const start = parameter.getStart();
  return translation.parameters.find(({ generated }) => generated === start)?.declaration;
}

/** The declaration of the range variable at a cursor, if there is one. */
export function rangeVariableAt(snippet: Snippet, offset: number): Span | undefined {
  const { translation, file } = snippet;
  const known =
    translation.omitted.find(use => touches(use, offset)) ??
    translation.parameters.find(({ declaration }) => touches(declaration, offset));
  if (known) return known.declaration;
  const generated = toGeneratedOffset(translation, offset);
  if (generated === undefined) return undefined;
  return declarationOf(snippet, nodeAround(file, { start: generated, end: generated }));
}

/** The generated offset of the first parameter that stands for the variable. */
export function firstParameterOf({ translation }: Snippet, declaration: Span): number | undefined {
  return translation.parameters.find(parameter => parameter.declaration === declaration)?.generated;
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
