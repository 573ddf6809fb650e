import type { ColumnFormat, Settings } from '../../data/files/data-file.ts';
import type { DatabaseFormat } from '../../data/files/table-schema.ts';

export const encodingLabels: Record<string, string> = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250 (Central European)',
  'windows-1251': 'Windows-1251 (Cyrillic)',
  'windows-1253': 'Windows-1253 (Greek)',
  'windows-1254': 'Windows-1254 (Turkish)',
  macintosh: 'Mac Roman',
  shift_jis: 'Shift JIS (Japanese)',
  gb18030: 'GB 18030 (Chinese)',
  big5: 'Big5 (Chinese)',
  'euc-kr': 'EUC-KR (Korean)',
};

export const delimiterLabels: Record<string, string> = {
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Bar',
  ' ': 'Space',
};

export const quoteLabels: Record<string, string> = {
  '"': 'Double',
  "'": 'Single',
  '': 'None',
};

export const formatLabels: Record<ColumnFormat, string> = {
  text: 'Text',
  'decimal-point': 'Number: 1,234.5',
  'decimal-comma': 'Number: 1.234,5',
  date: 'Date: 2025-12-31',
  'day-first': 'Date: 31/12/2025',
  'month-first': 'Date: 12/31/2025',
  boolean: 'True or false',
};

/** A switch shows for the files whose reader reports its setting. */
export const switchLabels = [
  ['hasBackslashEscapes', 'Backslash escapes'],
  ['hasMultilineCells', 'Line breaks in cells'],
  ['normalizesText', 'Use ordinary characters'],
  ['readsDates', 'Read ISO dates as dates'],
  ['keepsWhitespace', 'Keep all whitespace'],
  ['fillsMergedCells', 'Fill merged cells'],
  ['readsWholeSheets', 'Read whole sheets'],
  ['keepsStrayCells', 'Keep far cells'],
] as const satisfies [keyof Settings, string][];

export const databaseFormatLabels: Record<DatabaseFormat, string> = {
  stored: 'As it is stored',
  text: formatLabels.text,
  'decimal-point': formatLabels['decimal-point'],
  'decimal-comma': formatLabels['decimal-comma'],
  date: formatLabels.date,
  'date-utc': 'Date in UTC: 2025-12-31',
  'day-first': formatLabels['day-first'],
  'month-first': formatLabels['month-first'],
  boolean: formatLabels.boolean,
};
