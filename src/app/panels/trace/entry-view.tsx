import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { IconButton } from '../../ui/controls.tsx';
import { StageGrid } from './stage-grid.tsx';
import type { Entry, Repeat } from './enumerations.ts';
import { TimelineView } from './timeline-view.tsx';
import { buildTimeline } from './timeline/build-timeline.ts';
import { useHighlight } from './use-highlight.ts';
import { formatCount, stageName, times } from './wording.ts';

interface EntryViewProps {
  entry: Entry;
  source: string;
}

function NeverEnumerated({ entry: { stages, terms }, source }: EntryViewProps): ReactNode {
  const timeline = useMemo(
    () =>
      buildTimeline(
        { stages, terms, events: [], counts: stages.map(() => 0), isOver: true },
        source,
      ),
    [stages, terms, source],
  );
  useHighlight(stages.at(-1), source);
  return (
    <>
      <p className="callout trace-note" data-tone="warning">
        This query was built but never enumerated, so none of it ran. A query waits until something
        reads it: <code>{terms.dump}</code>, <code>{terms.toList}</code> or a{' '}
        <code>{terms.loop}</code> loop.
      </p>
      <StageGrid
        timeline={timeline}
        source={source}
        position={0}
        lineage={[]}
        onFollow={() => {}}
      />
    </>
  );
}

function RepeatNote({ entry, source, repeat }: EntryViewProps & { repeat: Repeat }): ReactNode {
  return (
    <p className="callout trace-note" data-tone="warning">
      The query up to <code>{stageName(entry.stages[repeat.stage], source)}</code> was enumerated{' '}
      {times(repeat.total)}, and started over each time. To run it once, keep its elements with{' '}
      <code>{entry.terms.toList}</code>.
    </p>
  );
}

export function EntryView({ entry, source }: EntryViewProps): ReactNode {
  const [index, setIndex] = useState(0);
  const { enumerations, total, repeat } = entry;
  const kept = enumerations.length;
  if (kept === 0) return <NeverEnumerated entry={entry} source={source} />;
  const turn = (by: number): void => setIndex((index + by + kept) % kept);
  return (
    <>
      {repeat && <RepeatNote entry={entry} source={source} repeat={repeat} />}
      {total > 1 && (
        <div className="trace-pager">
          <IconButton label="Previous enumeration" icon={ChevronLeft} onPress={() => turn(-1)} />
          <IconButton label="Next enumeration" icon={ChevronRight} onPress={() => turn(1)} />
          <span role="status">
            Enumeration {index + 1} of {formatCount(total)}
            {kept < total && `; the first ${kept} are kept`}
          </span>
        </div>
      )}
      <TimelineView key={index} enumeration={enumerations[index]} source={source} />
    </>
  );
}
