import { isPartial, type Page, type PageEntry, toHtml } from '../../../../dump/export/html/page.ts';
import type { Snapshot } from '../../../../dump/snapshot/index.ts';
import { type RunState, useRun } from '../../../run/store.ts';
import type { Captured, Output } from '../../../sandbox/messages.ts';
import { download, fileName } from '../../../ui/download.ts';
import { useWorkspace } from '../../../workspace/store.ts';

const chartWidth = 680;

function entryOf(output: Output, read: (value: Captured) => Snapshot): PageEntry {
  switch (output.kind) {
    case 'dump':
      return { title: output.title, parts: [read(output.value)] };
    case 'console':
      return { parts: output.parts.map(part => (typeof part === 'string' ? part : read(part))) };
    case 'error': {
      const title = output.origin === 'rejected' ? 'Unhandled promise rejection' : 'Uncaught';
      return { title, parts: [read(output.value)] };
    }
    case 'notice':
      return { parts: [output.text] };
  }
}

function endingOf({ outcome }: RunState): string | undefined {
  if (!outcome) return 'The run had not finished when this was saved.';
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

/** Saves the outputs as they stand. Gives what the user should know about the file. */
export async function saveRun(): Promise<string | undefined> {
  const run = useRun.getState();
  const read = ({ id, snapshot }: Captured): Snapshot => run.values.get(id).read(snapshot);
  const entries = run.outputs.map(output => entryOf(output, read));
  const ending = endingOf(run);
  if (ending) entries.push({ parts: [ending] });
  const page: Page = { title: useWorkspace.getState().document.title, code: run.source, entries };

  const name = fileName(page.title, 'html');
  download(name, new Blob([await render(page)], { type: 'text/html;charset=utf-8' }));
  const cut =
    isPartial(page) && 'Some values are cut. The file says where, and how to get the rest.';
  return ending || cut ? [`Saved ${name}.`, ending, cut].filter(Boolean).join(' ') : undefined;
}
