import type { TextRange } from '../store.ts';
import { monaco } from './monaco.ts';

export function toRange(model: monaco.editor.ITextModel, { start, end }: TextRange): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function toOffsets(model: monaco.editor.ITextModel, range: monaco.Range): TextRange {
  return {
    start: model.getOffsetAt(range.getStartPosition()),
    end: model.getOffsetAt(range.getEndPosition()),
  };
}
