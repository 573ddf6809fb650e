import { runSnippet, type SnippetOptions } from '../../../testing/run-snippet.ts';
import { listEntries } from '../enumerations.ts';
import type { Cell, Timeline } from '../timeline/timeline.ts';
import { buildTimeline } from '../timeline/build-timeline.ts';

/** Traces a snippet, and builds the timeline of the first enumeration of each entry. */
export async function traceSnippet(source: string, packs: SnippetOptions['packs'] = {}) {
  const run = await runSnippet(source, { trace: true, packs: { ...packs, trace: undefined } });
  const entries = listEntries(run.reports);
  const timelines = entries.flatMap(({ enumerations: [first] }) =>
    first ? buildTimeline(first, source) : [],
  );
  return { ...run, entries, timelines };
}

const marks = { passed: '', dropped: '✗', held: '⧗', unread: '?', failed: '!' };

const cellText = ({ value, status }: Cell) => value.label + marks[status];

/** Each column on a line, with a mark after every element that was not passed on. */
export const picture = ({ columns }: Timeline) =>
  columns.map(({ cells }) => cells.map(cellText).join(' '));

/** For each cell of a column, what it was made from: `stage:row`. */
export const origins = ({ columns }: Timeline, stage: number) =>
  columns[stage].cells.map(({ links }) =>
    links.map(({ from }) => `${from.stage}:${columns[from.stage].cells.indexOf(from)}`).join(' '),
  );
