import type { Settings, TableSettings } from '../data/files/data-file.ts';

/** Another separator makes other columns, so what was chosen for the old ones is dropped. */
export function withDelimiter(choices: Settings, delimiter: string): Settings {
  return { ...choices, delimiter, tables: undefined };
}

/** Adds the settings of a note's alternative to the user's choices. */
export function mergeChoices(choices: Settings, { tables = {}, ...others }: Settings): Settings {
  const columnFormats = others.columnFormats && {
    ...choices.columnFormats,
    ...others.columnFormats,
  };
  return Object.entries(tables).reduce<Settings>(
    (merged, [index, table]) => withTable(merged, Number(index), table),
    { ...choices, ...others, ...(columnFormats && { columnFormats }) },
  );
}

export function withTable(choices: Settings, index: number, change: TableSettings): Settings {
  const table = choices.tables?.[index];
  const formats = { ...table?.formats, ...change.formats };
  return { ...choices, tables: { ...choices.tables, [index]: { ...table, ...change, formats } } };
}
