import type { Edit } from '../../languages/service.ts';
import { monaco } from './monaco.ts';
import type { Span } from '../../program/source.ts';

export function toRange(model: monaco.editor.ITextModel, { start, end }: Span): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

export function toOffsets(model: monaco.editor.ITextModel, range: monaco.Range): Span {
  return {
    start: model.getOffsetAt(range.getStartPosition()),
    end: model.getOffsetAt(range.getEndPosition()),
  };
}

export function toTextEdit(model: monaco.editor.ITextModel, edit: Edit): monaco.languages.TextEdit {
  return { range: toRange(model, edit), text: edit.text };
}

/** With the version, Monaco refuses the edits if the text has changed since they were asked for. */
export function toWorkspaceEdit(
  model: monaco.editor.ITextModel,
  versionId: number,
  edits: Edit[],
): monaco.languages.WorkspaceEdit {
  return {
    edits: edits.map(edit => ({
      resource: model.uri,
      versionId,
      textEdit: toTextEdit(model, edit),
    })),
  };
}
