import { baseName, isImmediate } from '../../sandbox/packs/trace/catalog.ts';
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

export function stageText({ spans }: Stage, source: string): string {
  const texts = spans.map(({ start, end }) => source.slice(start, end).replace(/\s+/g, ' '));
  // The next part is a method's call, a clause, or a further key of `orderby`.
  const joint = (text: string, next: string): string => {
    if (/^\w+[(<]/.test(next) && !text.startsWith('orderby ')) return '.';
    return /^(from|where|let|join|orderby|select|group)\b/.test(next) ? ' ' : ', ';
  };
  return texts.reduce((text, next) => text + joint(text, next) + next);
}

const longestName = 28;

/** What to call a stage in a sentence: its operator, or the text of a source. */
export function stageName(stage: Stage, source: string): string {
  if (stage.name) return stage.name;
  const text = stageText(stage, source).replace(/^from \S+ in /, '');
  return text.length > longestName ? `${text.slice(0, longestName - 1)}…` : text;
}

export interface Manner {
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
export function mannerOf({ name, flow, provider }: Stage): Manner {
  if (provider || flow === 'source') return { kind: 'source', ...sources[provider ?? 'memory'] };
  if (isImmediate(flow)) {
    const meaning = 'Runs the query at once, and gives a value.';
    return { kind: 'immediate', label: 'immediate', meaning };
  }
  if (flow === 'join' || flow === 'sift') {
    const side = baseName(name) === 'rightJoin' ? 'first' : 'second';
    const meaning = `Reads all of its ${side} input, and streams the other past it.`;
    return { kind: 'buffering', label: `buffers ${side === 'first' ? '1st' : '2nd'}`, meaning };
  }
  if (flow === 'sort' || flow === 'group' || flow === 'window') {
    const meaning =
      name === 'chunk' || name === 'skipLast' || name === 'take'
        ? 'Holds some elements back before it passes them on.'
        : 'Reads all of its input before it passes anything on.';
    return { kind: 'buffering', label: 'buffering', meaning };
  }
  const meaning = 'Deals with each element before it asks for the next.';
  return { kind: 'streaming', label: 'streaming', meaning };
}
