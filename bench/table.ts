/** A Markdown table, ready to paste into the docs. All columns but the first align right. */
export function formatTable(header: readonly string[], rows: readonly string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...rows.map(row => row[column].length)),
  );
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => '-'.repeat(width - 1) + (i === 0 ? '-' : ':'));
  return [header, rule, ...rows].map(line).join('\n');
}

export function printTable(header: readonly string[], rows: readonly string[][]): void {
  console.log(`${formatTable(header, rows)}\n`);
}

export function formatMs(ms: number): string {
  return ms < 100 ? ms.toFixed(ms < 10 ? 2 : 1) : formatCount(Math.round(ms));
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
