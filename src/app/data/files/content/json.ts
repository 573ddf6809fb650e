import { parseIsoDate } from '../parse-date.ts';
import { unpackDate } from './dates.ts';

/** The places of a document where text stands for a date. */
export interface DatePlaces {
  here: boolean;
  items?: DatePlaces;
  members: [name: string, places: DatePlaces][];
}

export interface PackedDocument {
  value: unknown;
  dates?: DatePlaces;
}

export const packJson = (value: unknown): Blob => new Blob([JSON.stringify(value)]);

function withDates(value: unknown, { here, items, members }: DatePlaces): unknown {
  if (typeof value === 'string') return here ? unpackDate(parseIsoDate(value) ?? value) : value;
  if (Array.isArray(value)) return items ? value.map(item => withDates(item, items)) : value;
  if (typeof value !== 'object' || value === null) return value;
  const object = value as Record<string, unknown>;
  for (const [name, places] of members) {
    if (Object.hasOwn(object, name)) object[name] = withDates(object[name], places);
  }
  return object;
}

export const unpackDocument = ({ value, dates }: PackedDocument): unknown =>
  dates ? withDates(value, dates) : value;
