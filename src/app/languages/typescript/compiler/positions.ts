import { GenMapping, maybeAddSegment, toEncodedMap } from '@jridgewell/gen-mapping';
import { type EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import type MagicString from 'magic-string';
import type { SourcePosition } from '../../../../dump/snapshot/index.ts';
import { nearestOriginal } from '../../../program/nearest-original.ts';
import { toSourceOffset, type Translation } from '../query/index.ts';

const editorLineBreak = /\r\n?|\n/g;
const languageLineBreak = /\r\n?|[\n\u2028\u2029]/g;

function lineStarts(text: string, lineBreak: RegExp): number[] {
  return [0, ...Array.from(text.matchAll(lineBreak), match => match.index + match[0].length)];
}

function positionAt(starts: number[], offset: number): SourcePosition {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

/** Leads from the translated text, which esbuild reads, back to the snippet. */
export class TranslatedOrigins {
  readonly #translation: Translation;
  readonly #sourceStarts: number[];
  readonly #translatedStarts: number[];

  constructor(source: string, translation: Translation) {
    this.#translation = translation;
    this.#sourceStarts = lineStarts(source, editorLineBreak);
    this.#translatedStarts = lineStarts(translation.code, languageLineBreak);
  }

  ofSource(offset: number): SourcePosition {
    return positionAt(this.#sourceStarts, offset);
  }

  ofTranslated(offset: number): SourcePosition {
    return this.ofSource(toSourceOffset(this.#translation, offset));
  }

  /** Lines count from 1 and columns from 0, as in esbuild and in source maps. */
  translatedOffsetAt(line: number, column: number): number {
    return this.#translatedStarts[line - 1] + column;
  }
}

/** Leads from offsets in esbuild's JavaScript back to the snippet. */
export class Origins {
  readonly #translated: TranslatedOrigins;
  readonly #starts: number[];
  readonly #map: TraceMap;

  constructor(translated: TranslatedOrigins, output: { code: string; map: string }) {
    this.#translated = translated;
    this.#starts = lineStarts(output.code, languageLineBreak);
    this.#map = new TraceMap(output.map);
  }

  /** Where the token at `offset` starts in the translated text. */
  translatedOffset(offset: number): number | undefined {
    const { line, column } = positionAt(this.#starts, offset);
    const found = nearestOriginal(this.#map, line, column - 1);
    return found && this.#translated.translatedOffsetAt(found.line, found.column);
  }

  position(offset: number): SourcePosition | undefined {
    const translated = this.translatedOffset(offset);
    return translated === undefined ? undefined : this.#translated.ofTranslated(translated);
  }

  /** One map from the edited JavaScript all the way back to the snippet. */
  compose(edited: MagicString): EncodedSourceMap {
    const composed = new GenMapping();
    const starts = lineStarts(edited.original, /\n/g);
    edited.generateDecodedMap({ hires: 'boundary' }).mappings.forEach((segments, line) => {
      for (const [column, , fromLine = 0, fromColumn = 0] of segments) {
        const origin = this.position(starts[fromLine] + fromColumn);
        if (!origin) continue;
        maybeAddSegment(composed, line, column, 'snippet.ts', origin.line - 1, origin.column - 1);
      }
    });
    return toEncodedMap(composed) as EncodedSourceMap;
  }
}
