// A workbook is compressed and can repeat one text in many cells, so its size on disk says little.
import { counted } from '../message-text.ts';
import { FileError } from '../reader.ts';

const maxUnpackedMegabytes = 400;
const maxCells = 20_000_000;
const maxCharacters = 200_000_000;

const advice = 'Save the sheet that you need as a workbook of its own, or as CSV.';

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= maxUnpackedMegabytes * 2 ** 20) return;
  throw new FileError(`Unpacked, it is over the limit of ${maxUnpackedMegabytes} MB. ${advice}`);
}

export function checkCellCount(count: number): void {
  if (count <= maxCells) return;
  throw new FileError(`It is over the limit of ${counted(maxCells, 'cell')}. ${advice}`);
}

/** Adds up the size of a workbook's tables, and throws once it is over a limit. */
export class SizeCounter {
  #cells = 0;
  #characters = 0;

  addCells(count: number): void {
    checkCellCount((this.#cells += count));
  }

  addCharacters(count: number): void {
    this.#characters += count;
    if (this.#characters <= maxCharacters) return;
    throw new FileError(
      `Its text is over the limit of ${counted(maxCharacters, 'character')}. ${advice}`,
    );
  }
}
