import { clip } from '../../snapshot/clip.ts';
import type { Cell } from '../sheet.ts';
import { escapeText, styleIndex, type Style } from './parts.ts';

export const maxCellLength = 32_767;
/** Excel keeps this many digits of a number. */
const maxDigits = 15;
/** Excel has no smaller number but zero. */
const minMagnitude = 1e-307;
const dayMs = 86_400_000;
/** Excel counts days from here. */
const epoch = Date.UTC(1899, 11, 30);
/** Excel's calendar is wrong before March 1900, and ends with 9999. */
const [firstDay, endOfDays] = [Date.UTC(1900, 2, 1), Date.UTC(10_000, 0, 1)];

/** A, B, …, Z, AA, … */
function columnName(index: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (index % 26));
  return index < 26 ? letter : columnName(Math.floor(index / 26) - 1) + letter;
}

/** `number` counts from 1. */
export function rowXml(cells: readonly Cell[], number: number, textStyle: Style = 'text'): string {
  const content = cells.map((cell, index) => {
    if (cell.type === 'empty') return '';
    const start = `<c r="${columnName(index)}${number}"`;
    if (cell.type === 'boolean') return `${start} t="b"><v>${Number(cell.text === 'true')}</v></c>`;
    const numeric = asNumber(cell);
    if (numeric) return `${start} s="${styleIndex(numeric.style)}"><v>${numeric.value}</v></c>`;
    const text = `<t xml:space="preserve">${escapeText(clip(cell.text, maxCellLength))}</t>`;
    return `${start} s="${styleIndex(textStyle)}" t="inlineStr"><is>${text}</is></c>`;
  });
  return `<row r="${number}">${content.join('')}</row>`;
}

/** How a cell is stored as a number. One that Excel would change is stored as text instead. */
function asNumber(cell: Cell): { value: number; style: Style } | undefined {
  switch (cell.type) {
    case 'number': {
      const value = Number(cell.text);
      if (!fitsInExcel(cell.text, value)) return undefined;
      return { value, style: Number.isSafeInteger(value) ? 'integer' : 'general' };
    }
    case 'date': {
      const { ms } = cell;
      if (!(ms >= firstDay && ms < endOfDays)) return undefined;
      const style = ms % dayMs === 0 ? 'day' : ms % 1000 === 0 ? 'dateTime' : 'preciseDateTime';
      return { value: (ms - epoch) / dayMs, style };
    }
    case 'time':
    case 'duration':
      // Excel shows a negative time as ####.
      return cell.ms < 0 ? undefined : { value: cell.ms / dayMs, style: cell.type };
    case 'empty':
    case 'text':
    case 'boolean':
      return undefined;
  }
}

function fitsInExcel(text: string, value: number): boolean {
  if (!Number.isFinite(value) || (value !== 0 && Math.abs(value) < minMagnitude)) return false;
  // Excel stores the same binary fractions as JavaScript, but rounds a long whole number on screen.
  const isBinaryFraction = text === String(value) && /[.e]/.test(text);
  const digits = text.replace(/\.(\d*?)0*$/, '$1').replace(/^[-0]+/, '');
  return isBinaryFraction || digits.length <= maxDigits;
}
