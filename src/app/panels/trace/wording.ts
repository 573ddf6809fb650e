import { clip } from '../../../dump/snapshot/clip.ts';
import { isImmediate } from '../../program/trace-operators.ts';
import type { TracePlace } from '../../program/trace.ts';
import type { Stage } from '../../sandbox/packs/trace/report.ts';

/** Prose with pieces of code in it. */
export type Sentence = (string | { code: string })[];

/** A tag for templates. Text put into one is set as code, and a number as prose. */
export function say(prose: TemplateStringsArray, ...parts: (string | number)[]): Sentence {
  const pieces = parts.map(part => (typeof part === 'number' ? formatCount(part) : { code: part }));
  return prose.flatMap((text, index) => [text, ...pieces.slice(index, index + 1)]);
}

export const plainText = (sentence: Sentence): string =>
  sentence.map(piece => (typeof piece === 'string' ? piece : piece.code)).join('');

export const formatCount = (count: number): string => count.toLocaleString('en');

export function times(count: number): string {
  return ['once', 'twice'][count - 1] ?? `${formatCount(count)} times`;
}

function joinPlaces(places: TracePlace[], textOf: (place: TracePlace) => string): string {
  return places
    .map((place, index) => (index > 0 ? (place.separator ?? ' ') : '') + textOf(place))
    .join('')
    .replace(/\s+/g, ' ');
}

export function stageText({ places }: Stage, source: string): string {
  return joinPlaces(places, ({ start, end }) => source.slice(start, end));
}

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${clip(text, length - 1)}…` : text;

const maxNameLength = 28;

/** What to call a stage in a sentence: its operator, or the text of a source. */
export function stageName({ name, places }: Stage, source: string): string {
  if (name) return name;
  const text = joinPlaces(places, ({ start, end, label }) => label ?? source.slice(start, end));
  return shorten(text, maxNameLength);
}

/** Cuts code where a line may break: after a bracket, and before a dot, except as in `m.name`. */
export const breakablePieces = (code: string): string[] =>
  code.split(/(?<=[([{<,])(?![\s=])|(?<=\w{3}|[)\]])(?=\.[^\d.])/);

export interface Execution {
  kind: 'source' | 'streaming' | 'buffering' | 'immediate';
  label: string;
  meaning: string;
}

const sources = {
  memory: { label: 'source', meaning: 'Gives one element each time it is asked.' },
  database: { label: 'database', meaning: 'All of this runs in the database, as SQL.' },
  parallel: { label: 'parallel', meaning: 'All of this runs on other threads.' },
};

/** When an operator does its work. */
export function executionOf({ operator, flow, provider }: Stage): Execution {
  if (provider || flow === 'source') return { kind: 'source', ...sources[provider ?? 'memory'] };
  if (isImmediate(flow)) {
    const meaning = 'Runs the query at once, and gives a value.';
    return { kind: 'immediate', label: 'immediate', meaning };
  }
  if (flow === 'iterator') {
    const meaning = 'Your own method. Each time it is asked, it runs on to its next yield.';
    return { kind: 'streaming', label: 'your iterator', meaning };
  }
  if (flow === 'join' || flow === 'setFilter') {
    const side = operator === 'rightJoin' ? 'first' : 'second';
    const meaning = `Reads and holds all of its ${side} source, and checks each element of the other against it.`;
    return { kind: 'buffering', label: `holds ${side} source`, meaning };
  }
  if (flow === 'sort' || flow === 'group' || flow === 'window') {
    const meaning =
      operator === 'chunk' || operator === 'skipLast' || operator === 'take'
        ? 'Holds some elements back before it passes them on.'
        : 'Reads all of its input before it passes anything on.';
    return { kind: 'buffering', label: 'buffering', meaning };
  }
  const meaning = 'Deals with each element before it asks for the next.';
  return { kind: 'streaming', label: 'streaming', meaning };
}
