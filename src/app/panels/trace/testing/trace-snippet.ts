import { runSnippet, type SnippetOptions } from '../../../testing/run-snippet.ts';
import { listEntries } from '../enumerations.ts';
import type { Cell, Story } from '../story/story.ts';
import { tell } from '../story/tell.ts';

/** Traces a snippet, and tells the first enumeration of each entry. */
export async function traceSnippet(source: string, packs: SnippetOptions['packs'] = {}) {
  const run = await runSnippet(source, { trace: true, packs: { ...packs, trace: undefined } });
  const entries = listEntries(run.reports);
  const stories = entries.flatMap(({ enumerations: [first] }) =>
    first ? tell(first, source) : [],
  );
  return { ...run, entries, stories };
}

const marks = { passed: '', dropped: '✗', held: '⧗', unread: '?', failed: '!' };

const cellText = ({ value, fate }: Cell) => value.label + marks[fate];

/** Each column on a line, with a mark after every element that was not passed on. */
export const picture = ({ columns }: Story) =>
  columns.map(({ cells }) => cells.map(cellText).join(' '));

/** For each cell of a column, what it was made from: `stage:row`. */
export const origins = ({ columns }: Story, stage: number) =>
  columns[stage].cells.map(({ links }) =>
    links.map(({ from }) => `${from.stage}:${columns[from.stage].cells.indexOf(from)}`).join(' '),
  );
