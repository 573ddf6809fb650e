import type { Cell } from '../table/cells.ts';
import { isLongInteger } from '../table/numbers.ts';
import { damaged } from './damage.ts';
import {
  type DateSystem,
  isMissingDay,
  msPerDay,
  parseIsoDate,
  parseIsoTime,
  serialToMs,
  spellDate,
  spellTime,
} from './dates.ts';
import { generalFormat, type NumberFormat } from './number-formats.ts';
import { isTrue } from './parse-part.ts';
import { toCellText } from './strings.ts';

export type CellKind =
  | 'text'
  /** Text in a cell with the format Text, which its author did not want converted. */
  | 'literal'
  | 'number'
  | 'padded'
  | 'boolean'
  | 'date'
  | 'time'
  | 'duration'
  | 'error'
  | 'missingDay'
  /** A formula with no stored result. */
  | 'uncalculated';

export interface CellContent {
  kind: CellKind;
  /** Anything but a plain number is spelled as it could be in CSV. */
  value: Cell;
  /** What the cell gives in a column of numbers: a padded number itself, or the hours of a time. */
  number?: number;
}

/** A `<c>` element as it is written. */
export interface RawCell {
  type?: string;
  style: number;
  value?: string;
  inlineText?: string;
  formula?: string;
}

/** What the cells of all sheets refer to. */
export interface CellContext {
  strings: string[];
  formats: NumberFormat[];
  dateSystem: DateSystem;
}

/** A format such as `h:mm` may hide a date, or the days of a duration. Ten years set them apart. */
const longestDuration = 3653 * msPerDay;

const timeContent = (ms: number, isDuration: boolean): CellContent => ({
  kind: isDuration || ms < 0 || ms >= msPerDay ? 'duration' : 'time',
  value: spellTime(ms),
  number: ms / 3_600_000,
});

function dateContent(
  ms: number,
  format: NumberFormat,
  system: DateSystem,
): CellContent | undefined {
  if (format.kind === 'duration') return timeContent(ms, true);
  const isTime = format.kind === 'time' ? Math.abs(ms) < longestDuration : ms > 0 && ms < msPerDay;
  if (isTime) return timeContent(ms, false);
  if (isMissingDay(ms, system)) {
    return { kind: 'missingDay', value: ms === 0 ? '1900-01-00' : '1900-02-29' };
  }
  const value = spellDate(ms, system);
  return value === undefined ? undefined : { kind: 'date', value };
}

function numberContent(text: string, format: NumberFormat, system: DateSystem): CellContent {
  const number = Number(text);
  // Some programs write text without saying so, and NaN or Infinity where Excel has an error.
  if (!Number.isFinite(number)) {
    return { kind: /^[+-]?(?:nan|inf(?:inity)?)$/i.test(text) ? 'error' : 'text', value: text };
  }
  const plain: CellContent = { kind: 'number', value: isLongInteger(text) ? text : number };
  switch (format.kind) {
    case 'number':
    case 'text':
      return plain;
    case 'padded':
      return Number.isSafeInteger(number) && number >= 0
        ? { kind: 'padded', value: format.pad(number) || text, number }
        : plain;
    case 'day':
    case 'date':
    case 'time':
    case 'duration':
      return dateContent(serialToMs(text, format.splitsSeconds), format, system) ?? plain;
  }
}

function isoDateContent(text: string, format: NumberFormat, system: DateSystem): CellContent {
  const time = parseIsoTime(text);
  if (time !== undefined) return timeContent(time, format.kind === 'duration');

  const asWritten: CellContent = { kind: 'date', value: text };
  const ms = parseIsoDate(text, system);
  if (ms === undefined) return asWritten;
  if (format.kind === 'time' || format.kind === 'duration') {
    return dateContent(ms, format, system) ?? asWritten;
  }
  // Midnight in a cell that shows only a day is that day, even with a Z. Any other Z is an instant.
  const isDay = ms % msPerDay === 0 && (format.kind === 'day' || !text.endsWith('Z'));
  return isDay ? { kind: 'date', value: text.slice(0, 10) } : asWritten;
}

function textContent(value: string, format: NumberFormat): CellContent | undefined {
  return value === '' ? undefined : { kind: format.kind === 'text' ? 'literal' : 'text', value };
}

/** What a cell holds, unless it is empty. */
export function contentOf(cell: RawCell, context: CellContext): CellContent | undefined {
  const { type, value, inlineText, formula } = cell;
  const format = context.formats[cell.style] ?? generalFormat;
  if (inlineText !== undefined) return textContent(toCellText(inlineText), format);
  // Empty text is a result too, as of IF(A1 = 0, "", A1).
  if (value !== undefined && (type === 'str' || type === 'inlineStr')) {
    return textContent(toCellText(value), format);
  }

  const text = value?.trim();
  if (!text) {
    return formula === undefined ? undefined : { kind: 'uncalculated', value: `=${formula}` };
  }
  switch (type) {
    case 's': {
      const shared: string | undefined = context.strings[Number(text)];
      if (shared === undefined) throw damaged('the text of a cell is missing');
      return textContent(shared, format);
    }
    case 'b':
      return { kind: 'boolean', value: String(isTrue(text.toLowerCase())) };
    case 'e':
      return { kind: 'error', value: text };
    case 'd':
      return isoDateContent(text, format, context.dateSystem);
    default:
      return numberContent(text, format, context.dateSystem);
  }
}
