import { layOut } from './lay-out.ts';
import { translate, type Translation } from './query/index.ts';
import type { SourcePosition } from '../../../dump/snapshot/index.ts';
import type { ClauseNote, MethodSyntax } from '../language.ts';

/** By the first word of the clause, and the operator that it became. */
const notes: Record<string, ClauseNote> = {
  'from selectMany': {
    clause: 'from … from',
    text: 'is selectMany: each element is paired with each element of its own sequence.',
  },
  'let select': {
    clause: 'let',
    text: 'is a select that packs the new variable and the earlier ones into one object.',
  },
  'join join': {
    clause: 'join',
    text: 'takes the two sides of equals as two functions, and a third that combines a pair.',
  },
  'join groupJoin': {
    clause: 'join … into',
    text: 'is groupJoin: each element comes once, with all of its matches.',
  },
  'group groupBy': {
    clause: 'group … by',
    text: 'is groupBy, which takes the key first.',
  },
};

/** The snippet with its queries written as method chains. */
export async function toMethodSyntax(source: string): Promise<MethodSyntax> {
  const translation = translate(source, { tidy: true });
  if (translation.errors.length > 0) {
    const errors = translation.errors
      .slice(0, 10)
      .map(({ message, start }) => ({ message, ...positionAt(source, start) }));
    return { kind: 'errors', errors };
  }
  if (translation.queries.length === 0) return { kind: 'noQuery' };
  return {
    kind: 'code',
    code: (await layOut(translation.code)) ?? translation.code,
    notes: notesOn(source, translation),
  };
}

function positionAt(source: string, offset: number): SourcePosition {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

function notesOn(source: string, { calls, keywords }: Translation): ClauseNote[] {
  const words = new Map(keywords.map(({ start, end }) => [start, source.slice(start, end)]));
  const used = new Set(calls.map(({ name, start }) => `${words.get(start)} ${name}`));
  return [...used].flatMap(key => notes[key] ?? []);
}
