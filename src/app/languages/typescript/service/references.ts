import type ts from 'typescript';
import {
  isVariableName,
  segmentAt,
  toCopiedSpan,
  toGeneratedOffset,
  type Span,
  type Translation,
} from '../query/index.ts';
import { snippetPath } from './layout.ts';
import { toSpan } from './nodes.ts';
import type { Snippet } from './project.ts';
import { occurrencesOf, rangeVariableAt } from './range-variables.ts';
import type { Edit, Renaming } from '../../service.ts';

const renamePreferences: ts.UserPreferences = { providePrefixAndSuffixTextForRename: true };

/** The places in the snippet among these; the typings cannot be opened. */
function toWrittenSpans(translation: Translation, places: readonly ts.DocumentSpan[] = []): Span[] {
  return places.flatMap(({ fileName, textSpan }) => {
    if (fileName !== snippetPath) return [];
    const segment = segmentAt(translation, textSpan.start);
    if (segment.kind === 'memberName')
      return [{ start: segment.name.start, end: segment.name.end }];
    return toCopiedSpan(translation, toSpan(textSpan)) ?? [];
  });
}

export function findDefinitions(snippet: Snippet, offset: number): Span[] {
  const { service, translation } = snippet;
  const variable = rangeVariableAt(snippet, offset);
  if (variable) return [{ start: variable.start, end: variable.end }];
  const generated = toGeneratedOffset(translation, offset);
  if (generated === undefined) return [];
  return toWrittenSpans(translation, service.getDefinitionAtPosition(snippetPath, generated));
}

export function findReferences(snippet: Snippet, offset: number): Span[] {
  const { service, translation } = snippet;
  const variable = rangeVariableAt(snippet, offset);
  if (variable) return occurrencesOf(snippet, variable);
  const generated = toGeneratedOffset(translation, offset);
  if (generated === undefined) return [];
  const highlights = service.getDocumentHighlights(snippetPath, generated, [snippetPath]) ?? [];
  const places = highlights.flatMap(({ fileName, highlightSpans }) =>
    highlightSpans.map(({ textSpan }) => ({ fileName, textSpan })),
  );
  return toWrittenSpans(translation, places);
}

export function rename(snippet: Snippet, offset: number, name: string): Renaming {
  const { service, translation, source } = snippet;
  // Part of a broken query is left out of its translation, and would keep the old name.
  if (translation.errors.length > 0) return { refusal: 'Mend the errors in the queries first.' };

  const variable = rangeVariableAt(snippet, offset);
  if (variable) {
    if (!isVariableName(name)) return { refusal: `“${name}” cannot name a range variable.` };
    const edits = occurrencesOf(snippet, variable).map(({ start, end, isShorthand }) => ({
      start,
      end,
      text: isShorthand ? `${source.slice(start, end)}: ${name}` : name,
    }));
    return { edits };
  }

  const generated = toGeneratedOffset(translation, offset);
  if (
    generated === undefined ||
    !service.getRenameInfo(snippetPath, generated, renamePreferences).canRename
  ) {
    return { refusal: 'Only a name that this snippet declares can be renamed.' };
  }
  const places =
    service.findRenameLocations(snippetPath, generated, false, false, renamePreferences) ?? [];
  const edits: Edit[] = [];
  for (const place of places) {
    const found = place.fileName === snippetPath ? renameAt(translation, place, name) : undefined;
    if (!found) return { refusal: 'Only a name that this snippet declares can be renamed.' };
    edits.push(...found);
  }
  // If both the property and the member of `{ s.age }` are renamed, it still names itself.
  const isPaired = (edit: Edit): boolean =>
    edit.start === edit.end &&
    edits.some(other => other !== edit && other.start === edit.start && other.end === edit.end);
  return {
    edits: edits.filter(edit => !isPaired(edit)).sort((a, b) => a.start - b.start || a.end - b.end),
  };
}

/** `{ s.age }` names two things at once, so renaming either of them spells the member out. */
function renameAt(
  translation: Translation,
  place: ts.RenameLocation,
  name: string,
): Edit[] | undefined {
  const insertion = (start: number, text: string): Edit => ({
    start,
    end: start,
    text: `${text}: `,
  });
  const segment = segmentAt(translation, place.textSpan.start);
  if (segment.kind === 'memberName') return [insertion(segment.start, name)];

  const copied = toCopiedSpan(translation, toSpan(place.textSpan));
  if (!copied) return undefined;
  const edit = { ...copied, text: `${place.prefixText ?? ''}${name}${place.suffixText ?? ''}` };
  for (const member of translation.segments) {
    if (member.kind === 'memberName' && member.name.start === copied.start) {
      return [insertion(member.start, member.name.text), edit];
    }
  }
  return [edit];
}
