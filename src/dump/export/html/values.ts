import { captionsOf, nameOf } from '../../chart/text.ts';
import {
  hasKind,
  isScalar,
  type ChartNode,
  type CollectionNode,
  type ErrorNode,
  type ObjectNode,
  type ValueNode,
} from '../../snapshot/nodes.ts';
import { formatDate } from '../../table/dates.ts';
import { sizeLabel, typeLabel } from '../../table/heading.ts';
import { fullName, tableOf } from '../../table/layout.ts';
import { isSimple, preview } from '../../table/preview.ts';
import { chosenSorts, orderOnScreen } from '../../table/row-order.ts';
import { numericColumns, summaryRows } from '../../table/statistics.ts';
import { rowsOf } from '../../table/tabular.ts';
import { formatCount, needsQuotes } from '../../table/text.ts';
import { indented } from '../../table/xml.ts';
import { escape, lines, note, span } from './markup.ts';

/** Gives a chart as SVG. That takes a DOM, so the caller supplies it. */
export type DrawChart = (node: ChartNode) => string;

/** A value as HTML that needs no script and that Word can lay out: tables within tables. */
export function valueHtml(node: ValueNode, draw?: DrawChart): string {
  if (typeof node === 'string') {
    return needsQuotes(node) ? span('string', JSON.stringify(node)) : lines(node);
  }
  if (node === null) return span('nothing', 'null');
  if (isScalar(node)) return String(node);
  switch (node.kind) {
    case 'undefined':
      return span('nothing', node.text);
    case 'number':
    case 'bigint':
    case 'symbol':
    case 'function':
    case 'regexp':
    case 'formatted':
      return escape(node.text);
    case 'longText':
      return `${lines(node.start)}${span('note', `… cut, of ${formatCount(node.length)} characters`)}`;
    case 'date':
      return formatDate(node.time);
    case 'object':
      return objectHtml(node, draw);
    case 'collection':
      return collectionHtml(node, draw);
    case 'error':
      return errorHtml(node, draw);
    case 'thrown':
      return valueHtml(node.error, draw);
    case 'promise':
      return `${span('note', `Promise ${node.state}`)} ${node.state === 'pending' ? '' : valueHtml(node.value, draw)}`;
    case 'cycle':
      return span('nothing', `circular ${node.type}`);
    case 'unread':
      return span('nothing', `${node.type}, not read`);
    case 'bench':
      return collectionHtml(rowsOf(node), draw);
    case 'xml': {
      const tokens = Array.from(
        indented(node.parts),
        t => `<span class="${t.style}">${escape(t.text)}</span>`,
      );
      return `<pre>${tokens.join('')}</pre>${node.cut ? note('Cut at a limit of the dump.') : ''}`;
    }
    case 'chart':
      return chartHtml(node, draw);
  }
}

/** A short list of plain values reads better as a line than as a table in a cell. */
function cellHtml(node: ValueNode | undefined, draw?: DrawChart): string {
  if (node === undefined) return '';
  const isList =
    hasKind(node, 'collection') && node.items.every(isSimple) && !chosenSorts.has(node);
  const line = isList ? preview({ ...node, type: 'Array', key: undefined }) : undefined;
  return line?.isWhole ? escape(line.tokens.map(t => t.text).join('')) : valueHtml(node, draw);
}

function table(heading: string, width: number, head: string, body: string[]): string {
  const top = `<tr><td class="heading" colspan="${width}">${heading}</td></tr>`;
  return `<table border="1" cellspacing="0"><thead>${top}${head}</thead><tbody>\n${body.join('\n')}</tbody></table>`;
}

function objectHtml(node: ObjectNode, draw?: DrawChart): string {
  const { type = 'Object', keys, values, cut } = node;
  const rows = orderOnScreen(node).map(
    i => `<tr><th scope="row">${lines(keys[i])}</th><td>${cellHtml(values[i], draw)}</td></tr>`,
  );
  return table(`<b>${escape(type)}</b>${cut ? ` cut at the ${cut} limit` : ''}`, 2, '', rows);
}

function collectionHtml(node: CollectionNode, draw?: DrawChart): string {
  const { columns, rowCount, spanningValueAt } = tableOf(node);
  const numeric = numericColumns(node);
  const align = (index: number): string => (numeric[index] ? ' class="number"' : '');
  const names = columns.map((c, i) => `<th scope="col"${align(i)}>${lines(fullName(c))}</th>`);
  const rows = orderOnScreen(node).map(row => {
    const spanningValue = spanningValueAt(row);
    if (spanningValue !== undefined)
      return `<tr><td colspan="${columns.length}">${cellHtml(spanningValue, draw)}</td></tr>`;
    return `<tr>${columns.map((c, i) => `<td${align(i)}>${cellHtml(c.cellAt(row), draw)}</td>`).join('')}</tr>`;
  });
  for (const { label, figures } of summaryRows(numeric)) {
    const cells = figures.map(
      (figure, i) => `<th${align(i)}>${[i === 0 && label, figure].filter(Boolean).join(' ')}</th>`,
    );
    rows.push(`<tr>${cells.join('')}</tr>`);
  }
  const key = node.key === undefined ? '' : `, key ${cellHtml(node.key, draw)}`;
  const heading = `<b>${escape(typeLabel(node))}</b> ${sizeLabel(node)}${key}`;
  const failure = node.end?.kind === 'failed' ? valueHtml(node.end.error, draw) : '';
  return (
    table(heading, columns.length, rowCount ? `<tr>${names.join('')}</tr>` : '', rows) + failure
  );
}

function errorHtml(node: ErrorNode, draw?: DrawChart): string {
  const { name, message, hint, frames, details, cause, errors } = node;
  const place = frames.length > 0 ? ` (line ${frames[0].line})` : '';
  const parts = [details, cause, errors].flatMap(part =>
    part === undefined ? [] : valueHtml(part, draw),
  );
  return `<p class="error"><b>${escape(name)}</b>: ${lines(message)}${place}</p>${hint ? note(hint) : ''}${parts.join('')}`;
}

/** Word cannot show SVG, and skips what these comments enclose. It still gets the points. */
function chartHtml(node: ChartNode, draw?: DrawChart): string {
  const legend = node.series.map(
    (name, index) => `<span style="color:var(--series-${index + 1})">■</span> ${escape(name)}`,
  );
  const name = escape(nameOf(node));
  const figure =
    draw && node.points.some(({ y }) => y !== null)
      ? `<!--[if !mso]><!--><p>${legend.join(' &nbsp; ')}</p><div role="img" aria-label="${name}">${draw(node)}</div><!--<![endif]-->`
      : '';
  const points = `<details><summary>Points</summary>${collectionHtml(rowsOf(node))}</details>`;
  return `<p><b>${name}</b></p>${figure}${captionsOf(node).map(note).join('')}${points}`;
}
