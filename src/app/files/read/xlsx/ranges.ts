import { damaged } from './damage.ts';

/** The place of a cell, counted from 0. */
export interface Position {
  row: number;
  column: number;
}

/** Both ends are included. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const codeOfA = 'A'.charCodeAt(0);

/** Reads an address such as `AB12`. */
export function parseAddress(address: string): Position {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,8})$/.exec(address.toUpperCase());
  if (!match) throw damaged('the address of a cell is not valid');
  let column = 0;
  for (const letter of match[1]) column = column * 26 + letter.charCodeAt(0) - codeOfA + 1;
  return { row: Number(match[2]) - 1, column: column - 1 };
}

/** Reads a range such as `A2:C9`. */
export function parseRange(text: string): Range {
  const [start, end = start] = text.split(':').map(parseAddress);
  return {
    top: Math.min(start.row, end.row),
    left: Math.min(start.column, end.column),
    bottom: Math.max(start.row, end.row),
    right: Math.max(start.column, end.column),
  };
}

const spellColumn = (column: number): string =>
  (column < 26 ? '' : spellColumn(Math.floor(column / 26) - 1)) +
  String.fromCharCode(codeOfA + (column % 26));

export const spellAddress = ({ row, column }: Position): string => spellColumn(column) + (row + 1);

export const spellRange = ({ top, left, bottom, right }: Range): string =>
  `${spellAddress({ row: top, column: left })}:${spellAddress({ row: bottom, column: right })}`;

export const contains = (range: Range, { row, column }: Position): boolean =>
  row >= range.top && row <= range.bottom && column >= range.left && column <= range.right;
