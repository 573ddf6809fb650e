import {
  type Exportable,
  type FileFormat,
  isExportable,
  type TextFormat,
  toFile,
  toText,
} from '../../../../dump/export/formats.ts';
import { omissionsOf } from '../../../../dump/export/omissions.ts';
import { findCounterpart } from '../../../../dump/export/second-reading.ts';
import type { DumpLimits } from '../../../../dump/snapshot/index.ts';
import type { DumpOutput } from '../../../sandbox/messages.ts';
import { download, fileName } from '../../../ui/download.ts';
import type { ExportTask } from './attempt.ts';
import { readRest } from './read-rest.ts';
import { copyText } from '../../../ui/clipboard.ts';

export interface ExportRequest {
  readonly node: Exportable;
  /** The limits that `node` was dumped with. */
  readonly limits: DumpLimits;
  /** Set if the rest of the value is to be read first, by making this dump again. */
  readonly rest?: { readonly dump: DumpOutput; readonly limits: DumpLimits };
}

interface Contents {
  readonly node: Exportable;
  /** What it still lacks. */
  readonly notes: readonly string[];
  readonly warning?: string;
}

async function contentsOf(request: ExportRequest, task: ExportTask): Promise<Contents> {
  const { node, limits, rest } = request;
  if (!rest) return { node, notes: omissionsOf(node, limits).notes };

  const { readings, warning } = await readRest(new Map([[rest.dump, rest.limits]]), task);
  const dump = readings.get(rest.dump);
  const whole = dump && findCounterpart(node, dump.shown.root, dump.fuller.root);
  if (whole === undefined || !isExportable(whole)) {
    throw new Error(
      'The snippet did not give this value when it ran again. Choose "Only what is shown" in the menu.',
    );
  }
  return { node: whole, notes: omissionsOf(whole, rest.limits).notes, warning };
}

/** Gives what the user should know about the file, if anything. */
export async function saveValue(
  request: ExportRequest,
  format: FileFormat,
  title: string,
  task: ExportTask,
): Promise<string | undefined> {
  const { node, notes, warning } = await contentsOf(request, task);
  const file = await toFile(node, format, title, { notes, control: task });
  // The name is the one place where every format can say that it is partial.
  const name = fileName(file.notes.length > 0 ? `${title.slice(0, 80)} (partial)` : title, format);
  download(name, file.content);
  const remarks = warning ? [...file.notes, warning] : file.notes;
  return remarks.length > 0 ? `Saved ${name}. ${remarks.join(' ')}` : undefined;
}

export async function copyValue(
  request: ExportRequest,
  format: TextFormat,
  task: ExportTask,
): Promise<string> {
  const contents = contentsOf(request, task);
  const text = contents.then(({ node, notes }) => toText(node, format, { notes, control: task }));
  try {
    await writeToClipboard(text);
  } catch (cause) {
    // If there is no text, that is the failure to report.
    await text;
    throw new Error('The browser refused the clipboard. Save a file instead.', { cause });
  }
  const { notes, warning } = await contents;
  return ['Copied.', ...notes, ...(warning ? [warning] : [])].join(' ');
}

/** Browsers allow a write only right after a click, so it starts before the text is ready. */
async function writeToClipboard(text: Promise<string>): Promise<void> {
  if (typeof ClipboardItem === 'undefined') {
    if (await copyText(await text)) return;
    throw new Error('The browser would not copy it.');
  }
  const blob = text.then(content => new Blob([content], { type: 'text/plain' }));
  await Promise.all([navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]), blob]);
}
