import { GenMapping, maybeAddSegment, toEncodedMap } from '@jridgewell/gen-mapping';
import {
  type EncodedSourceMap,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  TraceMap,
} from '@jridgewell/trace-mapping';
import type MagicString from 'magic-string';
import type { SourcePosition } from '../../dump/snapshot/index.ts';
import { toSourceOffset, type Translation } from './query/index.ts';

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

/** Leads from each stage of compiling back to the snippet as the user wrote it. */
export interface Origins {
  ofSource(offset: number): SourcePosition;
  /** For a place in the translated text: lines count from 1, columns from 0. */
  ofTranslated(line: number, column: number): SourcePosition;
}

export function traceOrigins(source: string, translation: Translation): Origins {
  const sourceStarts = lineStarts(source, editorLineBreak);
  const translatedStarts = lineStarts(translation.code, languageLineBreak);
  return {
    ofSource: offset => positionAt(sourceStarts, offset),
    ofTranslated: (line, column) =>
      positionAt(sourceStarts, toSourceOffset(translation, translatedStarts[line - 1] + column)),
  };
}

/** For a place in esbuild's output: lines count from 1, columns from 0. */
export type JavaScriptOrigin = (line: number, column: number) => SourcePosition | undefined;

export function traceJavaScript(esbuildMap: string, origins: Origins): JavaScriptOrigin {
  const map = new TraceMap(esbuildMap);
  return (line, column) => {
    let found = originalPositionFor(map, { line, column });
    if (found.line === null) {
      found = originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND });
    }
    return found.line === null ? undefined : origins.ofTranslated(found.line, found.column);
  };
}

/** One map from the edited JavaScript all the way back to the snippet. */
export function composeMap(edits: MagicString, originOf: JavaScriptOrigin): EncodedSourceMap {
  const composed = new GenMapping();
  edits.generateDecodedMap({ hires: 'boundary' }).mappings.forEach((segments, line) => {
    for (const [column, , fromLine = 0, fromColumn = 0] of segments) {
      const origin = originOf(fromLine + 1, fromColumn);
      if (!origin) continue;
      maybeAddSegment(composed, line, column, 'snippet.ts', origin.line - 1, origin.column - 1);
    }
  });
  return toEncodedMap(composed) as EncodedSourceMap;
}
