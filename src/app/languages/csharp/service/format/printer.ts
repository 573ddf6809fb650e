import type { Group, Layout } from './layout.ts';
import { type Piece, startsLine } from './pieces.ts';
import type { Spaces } from './spaces.ts';

const indentSize = 4;
const lineWidth = 100;

/** An open bracket, or the whole text. */
interface Frame {
  /** That of the line with the bracket. */
  readonly indent: number;
  readonly isList: boolean;
  /** That of the line on which the current statement or element starts. */
  itemIndent: number;
}

const isOpening = ({ text }: Piece): boolean => text === '(' || text === '[' || text === '{';
const isClosing = ({ text }: Piece): boolean => text === ')' || text === ']' || text === '}';

/** Chooses the white space before each piece. The user's own line breaks are kept. */
export class Printer {
  readonly #source: string;
  readonly #pieces: readonly Piece[];
  readonly #layout: Layout;
  readonly #spaces: Spaces;
  readonly #breaks: Set<number>;
  readonly #placed = new Map<number, { indent: number; column: number }>();
  readonly #frames: Frame[] = [{ indent: -indentSize, isList: false, itemIndent: 0 }];
  #lastCode: Piece | undefined;
  #indent = 0;
  #column = 0;

  constructor(source: string, pieces: readonly Piece[], layout: Layout, spaces: Spaces) {
    this.#source = source;
    this.#pieces = pieces;
    this.#layout = layout;
    this.#spaces = spaces;
    this.#breaks = new Set(layout.breaks);
  }

  gaps(): string[] {
    return this.#pieces.map((piece, index) => {
      for (const group of this.#layout.groups.get(piece.start) ?? [])
        if (this.#mustBreak(group, index))
          for (const point of group.points) this.#breaks.add(point);
      const gap = this.#gapBefore(index);
      this.#advance(piece, gap);
      return gap;
    });
  }

  get #frame(): Frame {
    return this.#frames[this.#frames.length - 1];
  }

  #startsLine(piece: Piece): boolean {
    return startsLine(piece) || this.#breaks.has(piece.start);
  }

  #startsItem(piece: Piece): boolean {
    const last = this.#lastCode;
    const followsSeparator =
      !last || isOpening(last) || (this.#frame.isList && /^[,;]$/.test(last.text));
    return followsSeparator || this.#layout.items.has(piece.start);
  }

  #mustBreak({ end, points, isBraces }: Group, first: number): boolean {
    const pieces = this.#pieces;
    const isPoint = new Set(points);
    let column = this.#startsLine(pieces[first]) ? this.#indentOf(first) : this.#column;
    let isFirstLine = true;
    for (let index = first; pieces[index].start < end; index++) {
      const piece = pieces[index];
      if (index > first && this.#startsLine(piece)) {
        if (isBraces || isPoint.has(piece.start)) return true;
        isFirstLine = false;
      }
      const hasSpace =
        index > 0 && !this.#startsLine(piece) && this.#spaces.between(pieces[index - 1], piece);
      column += piece.end - piece.start + Number(hasSpace);
      if (isFirstLine && column > lineWidth) return true;
    }
    return false;
  }

  #indentOf(index: number): number {
    let next = index;
    while (!this.#pieces[next].isCode) next++;
    const piece = this.#pieces[next];
    const anchor = this.#layout.anchors.get(piece.start);
    const placed = anchor && this.#placed.get(anchor.position);
    if (anchor && placed)
      return (anchor.isColumn ? placed.column : placed.indent) + anchor.levels * indentSize;
    const { indent, itemIndent } = this.#frame;
    if (isClosing(piece) && next === index) return indent;
    const isInside = isClosing(piece) || piece.kind === 'endOfFile' || this.#startsItem(piece);
    return (isInside ? indent : itemIndent) + indentSize;
  }

  #gapBefore(index: number): string {
    const piece = this.#pieces[index];
    if (index === 0) return '';
    const last = this.#pieces[index - 1];
    const isVerbatim =
      [piece.kind, last.kind].includes('disabledText') || piece.kind === 'directive';
    if (isVerbatim) return piece.gap.replace(/\r\n?/g, '\n');
    if (piece.kind === 'endOfFile') return startsLine(piece) ? '\n' : '';
    if (!this.#startsLine(piece)) {
      // Comments at the ends of lines may have been lined up.
      if (piece.kind === 'lineComment' && piece.gap !== '') return piece.gap;
      return this.#spaces.between(last, piece) ? ' ' : '';
    }
    const hasBlankLine = /\n\s*\n/.test(piece.gap) && last.text !== '{' && piece.text !== '}';
    return (hasBlankLine ? '\n\n' : '\n') + ' '.repeat(this.#indentOf(index));
  }

  #advance(piece: Piece, gap: string): void {
    const lineStart = gap.lastIndexOf('\n') + 1;
    if (lineStart > 0) this.#indent = this.#column = gap.length - lineStart;
    else this.#column += gap.length;
    this.#placed.set(piece.start, { indent: this.#indent, column: this.#column });
    const text = this.#source.slice(piece.start, piece.end);
    const lastLine = text.lastIndexOf('\n') + 1;
    this.#column = (lastLine > 0 ? 0 : this.#column) + text.length - lastLine;
    if (!piece.isCode) return;

    if (this.#startsItem(piece)) this.#frame.itemIndent = this.#indent;
    if (isClosing(piece) && this.#frames.length > 1) this.#frames.pop();
    if (isOpening(piece)) {
      const isList = !this.#layout.blocks.has(piece.start);
      this.#frames.push({ indent: this.#indent, isList, itemIndent: this.#indent });
    }
    this.#lastCode = piece;
  }
}
