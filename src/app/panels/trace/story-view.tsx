import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { Board } from './board.tsx';
import type { Enumeration } from './enumerations.ts';
import { Journey } from './journey.tsx';
import { Player } from './player.tsx';
import { SentenceView } from './sentence-view.tsx';
import { journeyOf, tell } from './story/tell.ts';
import { useHighlight } from './use-highlight.ts';

const opening = ['The query is built, and nothing has been read yet.'];

interface StoryViewProps {
  enumeration: Enumeration;
  source: string;
}

/** One enumeration. It opens at its end, and stays there while more of it arrives. */
export function StoryView({ enumeration, source }: StoryViewProps): ReactNode {
  const story = useMemo(() => tell(enumeration, source), [enumeration, source]);
  const { columns, steps, failure } = story;
  const end = steps.length;
  const [chosen, setChosen] = useState<number>();
  const [followedId, setFollowedId] = useState<number>();
  const move = useCallback((to: number) => setChosen(to < end ? to : undefined), [end]);

  const position = Math.min(chosen ?? end, end);
  const step = steps[position - 1];
  const followed = columns.flatMap(({ cells }) => cells).find(({ id }) => id === followedId);
  const journey = useMemo(() => (followed ? journeyOf(story, followed) : []), [story, followed]);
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
      <Board
        story={story}
        source={source}
        position={position}
        followedId={followedId}
        journey={journey}
        onFollow={cell => setFollowedId(cell?.id === followedId ? undefined : cell?.id)}
      />
      {followed ? (
        <Journey story={story} cells={journey} onClose={() => setFollowedId(undefined)} />
      ) : (
        <p className="trace-tip">Click an element to follow it from the source to the result.</p>
      )}
    </>
  );
}
