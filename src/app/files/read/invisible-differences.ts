// Some characters look just like others, so a query for "Zoë" or "Green tea" finds nothing.
import type { Note, Settings } from '../../data/files/data-file.ts';
import { describeWordAt } from './text.ts';

export interface CheckedText {
  text: string;
  /** Has `normalizesText` if the text has such characters. */
  settings: Settings;
  notes: Note[];
}

/** An accent that is apart from its letter, as macOS writes it, or a no-break space between words. */
const pattern = /[\u0300-\u036f](?<=[A-Za-z].)|[\u00a0\u202f](?<=\p{L}.)(?=\p{L})/u;

/** The text stays as it is unless the user chooses otherwise. */
export function checkInvisibleDifferences(text: string, choices: Settings): CheckedText {
  const { normalizesText } = choices;
  if (normalizesText) {
    const normalized = text.normalize().replace(/[\u00a0\u202f]/g, ' ');
    return { text: normalized, settings: { normalizesText }, notes: [] };
  }
  const index = text.search(pattern);
  if (index < 0) return { text, settings: {}, notes: [] };

  const cause = /\s/.test(text[index]) ? 'a no-break space' : 'an accent as a separate character';
  const note: Note = {
    text: `${describeWordAt(text, index)} has ${cause}, so it differs from the same text typed.`,
    alternatives: [{ label: 'Use ordinary characters', choices: { normalizesText: true } }],
  };
  const notes = normalizesText === undefined ? [note] : [];
  return { text, settings: { normalizesText: false }, notes };
}
