import type { List, ValueSummary } from '../../program/trace-values.ts';
import type { TraceTerms } from '../../program/trace.ts';
import type { Identity, RecordedValue } from '../../sandbox/packs/trace/report.ts';
import { chooseLabelFields, kindOf, type RecordSummary, titleOf } from './label-fields.ts';
import { shorten } from './wording.ts';

export interface FieldPreview {
  /** `age`, or for a field of a range variable, `s.age`. */
  name: string;
  label: string;
  /** The name and the label together. */
  text: string;
}

/** The texts that show a value. */
export interface Preview extends Identity {
  /** A few words that tell it from the other values of its enumeration. */
  label: string;
  /** As much of it as fits in a few lines. */
  text: string;
  fields: FieldPreview[];
  /** Whether the label has the values of all fields, without their names. */
  isLabelComplete?: boolean;
  /** The labels of a group's first members, and how many it has. */
  group?: { members: string[]; size: number };
}

const maxLabelLength = 60;
const maxTextLength = 400;
/** A record with no title is labelled by all of its values, if it has no more than this many. */
const maxCompleteFields = 4;

function listText(
  { items, size }: List<ValueSummary>,
  show: (item: ValueSummary) => string,
): string {
  const shown = items.map(item => show(item));
  if (size > items.length) shown.push(`… ${size - items.length} more`);
  return `[${shown.join(', ')}]`;
}

/** Keys are equal only if all of their parts are, so a key's label has them all. */
function hasCompleteLabel(record: RecordSummary, isKey: boolean): boolean {
  const { kind, caption, fields } = record;
  if (kind === 'variables' || record.isTuple) return true;
  if (caption || fields.length < 2) return false;
  return isKey || (titleOf(record) < 0 && fields.length <= maxCompleteFields);
}

/** Makes the previews of one enumeration's values. */
export class Previewer {
  readonly #labelFields: Map<string, number[]>;
  readonly #separator: string;

  constructor(values: RecordedValue[], { fieldSeparator }: TraceTerms) {
    this.#labelFields = chooseLabelFields(values.map(({ summary }) => summary));
    this.#separator = fieldSeparator;
  }

  preview({ summary, ...identity }: RecordedValue, isKey = false): Preview {
    const label = this.#label(summary, isKey);
    const text = shorten(this.#text(summary), maxTextLength);
    const preview: Preview = { ...identity, label, text, fields: [] };
    if ('fields' in summary) {
      preview.isLabelComplete = hasCompleteLabel(summary, isKey);
      preview.fields = this.#fields(summary, preview.isLabelComplete);
    } else if (summary.kind === 'list' && summary.key) {
      preview.group = { members: summary.items.map(item => this.#label(item)), size: summary.size };
    }
    return preview;
  }

  #text(value: ValueSummary): string {
    switch (value.kind) {
      case 'scalar':
      case 'omitted':
        return value.text;
      case 'string':
        return JSON.stringify(value.text);
      case 'pair':
        return `${this.#text(value.key)} → ${this.#text(value.value)}`;
      case 'list': {
        const items = listText(value, item => this.#text(item));
        return value.key ? `${this.#text(value.key)} → ${items}` : items;
      }
      case 'variables':
        return value.fields.map(([name, field]) => `${name} = ${this.#text(field)}`).join(', ');
      case 'record': {
        if (value.isTuple)
          return `(${value.fields.map(([, field]) => this.#text(field)).join(', ')})`;
        const fields = value.fields.map(
          ([name, field]) => name + this.#separator + this.#text(field),
        );
        const body = fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
        return value.caption ?? `${value.typeName ?? ''} ${body}`.trim();
      }
    }
  }

  #label(value: ValueSummary, isKey = false): string {
    return shorten(this.#fullLabel(value, isKey), maxLabelLength);
  }

  #fullLabel(value: ValueSummary, isKey: boolean): string {
    switch (value.kind) {
      case 'scalar':
      case 'omitted':
      case 'string':
        return this.#text(value);
      case 'pair':
        return `${this.#label(value.key, true)} → ${this.#label(value.value)}`;
      case 'list':
        return value.key
          ? this.#label(value.key, true)
          : listText(value, item => this.#label(item));
      case 'variables':
      case 'record':
        return this.#recordLabel(value, isKey);
    }
  }

  #recordLabel(record: RecordSummary, isKey: boolean): string {
    const { kind, typeName, caption, fields } = record;
    if (hasCompleteLabel(record, isKey)) {
      const values = fields.map(([, field]) => this.#label(field)).join(', ');
      if (record.isTuple) return `(${values})`;
      return kind === 'variables' ? values : `{ ${values} }`;
    }
    const parts = this.#labelFieldsOf(record).map(index => {
      const [name, field] = fields[index];
      // A text is understood without its field's name, and a number is not.
      return field.kind === 'string' && field.text ? field.text : this.#field(name, field).text;
    });
    return (caption ? [...parts, caption] : parts).join(' · ') || typeName || '{}';
  }

  #labelFieldsOf(record: RecordSummary): number[] {
    return this.#labelFields.get(kindOf(record)) ?? [];
  }

  #fields(record: RecordSummary, isLabelComplete: boolean): FieldPreview[] {
    const inLabel = isLabelComplete ? undefined : this.#labelFieldsOf(record).at(0);
    return record.fields.flatMap(([name, field], index) => {
      if (record.kind === 'variables' && field.kind === 'record') {
        return field.fields.map(([member, part]) => this.#field(`${name}.${member}`, part));
      }
      return index === inLabel ? [] : this.#field(name, field);
    });
  }

  #field(name: string, value: ValueSummary): FieldPreview {
    const label = this.#label(value);
    return { name, label, text: name + this.#separator + label };
  }
}
