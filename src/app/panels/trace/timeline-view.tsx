import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { StageGrid } from './stage-grid.tsx';
import type { Enumeration } from './enumerations.ts';
import { LineageView } from './lineage-view.tsx';
import { Player } from './player.tsx';
import { SentenceView } from './sentence-view.tsx';
import { buildTimeline } from './timeline/build-timeline.ts';
import { lineageOf } from './timeline/lineage.ts';
import { useHighlight } from './use-highlight.ts';

const opening = ['The query is built, and nothing has been read yet.'];

interface TimelineViewProps {
  enumeration: Enumeration;
  source: string;
}

/** One enumeration. It opens at its end, and stays there while more of it arrives. */
export function TimelineView({ enumeration, source }: TimelineViewProps): ReactNode {
  const timeline = useMemo(() => buildTimeline(enumeration, source), [enumeration, source]);
  const { columns, steps, failure } = timeline;
  const end = steps.length;
  const [chosen, setChosen] = useState<number>();
  const [followedId, setFollowedId] = useState<number>();
  const move = useCallback((to: number) => setChosen(to < end ? to : undefined), [end]);

  const position = Math.min(chosen ?? end, end);
  const step = steps[position - 1];
  const followed = columns.flatMap(({ cells }) => cells).find(({ id }) => id === followedId);
  const lineage = useMemo(
    () => (followed ? lineageOf(timeline, followed) : []),
    [timeline, followed],
  );
  const hasFailed = failure !== undefined && step?.text === failure.text;
  const stage = step?.stage ?? followed?.stage ?? (hasFailed ? failure.stage : undefined);
  useHighlight(stage === undefined ? undefined : columns[stage].stage, source);

  return (
    <>
      <Player position={position} end={end} onMove={move} />
      <p
        className="trace-narration"
        role="status"
        aria-label="What happens"
        data-failed={hasFailed || undefined}
      >
        <span>
          <SentenceView sentence={step?.text ?? opening} />
        </span>
      </p>
      <StageGrid
        timeline={timeline}
        source={source}
        position={position}
        followedId={followedId}
        lineage={lineage}
        onFollow={cell => setFollowedId(cell?.id === followedId ? undefined : cell?.id)}
      />
      {followed ? (
        <LineageView timeline={timeline} cells={lineage} onClose={() => setFollowedId(undefined)} />
      ) : (
        <p className="trace-tip">Click an element to follow it from the source to the result.</p>
      )}
    </>
  );
}
