import type { ClauseNote, MethodSyntax } from '../../language.ts';
import { parse } from '../syntax/parse.ts';
import { lineFinder } from '../text/lines.ts';
import type { MethodCall } from './chain.ts';
import { hasQuery } from './has-query.ts';
import { Rewriter } from './rewriter.ts';

const maxErrors = 10;

/** By the kind of clause, and the method that it became. */
const notes: Partial<Record<string, ClauseNote>> = {
  'from Cast': {
    clause: 'from Type x',
    text: 'is Cast, which throws on an element of another type.',
  },
  'from SelectMany': {
    clause: 'from … from',
    text: 'is SelectMany: each element is paired with each element of its own sequence.',
  },
  'let Select': {
    clause: 'let',
    text: 'is a Select that packs the new variable and the earlier ones into one anonymous object.',
  },
  'join Join': {
    clause: 'join',
    text: 'takes the two sides of equals as two lambdas, and a third that combines a pair.',
  },
  'join GroupJoin': {
    clause: 'join … into',
    text: 'is GroupJoin: each element comes once, with all of its matches.',
  },
  'ordering ThenBy': {
    clause: 'orderby a, b',
    text: 'is OrderBy and then ThenBy. A second OrderBy would sort all over again.',
  },
  'group GroupBy': {
    clause: 'group … by',
    text: 'is GroupBy, which takes the key first.',
  },
};

function notesOn(calls: readonly MethodCall[]): ClauseNote[] {
  const keys = calls
    .toSorted((a, b) => a.clause.start - b.clause.start)
    .map(({ clause, name }) => `${clause.kind} ${name.replace('Descending', '')}`);
  return [...new Set(keys)].flatMap(key => notes[key] ?? []);
}

/** The snippet with its queries written as method calls. That needs no types, so only syntax counts. */
export function toMethodSyntax(code: string): MethodSyntax {
  if (!hasQuery(code)) return { kind: 'noQuery' };
  const tree = parse(code);
  const problems = tree.diagnostics.filter(({ severity }) => severity !== 'warning');
  if (problems.length > 0) {
    const positionOf = lineFinder(code);
    const errors = problems
      .slice(0, maxErrors)
      .map(({ message, start }) => ({ message, ...positionOf(start) }));
    return { kind: 'errors', errors };
  }
  const rewriter = new Rewriter(tree);
  const rewritten = rewriter.snippet();
  if (rewriter.calls.length === 0) return { kind: 'noQuery' };
  return { kind: 'code', code: rewritten, notes: notesOn(rewriter.calls) };
}
