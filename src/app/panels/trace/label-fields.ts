// Chooses the fields that label each kind of record, so that no two different rows look the same.
import type { Fields, ValueSummary } from '../../program/trace-values.ts';

export type RecordSummary = Fields<ValueSummary>;

const maxLabelFields = 3;
const nameLike = /^(name|title|firstName|key)$/i;

/** Equal for records of one type with the same fields. */
export const kindOf = ({ typeName, fields }: RecordSummary): string =>
  JSON.stringify([typeName, fields.map(([name]) => name)]);

/** The index of the field that a person would call a record by, or -1. */
export function titleOf({ caption, fields }: RecordSummary): number {
  if (caption) return -1;
  const named = fields.findIndex(([name, value]) => nameLike.test(name) && 'text' in value);
  return named < 0 && fields.at(0)?.[1].kind === 'string' ? 0 : named;
}

function partsOf(value: ValueSummary): ValueSummary[] {
  if ('text' in value) return [];
  if (value.kind === 'pair') return [value.key, value.value];
  if (value.kind === 'list') return value.key ? [value.key, ...value.items] : value.items;
  return value.fields.map(([, field]) => field);
}

/** What a field is compared by. Deeper parts are left out, since some summaries omit them. */
function fingerprintOf(field: ValueSummary): string {
  const parts = 'text' in field ? [field] : partsOf(field);
  return parts
    .map(part => (part.kind === 'scalar' || part.kind === 'string' ? part.text : ''))
    .join();
}

/** Starts from the title, and adds the field that tells the most records apart until all are. */
function chooseFields(records: RecordSummary[]): number[] {
  const [first] = records;
  const rows = records.map(({ caption, fields }) => ({
    caption,
    cells: fields.map(([, field]) => fingerprintOf(field)),
  }));
  const countDistinct = (indexes: number[]): number =>
    new Set(rows.map(({ caption, cells }) => [caption, ...indexes.map(at => cells[at])].join('\0')))
      .size;
  const candidates = [...first.fields.keys()].filter(index =>
    records.every(({ fields }) => fields[index][1].kind !== 'omitted'),
  );

  const chosen = [titleOf(first)].filter(index => index >= 0);
  const total = countDistinct(candidates);
  while (chosen.length < maxLabelFields && countDistinct(chosen) < total) {
    const counts = candidates.map(index => countDistinct([...chosen, index]));
    chosen.push(candidates[counts.indexOf(Math.max(...counts))]);
  }
  return chosen.length === 0 && !first.caption && first.fields.length > 0 ? [0] : chosen;
}

/** For each kind of record in these values, at any depth, the indexes of its label's fields. */
export function chooseLabelFields(values: ValueSummary[]): Map<string, number[]> {
  const byKind = new Map<string, RecordSummary[]>();
  const visit = (value: ValueSummary): void => {
    partsOf(value).forEach(visit);
    if (value.kind !== 'record') return;
    const kind = kindOf(value);
    const records = byKind.get(kind) ?? [];
    records.push(value);
    byKind.set(kind, records);
  };
  values.forEach(visit);
  return new Map(Array.from(byKind, ([kind, records]) => [kind, chooseFields(records)]));
}
