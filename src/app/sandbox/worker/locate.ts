import { type EncodedSourceMap, TraceMap } from '@jridgewell/trace-mapping';
import type { SourcePosition } from '../../../dump/snapshot/index.ts';
import { positionOf } from '../../program/error-position.ts';
import { nearestOriginal } from '../../program/nearest-original.ts';

export type Locate = (error: unknown) => SourcePosition[];

export const moduleName = 'linq-lab-snippet.js';

/** Gives the snippet's module a name by which its stack frames can be told from ours. */
export const nameModule = (code: string): string => `${code}\n//# sourceURL=${moduleName}`;

const snippetFrame = /linq-lab-snippet\.js:(\d+):(\d+)/g;

/** Finds the frames of an error's stack that lie in the snippet, innermost first. */
export function createLocator(encoded: EncodedSourceMap): Locate {
  const map = new TraceMap(encoded);

  const toSource = (line: number, column: number): SourcePosition[] => {
    const found = nearestOriginal(map, line, column);
    return found ? [{ line: found.line, column: found.column + 1 }] : [];
  };

  return error => {
    const stack = error instanceof Error ? String(error.stack) : '';
    const frames = Array.from(stack.matchAll(snippetFrame)).flatMap(([, line, column]) =>
      toSource(Number(line), Number(column) - 1),
    );
    const position = positionOf(error);
    return position ? [position, ...frames.filter(({ line }) => line !== position.line)] : frames;
  };
}
