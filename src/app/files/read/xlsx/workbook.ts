import { FileError } from '../reader.ts';
import type { Archive } from './archive.ts';
import { damaged } from './damage.ts';
import type { DateSystem } from './dates.ts';
import { type Attributes, isFalse, isTrue, parsePart } from './parse-part.ts';
import { readRelationships, type Relationship, relationshipId } from './relationships.ts';
import { unescapeText } from './strings.ts';

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

/** What the main part says of the whole workbook. */
export interface Workbook {
  /** The sheets of cells. Those of charts, dialogs and macros are not among them. */
  sheets: SheetEntry[];
  stringsPath?: string;
  stylesPath?: string;
  dateSystem: DateSystem;
  /** Whether it asks to be calculated when it is opened. */
  needsCalculation: boolean;
}

const pathOfType = (links: Map<string, Relationship>, type: string): string | undefined =>
  [...links.values()].find(link => link.type === type)?.path;

function notAWorkbook(archive: Archive): FileError {
  if (archive.has('xl/workbook.bin')) {
    return new FileError('It is a binary .xlsb workbook. Save it as .xlsx or as CSV.');
  }
  if (archive.has('content.xml')) {
    return new FileError('It is an OpenDocument file. Save it as .xlsx or as CSV.');
  }
  if (archive.has('Index/Document.iwa')) {
    return new FileError('It is a Numbers or Pages file. Export it to Excel or as CSV.');
  }
  return new FileError(
    'It is a zip file, but no .xlsx workbook. If it holds a data file, unpack it and add that.',
  );
}

function dateSystemOf({ date1904, dateCompatibility }: Attributes): DateSystem {
  if (isTrue(date1904)) return '1904';
  return isFalse(dateCompatibility) ? '1900' : '1900-with-leap-day';
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const path =
    pathOfType(await readRelationships(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!archive.has(path) || !path.toLowerCase().endsWith('.xml')) throw notAWorkbook(archive);

  const links = await readRelationships(archive, path);
  const findPart = (type: string): string | undefined =>
    [pathOfType(links, type), `xl/${type}.xml`].find(found => found && archive.has(found));
  const workbook: Workbook = {
    sheets: [],
    stringsPath: findPart('sharedStrings'),
    stylesPath: findPart('styles'),
    dateSystem: dateSystemOf({}),
    needsCalculation: false,
  };

  function addSheet(attributes: Attributes): void {
    const { state = 'visible' } = attributes;
    const name = unescapeText(attributes.name ?? '');
    const id = relationshipId(attributes);
    const link = links.get(id);
    // A module of old macros is listed as a sheet without an id.
    if (!link && id !== '') throw damaged(`the sheet ${name} is missing`);
    if (link?.type !== 'worksheet') return;
    workbook.sheets.push({ name, path: link.path, isHidden: state !== 'visible' });
  }

  await parsePart(archive, path, {
    onOpen(name, attributes, parent) {
      if (parent === undefined && name !== 'workbook') throw notAWorkbook(archive);
      if (parent === 'sheets') addSheet(attributes);
      // Excel's extensions have a second workbookPr, which says nothing of dates.
      if (parent !== 'workbook') return;
      if (name === 'workbookPr') workbook.dateSystem = dateSystemOf(attributes);
      if (name === 'calcPr') workbook.needsCalculation = isTrue(attributes.fullCalcOnLoad);
    },
  });
  return workbook;
}
