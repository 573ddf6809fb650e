import { isPartial, type Page, type PageEntry, toHtml } from '../../../../dump/export/html/page.ts';
import { omissionsOf } from '../../../../dump/export/omissions.ts';
import type { DumpLimits, Snapshot } from '../../../../dump/snapshot/index.ts';
import { latestRunOptions } from '../../../run/commands.ts';
import { notesOf, type RunState, useRun } from '../../../run/store.ts';
import type { Captured, DumpOutput, Output } from '../../../sandbox/messages.ts';
import { download, fileName } from '../../../ui/download.ts';
import { useWorkspace } from '../../../workspace/store.ts';
import { errorTitle } from '../error-title.ts';
import type { ExportTask } from './attempt.ts';
import { readRest } from './read-rest.ts';

const chartWidth = 680;
/** Browsers and Word can hardly open a longer table. */
const maxRows = 100_000;

type Read = (value: Captured) => Snapshot;

function entryOf(output: Output, read: Read): PageEntry {
  switch (output.kind) {
    case 'dump':
      return { title: output.title, parts: [read(output.value)] };
    case 'console':
      return { parts: output.parts.map(part => (typeof part === 'string' ? part : read(part))) };
    case 'text':
      return { parts: [output.parts.map(({ text }) => text).join('')], isConsole: true };
    case 'error':
      return { title: errorTitle(output), parts: [read(output.value)] };
    case 'notice':
      return { parts: [output.text] };
  }
}

function endingOf({ outcome }: RunState): string | undefined {
  if (!outcome || outcome.kind === 'waiting')
    return 'The run had not finished when this was saved.';
  const wasCutShort = outcome.kind === 'stopped' || outcome.kind === 'crashed';
  return wasCutShort ? 'The run was stopped before it finished.' : undefined;
}

/** Loads the chart library only if the page turns out to ask for a drawing. */
async function render(page: Page): Promise<string> {
  let hasCharts = false;
  const html = toHtml(page, () => {
    hasCharts = true;
    return '';
  });
  if (!hasCharts) return html;
  const { drawChart } = await import('../../../../dump/chart/draw.ts');
  return toHtml(page, node => drawChart(node, chartWidth).outerHTML);
}

/** The dumps that met a limit, with the limits to make them again with. */
function cutDumps(outputs: readonly Output[], read: Read): Map<DumpOutput, DumpLimits> {
  const cut = new Map<DumpOutput, DumpLimits>();
  for (const dump of outputs.filter(output => output.kind === 'dump')) {
    const { root, limits } = read(dump.value);
    const { higherLimits: higher = limits } = omissionsOf(root, limits);
    const rows = Math.max(limits.rows, Math.min(higher.rows, maxRows));
    if (rows > limits.rows || higher.depth > limits.depth) cut.set(dump, { ...higher, rows });
  }
  return cut;
}

/** Saves the outputs as one page. Gives what the user should know about the file, if anything. */
export async function saveRun(task: ExportTask, readsRest: boolean): Promise<string | undefined> {
  const run = useRun.getState();
  const { title } = useWorkspace.getState().document;
  const ending = endingOf(run);
  const readShown: Read = ({ id, snapshot }) => run.values.get(id).read(snapshot);

  // No menu has warned of a second run here, so one that could repeat a request is not made.
  const mayRunAgain = readsRest && !ending && !latestRunOptions()?.allowNetwork;
  const cut = cutDumps(mayRunAgain ? run.outputs : [], readShown);
  const secondRun = cut.size > 0 ? await readRest(cut, task) : undefined;
  const entries = run.outputs.map(output => {
    const fuller = output.kind === 'dump' && secondRun?.readings.get(output)?.fuller;
    return entryOf(output, fuller ? () => fuller : readShown);
  });
  entries.push(...notesOf(run.reports).map(text => ({ parts: [text] })));
  if (ending) entries.push({ parts: [ending] });
  const page: Page = { title, code: run.source, entries };

  const html = await render(page);
  task.signal.throwIfAborted();
  const name = fileName(title, 'html');
  download(name, new Blob([html], { type: 'text/html;charset=utf-8' }));
  const remarks = [
    ending,
    isPartial(page) && 'Some values are cut. The file says where, and how to get the rest.',
    secondRun?.warning,
  ].filter(Boolean);
  return remarks.length > 0 ? `Saved ${name}. ${remarks.join(' ')}` : undefined;
}
