import { useEffect } from 'react';
import { highlightRange } from '../../editor/store.ts';
import type { Stage } from '../../sandbox/packs/trace/report.ts';
import { useWorkspace } from '../../workspace/store.ts';

/** Marks a stage in the editor, for as long as the editor holds the text that was traced. */
export function useHighlight(stage: Stage | undefined, source: string): void {
  const isCurrent = useWorkspace(state => state.document.code === source);
  const start = stage?.places[0].start;
  // The parts of a stage may stand in different statements; then only the first is marked.
  const end = stage?.places.reduce(
    (reached, place) =>
      place.start >= reached && /^[\s.,]*$/.test(source.slice(reached, place.start))
        ? place.end
        : reached,
    stage.places[0].end,
  );
  useEffect(() => {
    if (!isCurrent || start === undefined || end === undefined) return;
    highlightRange({ start, end });
    return () => highlightRange(undefined);
  }, [isCurrent, start, end]);
}
