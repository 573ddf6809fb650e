import { hasKind, type Snapshot } from '../../snapshot/nodes.ts';
import { omissionsOf } from '../omissions.ts';
import { escape, lines, note } from './markup.ts';
import { style } from './style.ts';
import { valueHtml, type DrawChart } from './values.ts';

/** A dump, a line of the console, an error or a notice. */
export interface PageEntry {
  readonly title?: string;
  readonly parts: readonly (string | Snapshot)[];
  /** Set for text that is laid out with spaces. */
  readonly isConsole?: boolean;
}

export interface Page {
  readonly title: string;
  readonly code: string;
  readonly entries: readonly PageEntry[];
}

function notesOf({ root, limits }: Snapshot): readonly string[] {
  // A chart's notes are drawn under it already.
  return hasKind(root, 'chart') ? [] : omissionsOf(root, limits).notes;
}

/** Whether any value on the page is not all there. */
export function isPartial({ entries }: Page): boolean {
  return entries.some(({ parts }) =>
    parts.some(part => typeof part !== 'string' && notesOf(part).length > 0),
  );
}

function entryHtml({ title, parts, isConsole }: PageEntry, draw?: DrawChart): string {
  // HTML drops a line break that follows the tag.
  if (isConsole) return `<pre>\n${escape(parts.join(''))}</pre>`;
  const content = parts.map(part =>
    typeof part === 'string'
      ? lines(part)
      : valueHtml(part.root, draw) + notesOf(part).map(note).join(''),
  );
  const isLine = parts.every(part => typeof part === 'string');
  return `${title ? `<h2>${lines(title)}</h2>\n` : ''}<div class="${isLine ? 'output' : 'block'}">${content.join(' ')}</div>`;
}

/** One file that runs no script and loads nothing. */
export function toHtml(page: Page, draw?: DrawChart): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta http-equiv="Content-Type" content="text/html; charset=utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(page.title)}</title>
<style>${style}</style>
</head>
<body>
<h1>${escape(page.title)}</h1>
${page.entries.map(entry => entryHtml(entry, draw)).join('\n')}
<h2>The snippet</h2>
<pre>${escape(page.code)}</pre>
</body>
</html>
`;
}
