import { clip } from '../../../../../dump/snapshot/clip.ts';
import {
  type Inspector,
  maxFields,
  maxItems,
  type TypedValue,
  type ValueShape,
  type ValueSummary,
} from '../../../../program/trace-values.ts';
import { inspectJavaScript } from './javascript.ts';

/** About how many nodes a summary may have. The parts of a value share its budget equally. */
const nodeBudget = 100;
const maxTextLength = 400;

const shorten = (text: string): string =>
  text.length > maxTextLength ? `${clip(text, maxTextLength)}…` : text;

/** Makes bounded copies of values, however large or cyclic they are. */
export class Summarizer {
  #inspector: Inspector | undefined;

  inspectWith(inspector: Inspector): void {
    this.#inspector = inspector;
  }

  summarize(value: unknown, type?: string): ValueSummary {
    return this.#summarize({ value, type }, nodeBudget);
  }

  /** The key and the value of a pair, however its language holds them. */
  partsOfPair(value: unknown, type?: string): unknown[] | undefined {
    const shape = this.#inspect({ value, type });
    return shape.kind === 'pair' ? [shape.key.value, shape.value.value] : undefined;
  }

  #summarize(typed: TypedValue, budget: number): ValueSummary {
    const shape = this.#inspect(typed);
    if ('text' in shape) return { kind: shape.kind, text: shorten(shape.text) };
    if (budget < 2) return { kind: 'omitted', text: shape.kind === 'list' ? '[…]' : '{…}' };
    const part = (value: TypedValue, partCount: number): ValueSummary =>
      this.#summarize(value, budget / Math.max(2, partCount));

    switch (shape.kind) {
      case 'pair':
        return { kind: 'pair', key: part(shape.key, 2), value: part(shape.value, 2) };
      case 'list': {
        const items = shape.items.slice(0, maxItems);
        const key = shape.key && part(shape.key, 2);
        return { ...shape, key, items: items.map(item => part(item, items.length)) };
      }
      case 'record':
      case 'variables': {
        const fields = shape.fields.slice(0, maxFields);
        return {
          ...shape,
          caption: shape.caption && shorten(shape.caption),
          fields: fields.map(([name, value]) => [name, part(value, fields.length)]),
        };
      }
    }
  }

  #inspect({ value, type }: TypedValue): ValueShape {
    try {
      return this.#inspector?.(value, type) ?? inspectJavaScript(value);
    } catch {
      // A proxy that throws, or a false built-in such as `Object.create(Date.prototype)`.
      return { kind: 'omitted', text: '{…}' };
    }
  }
}
