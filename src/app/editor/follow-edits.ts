import { diffArrays } from 'diff';
import type { Position } from './store.ts';

/** With more changed lines than this, comparing would slow typing. */
const maxChangedLines = 500;

/** Where a place in the old text now is, or undefined if its line is gone. */
type Follow = (position: Position) => Position | undefined;

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

const indentOf = (line: string): number => line.length - line.trimStart().length;

const wordsOf = (line: string): string[] => line.match(/[\p{L}\p{N}_$]+/gu) ?? [];

/** Of the candidates, the line that shares the most words with `line`, if any shares one. */
function mostAlike(line: string, candidates: number[], lines: string[]): number | undefined {
  const words = new Set(wordsOf(line));
  let best: { index?: number; shared: number } = { shared: 0 };
  for (const index of candidates) {
    const shared = new Set(wordsOf(lines[index]).filter(word => words.has(word))).size;
    if (shared > best.shared) best = { index, shared };
  }
  return best.index;
}

function compare(oldText: string, newText: string): Follow {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const trimmed = (lines: string[]): string[] => lines.map(line => line.trim());
  const changes = diffArrays(trimmed(before), trimmed(after), { maxEditLength: maxChangedLines });

  const kept = new Map<number, number>();
  const added: number[] = [];
  let [from, to] = [0, 0];
  for (const change of changes ?? []) {
    for (let step = 0; step < change.count; step++) {
      if (change.added) added.push(to++);
      else if (change.removed) from++;
      else kept.set(from++, to++);
    }
  }

  return ({ line, column }) => {
    const old = before[line - 1] ?? '';
    // A line that was edited or moved counts as removed, and as added again.
    const index = kept.get(line - 1) ?? mostAlike(old, added, after);
    if (index === undefined) return undefined;
    const shift = indentOf(after[index]) - indentOf(old);
    return { line: index + 1, column: Math.max(1, column + shift) };
  };
}

/** Every link of a run asks about the same two texts. */
let latest: { oldText: string; newText: string; follow: Follow } | undefined;

/** Where a place in an earlier text of the snippet now is, or undefined if its line is gone. */
export function followEdits(
  position: Position,
  oldText: string,
  newText: string,
): Position | undefined {
  if (oldText === newText) return position;
  if (latest?.oldText !== oldText || latest.newText !== newText)
    latest = { oldText, newText, follow: compare(oldText, newText) };
  return latest.follow(position);
}
