import type { Edit } from '../../../service.ts';
import { Outline } from '../../syntax/outline.ts';
import { parse } from '../../syntax/parse.ts';
import type { SyntaxTree } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { applyEdits, lineBreakOf } from '../edits.ts';
import { piecesOf } from './pieces.ts';
import { Printer } from './printer.ts';
import { layOut } from './rules.ts';
import { Spaces } from './spaces.ts';

/** Changes only the white space between tokens. Code with a syntax error is left as it is. */
export function format(source: string, span: Span): Edit[] {
  const syntax = parse(source);
  if (syntax.diagnostics.some(({ severity }) => severity !== 'warning')) return [];
  const outline = new Outline(syntax);
  const pieces = piecesOf(syntax);
  const gaps = new Printer(
    source,
    pieces,
    layOut(syntax, outline),
    new Spaces(syntax, outline),
  ).gaps();
  const lineBreak = lineBreakOf(source);
  const edits = pieces.flatMap(({ start: end, gap }, index) => {
    const [start, text] = [end - gap.length, gaps[index].replaceAll('\n', lineBreak)];
    return text !== gap && end >= span.start && start <= span.end ? [{ start, end, text }] : [];
  });
  // White space can matter: `a?[0]` is not `a ? [0]`, and `// File:` counts only in the first column.
  return shapeOf(parse(applyEdits(source, edits))) === shapeOf(syntax) ? edits : [];
}

function shapeOf(syntax: SyntaxTree): string {
  const tokens = syntax.tokens.map(({ start, end }) => syntax.text.slice(start, end));
  return [...tokens, ...new Outline(syntax).nodes.map(({ kind }) => kind)].join('\n');
}
