import { packJson } from '../../../data/files/content/json.ts';
import type { Note } from '../../../data/files/data-file.ts';
import { checkInvisibleDifferences } from '../invisible-differences.ts';
import type { Reader } from '../reader.ts';
import type { Grid } from '../table/grid.ts';
import { readTable } from '../table/read-table.ts';
import { readText } from '../text.ts';
import { type DetectedDelimiter, detectDelimiter } from './delimiter.ts';
import { splitWithBestQuoting } from './quoting.ts';

/** The share of the time that goes into cutting the text into cells. */
const splittingShare = 0.4;

/** Spreadsheets write semicolons where the comma is the decimal mark. */
const usualMarks: Record<string, Grid['usualMark']> = {
  ',': 'decimal-point',
  ';': 'decimal-comma',
};

const pluralNames: Record<string, string> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

function describeTie({ delimiter, runnerUp }: DetectedDelimiter): Note[] {
  if (!runnerUp) return [];
  const [used, other] = [pluralNames[delimiter], pluralNames[runnerUp]];
  const text = `The rows were split at ${used}, but ${other} would fit too.`;
  return [
    { text, alternatives: [{ label: `Split at ${other}`, choices: { delimiter: runnerUp } }] },
  ];
}

export const readCsv: Reader = (bytes, choices, onProgress) => {
  const decoded = readText(bytes, choices.encoding);
  const checked = checkInvisibleDifferences(decoded.text, choices);
  const lines = checked.text.replace(/\r\n?/g, '\n');
  const [hint = '', declared] = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i.exec(lines) ?? [];
  // The line itself stays, empty, so that the others keep their numbers.
  const text = lines.slice(hint.length);
  const known = choices.delimiter ?? declared;
  const detected = known ? { delimiter: known } : detectDelimiter(text);

  const split = splitWithBestQuoting(text, detected.delimiter, choices, done =>
    onProgress(done * splittingShare),
  );
  const grid: Grid = {
    rows: split.rows,
    place: index => `line ${split.lines[index]}`,
    usualMark: usualMarks[detected.delimiter],
  };
  const table = readTable(grid, choices.tables?.[0] ?? {}, done =>
    onProgress(splittingShare + done * (1 - splittingShare)),
  );
  return {
    kind: 'csv',
    settings: {
      encoding: decoded.encoding,
      ...checked.settings,
      ...split.dialect,
      tables: { 0: table.settings },
    },
    type: table.type,
    parts: [table.part],
    notes: [decoded.notes, checked.notes, describeTie(detected), split.notes, table.notes].flat(),
    content: packJson(table.packed),
  };
};
