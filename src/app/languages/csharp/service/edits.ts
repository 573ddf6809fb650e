import type { Edit } from '../../service.ts';

export const insertion = (position: number, text: string): Edit => ({
  start: position,
  end: position,
  text,
});

export const lineBreakOf = (source: string): string => (source.includes('\r\n') ? '\r\n' : '\n');

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let [result, position] = ['', 0];
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}
