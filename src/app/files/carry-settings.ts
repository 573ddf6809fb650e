// Reads a new version of a file with the settings of the one that it replaces.
import type {
  ColumnFormat,
  DataFile,
  Reading,
  Settings,
  TableSettings,
} from '../data/files/data-file.ts';
import { mergeChoices } from './choices.ts';

type ReadFile = Reading & Pick<DataFile, 'choices'>;

export interface Replacement {
  file: ReadFile;
  /** False if the old separator, encoding or rows to skip did not fit the new file. */
  keepsLayout: boolean;
}

/** Sheets are matched by name, because their order may change. Gives -1 if there is no match. */
function oldPartIndex(old: Reading, newer: Reading, index: number): number {
  if (old.parts.length === 1 && newer.parts.length === 1) return 0;
  return old.parts.findIndex(({ name }) => name === newer.parts[index].name);
}

/** The settings of each old table, under the positions that it and its columns have now. */
function movedTables(old: Reading, newer: Reading, { tables = {} }: Settings): Settings['tables'] {
  const entries = newer.parts.flatMap(({ fields }, index): [number, TableSettings][] => {
    const oldIndex = oldPartIndex(old, newer, index);
    const table = tables[oldIndex];
    if (!table) return [];
    const oldNames = old.parts[oldIndex].fields.map(({ name }) => name);
    const formats = fields.flatMap(({ name }, column): [number, ColumnFormat][] => {
      const format = table.formats?.[oldNames.indexOf(name)];
      return format ? [[column, format]] : [];
    });
    return [[index, { ...table, formats: Object.fromEntries(formats) }]];
  });
  return Object.fromEntries(entries);
}

function mapTables(
  tables: Settings['tables'],
  change: (table: TableSettings) => TableSettings,
): Settings['tables'] {
  return Object.fromEntries(Object.entries(tables ?? {}).map(([key, each]) => [key, change(each)]));
}

function countSharedColumns(old: Reading, newer: Reading): number {
  const namesOf = ({ parts }: Reading): string[] =>
    parts.flatMap(({ fields }) => fields.map(({ name }) => name));
  const oldNames = new Set(namesOf(old));
  return namesOf(newer).filter(name => oldNames.has(name)).length;
}

/** The old file may have proved what the new one leaves open, such as the order of day and month. */
function answersToDoubts(old: Reading, newer: Reading): Settings[] {
  const known = movedTables(old, newer, old.settings);
  const isKnown = ({ tables = {} }: Settings): boolean =>
    Object.entries(tables).some(([index, { formats = {} }]) =>
      Object.entries(formats).some(
        ([column, format]) => format !== 'text' && known?.[+index]?.formats?.[+column] === format,
      ),
    );
  return newer.notes
    .flatMap(note => (typeof note !== 'string' && note.isDoubt ? note.alternatives : []))
    .map(({ choices }) => choices)
    .filter(isKnown);
}

function isBlank({ tables = {}, ...others }: Settings): boolean {
  const chosen = Object.values(tables).flatMap(({ formats = {}, ...layout }) => [formats, layout]);
  return [others, ...chosen].every(settings => Object.keys(settings).length === 0);
}

/** What the user has already chosen for `newer` wins. `read` reads its bytes. */
export async function carrySettings(
  old: ReadFile,
  newer: ReadFile,
  read: (choices: Settings) => Promise<Reading>,
): Promise<Replacement> {
  if (old.kind !== newer.kind) return { file: newer, keepsLayout: isBlank(old.choices) };

  async function readWith(base: ReadFile, added: Settings[]): Promise<ReadFile> {
    if (added.every(isBlank)) return base;
    const choices = [...added, base.choices].reduce(mergeChoices);
    return { ...(await read(choices)), choices };
  }

  // The layout comes first, because it decides which columns there are.
  const tables = movedTables(old, newer, old.choices);
  const layout = {
    ...old.choices,
    tables: mapTables(tables, table => ({ ...table, formats: {} })),
  };
  const laidOut = await readWith(newer, [layout]).catch(() => undefined);
  const keepsLayout =
    laidOut !== undefined && countSharedColumns(old, laidOut) >= countSharedColumns(old, newer);
  const base = keepsLayout ? laidOut : newer;

  const formats = mapTables(movedTables(old, base, old.choices), ({ formats }) => ({ formats }));
  const file = await readWith(base, [...answersToDoubts(old, base), { tables: formats }]);
  return { file, keepsLayout };
}
