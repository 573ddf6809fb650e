import { unpack } from '../../data/files/content/unpack.ts';
import { unpackXml } from '../../data/files/content/xml.ts';
import { type Settings, textOfNote } from '../../data/files/data-file.ts';
import { spellType } from '../../languages/typescript/typings/spell-type.ts';
import { mergeChoices } from '../choices.ts';
import { readFile } from '../read/read-file.ts';

/** Reads a file, and gives the reading with the value that a snippet would get. */
export async function read(source: string | Uint8Array, fileName = 'a.csv', choices?: Settings) {
  const reading = await readFile(new Uint8Array(Buffer.from(source)), fileName, choices);
  return {
    ...reading,
    notes: reading.notes.map(textOfNote),
    alternatives: reading.notes.flatMap(note =>
      typeof note === 'string' ? [] : note.alternatives,
    ),
    spelledType: spellType(reading.type),
    value: await unpack(reading, unpackXml),
  };
}

/** Reads cells as one column of a table, and gives their values. */
export async function readColumn(cells: string[], choices?: Settings) {
  const text = ['id,x', ...cells.map((cell, index) => `${index},"${cell}"`)].join('\n');
  const { value, notes } = await read(text, 'a.csv', choices);
  return { values: (value as { x: unknown }[]).map(({ x }) => x), notes };
}

/** Reads a text as it is after a press on a note's button. */
export async function readAfterPressing(label: string, text: string) {
  const { alternatives } = await read(text, 'a.txt');
  const pressed = alternatives.find(each => each.label === label);
  if (!pressed) throw new Error(`No note offers “${label}”: ${JSON.stringify(alternatives)}`);
  return read(text, 'a.txt', mergeChoices({}, pressed.choices));
}

/** The values of one column in a table's rows. */
export const columnOf = ({ value }: { value: unknown }, name: string): unknown[] =>
  (value as Record<string, unknown>[]).map(row => row[name]);
