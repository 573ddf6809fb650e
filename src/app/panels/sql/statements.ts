// From the reports of a run to what the SQL tab shows.
import type { SourcePosition } from '../../../dump/snapshot/index.ts';
import type { Outcome } from '../../providers/sql/storage/connection.ts';
import type { Report } from '../../sandbox/messages.ts';
import type { StatementStart, StatementText } from '../../sandbox/packs/sql/report.ts';

/** From this many runs of one SELECT, it is pointed out. */
const manyRepeats = 5;

/** One run of a statement. It has no outcome while it runs, or if it was never finished. */
export interface Execution extends StatementStart {
  outcome?: Outcome;
}

/** A statement, with the runs of it that came straight after one another. */
export interface Series {
  text: StatementText;
  executions: Execution[];
}

export interface Repeat {
  /** The number of its first run, from 1. */
  number: number;
  count: number;
  /** With other values each time it is an N+1; else one query that is read again and again. */
  isNPlusOne: boolean;
  position?: SourcePosition;
}

export interface StatementList {
  series: Series[];
  repeats: Repeat[];
  /** These two include the statements that are not listed. */
  count: number;
  ms: number;
  unlisted: number;
  changed: { database: string; file: Uint8Array }[];
}

function findRepeats(series: Series[], unlisted: Record<number, number>): Repeat[] {
  const byText = new Map<StatementText, Execution[]>();
  for (const { text, executions } of series) {
    if (!byText.has(text)) byText.set(text, []);
    byText.get(text)?.push(...executions);
  }
  return [...byText].flatMap(([{ sql, textId }, executions]) => {
    const count = executions.length + (unlisted[textId] ?? 0);
    if (count < manyRepeats || !/^(select|with)\b/i.test(sql)) return [];
    const isNPlusOne = new Set(executions.map(({ parameters }) => String(parameters))).size > 1;
    return [
      { number: executions[0].id + 1, count, isNPlusOne, position: executions.at(-1)?.position },
    ];
  });
}

export function listStatements(reports: readonly Report[]): StatementList {
  const texts: StatementText[] = [];
  const executions: Execution[] = [];
  const series: Series[] = [];
  const changed: StatementList['changed'] = [];
  let unlisted = { count: 0, ms: 0, repeats: {} };

  for (const report of reports) {
    if (report.kind !== 'sql') continue;
    switch (report.event) {
      case 'text':
        texts[report.textId] = report;
        break;
      case 'start': {
        const [text, execution] = [texts[report.textId], (executions[report.id] = { ...report })];
        if (series.at(-1)?.text === text) series.at(-1)?.executions.push(execution);
        else series.push({ text, executions: [execution] });
        break;
      }
      case 'end':
        executions[report.id].outcome = report;
        break;
      case 'unlisted':
        unlisted = report;
        break;
      case 'changed':
        changed.push(report);
    }
  }
  return {
    series,
    repeats: findRepeats(series, unlisted.repeats),
    count: executions.length + unlisted.count,
    ms: totalOf(executions).ms + unlisted.ms,
    unlisted: unlisted.count,
    changed,
  };
}

export function totalOf(executions: Execution[]): Outcome {
  const total: Outcome = { rows: 0, ms: 0 };
  for (const { outcome } of executions) {
    total.rows += outcome?.rows ?? 0;
    total.ms += outcome?.ms ?? 0;
  }
  return total;
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Empty for a statement that has no rows to speak of, such as COMMIT. */
export function describeRows(sql: string, { rows, isPartial, error }: Outcome): string {
  if (error) return 'failed';
  if (/^(insert|update|delete|replace)\b/i.test(sql)) return `${counted(rows, 'row')} changed`;
  if (rows === 0 && !/^(select|with|values)\b/i.test(sql)) return '';
  return isPartial ? `${counted(rows, 'row')} read, and the rest left` : counted(rows, 'row');
}
