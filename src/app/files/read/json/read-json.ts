import {
  packJson,
  type PackedDocument,
  type DatePlaces,
} from '../../../data/files/content/json.ts';
import { checkInvisibleDifferences } from '../invisible-differences.ts';
import { findJsonFault, isJson } from './faults.ts';
import { isLongInteger } from '../table/numbers.ts';
import { FileError, type Reader } from '../reader.ts';
import { fieldsOf, holdsDates, type Shape, shapeOf, typeOf } from './shapes.ts';
import { readText } from '../text.ts';
import { positionAt, quoted } from '../message-text.ts';

const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Whole numbers that are too long for a number become text, and are added to `longIntegers`. */
function parse(text: string, longIntegers: Set<string>, firstLine = 1): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const { offset, reason } = findJsonFault(text);
    const { line, column } = positionAt(text, offset);
    throw new FileError(`${reason} (line ${firstLine + line - 1}, column ${column}).`);
  }
  if (!/\d{16}/.test(text)) return value;
  const quoteLong = (token: string): string => {
    if (!isLongInteger(token)) return token;
    longIntegers.add(token);
    return `"${token}"`;
  };
  return JSON.parse(text.replace(stringOrNumber, quoteLong));
}

/** JSON Lines: a whole value on the first line, and more lines after it. */
function hasValuePerLine(text: string): boolean {
  const content = text.trim();
  const end = content.search(/[\r\n]/);
  return end > 0 && isJson(content.slice(0, end));
}

function parseLines(text: string, longIntegers: Set<string>): unknown[] {
  return text
    .split(/\r\n?|\n/)
    .flatMap((line, index) => (line.trim() ? [parse(line, longIntegers, index + 1)] : []));
}

/** If one number of a field is too long, makes all its numbers text. Changes `value` in place. */
function unifyIds(value: unknown, shape: Shape | undefined): unknown {
  if (typeof value === 'number') return shape?.hasLongInteger ? String(value) : value;
  if (typeof value !== 'object' || value === null) return value;
  const holder = value as Record<string, unknown>;
  for (const key of Object.keys(holder)) {
    const inner = Array.isArray(value) ? shape?.items : shape?.objects?.members.get(key);
    holder[key] = unifyIds(holder[key], inner);
  }
  return value;
}

function findDates(shape: Shape): DatePlaces | undefined {
  const items = shape.items && findDates(shape.items);
  const members = [...(shape.objects?.members ?? [])].flatMap(([name, member]) => {
    const places = findDates(member);
    return places ? [[name, places] satisfies [string, DatePlaces]] : [];
  });
  const here = holdsDates(shape);
  return here || items || members.length > 0 ? { here, items, members } : undefined;
}

export const readJson: Reader = (bytes, choices, onProgress) => {
  const decoded = readText(bytes, choices.encoding);
  const { text, settings, notes } = checkInvisibleDifferences(decoded.text, choices);
  const { readsDates = true, isLines = hasValuePerLine(text) } = choices;
  const longIntegers = new Set<string>();
  const parsed = isLines ? parseLines(text, longIntegers) : parse(text, longIntegers);
  onProgress(0.4);
  const shape = shapeOf(parsed, longIntegers, readsDates);
  onProgress(0.8);

  const [long] = longIntegers;
  if (long) notes.push(`${quoted(long)} is too long for a number, so its field is text.`);
  const packed: PackedDocument = {
    value: long ? unifyIds(parsed, shape) : parsed,
    dates: findDates(shape),
  };
  return {
    kind: 'json',
    settings: { encoding: decoded.encoding, ...settings, readsDates, isLines },
    type: typeOf(shape),
    parts: [
      { rowCount: Array.isArray(parsed) ? parsed.length : undefined, fields: fieldsOf(shape) },
    ],
    notes: [...decoded.notes, ...notes],
    content: packJson(packed),
  };
};
