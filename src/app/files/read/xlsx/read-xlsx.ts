import { recordOf } from '../../../data/data-type.ts';
import { packJson } from '../../../data/files/content/json.ts';
import type { PackedSheet } from '../../../data/files/content/tables.ts';
import type { Settings } from '../../../data/files/data-file.ts';
import { uniqueNames } from '../table/rows.ts';
import { prefixNote } from '../message-text.ts';
import { FileError, type OnProgress, type Reader } from '../reader.ts';
import type { Table } from '../table/read-table.ts';
import { Archive } from './archive.ts';
import { SizeCounter } from './limits.ts';
import { readNumberFormats } from './number-formats.ts';
import { readRegion } from './read-region.ts';
import { findRegions } from './regions.ts';
import { readSharedStrings } from './strings.ts';
import { readTables } from './tables.ts';
import { readWorkbook } from './workbook.ts';
import { readWorksheet, type SheetContext } from './worksheet.ts';

interface NamedTable extends Table {
  name: string;
}

/** The share of the time that goes into unpacking and parsing. */
const parsingShare = 0.9;

async function readSheets(
  archive: Archive,
  choices: Settings,
  onProgress: OnProgress,
): Promise<NamedTable[]> {
  const { sheets, stringsPath, stylesPath, ...calculation } = await readWorkbook(archive);
  const paths = [stringsPath, stylesPath, ...sheets.map(({ path }) => path)];
  archive.prepareToRead(
    paths.filter(path => path !== undefined),
    done => onProgress(done * parsingShare),
  );
  const context: SheetContext = {
    ...calculation,
    strings: await readSharedStrings(archive, stringsPath),
    formats: await readNumberFormats(archive, stylesPath),
  };

  const size = new SizeCounter();
  const found: NamedTable[] = [];
  for (const { name, path, isHidden } of sheets) {
    const sheet = await readWorksheet(archive, path, context);
    const tables = choices.readsWholeSheets ? [] : await readTables(archive, path, sheet.tableIds);
    for (const region of findRegions(name, sheet.cells, tables, choices)) {
      const table = readRegion(region, sheet, choices, found.length, size);
      if (isHidden) table.notes.unshift('Its sheet is hidden in the workbook.');
      found.push({ ...table, name: region.name });
    }
  }
  return found;
}

export const readXlsx: Reader = async (bytes, choices, onProgress) => {
  const tables = await readSheets(await Archive.open(bytes), choices, onProgress);
  if (tables.length === 0) throw new FileError('All of its sheets are empty.');
  const names = uniqueNames(
    tables.map(({ name }) => name),
    index => `sheet${index + 1}`,
  );

  const packed = tables.map(({ packed }, index): PackedSheet => [names[index], packed]);
  const { readsWholeSheets = false, fillsMergedCells = true, keepsStrayCells = false } = choices;
  const settings: Settings = {
    readsWholeSheets,
    fillsMergedCells,
    keepsStrayCells,
    tables: { ...tables.map(table => table.settings) },
  };
  const common = { kind: 'xlsx', settings, content: packJson(packed) } as const;
  if (tables.length === 1) {
    const [{ type, part, notes }] = tables;
    return { ...common, type, parts: [part], notes };
  }
  return {
    ...common,
    type: recordOf(tables.map(({ type }, index) => ({ name: names[index], type }))),
    parts: tables.map(({ part }, index) => ({ ...part, name: names[index] })),
    notes: tables.flatMap(({ notes }, index) =>
      notes.map(note => prefixNote(`${names[index]} › `, note)),
    ),
  };
};
