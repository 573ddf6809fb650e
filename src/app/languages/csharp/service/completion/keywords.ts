import { contextualKeywordsOf } from '../../syntax/contextual-keywords.ts';
import { typeKeywords } from '../../syntax/keywords.ts';
import type { QueryClause } from '../../syntax/tree.ts';
import type { Place } from './place.ts';

const words = (text: string): string[] => text.split(/\s+/);

const clauses = words('where select orderby group join let from');
const operators = words('is as switch with and or when');
const expressions = words(`new from true false null await async this base default typeof nameof
  out ref var not throw checked unchecked delegate sizeof`);
const statements = words(`if else foreach for while do switch case return break continue try catch
  finally using yield const lock goto`);
const declarations = words(`public private protected internal static class record struct interface
  enum namespace abstract virtual override sealed readonly required partial async const event
  delegate operator implicit explicit get set init`);

function wordsAfter(clause: QueryClause): string[] {
  const lacks = (part: { kind: string }): boolean => part.kind === 'missing';
  switch (clause.kind) {
    case 'from':
      return lacks(clause.source) ? ['in'] : clauses;
    case 'join':
      if (lacks(clause.outerKey)) return ['on'];
      if (lacks(clause.innerKey)) return ['equals'];
      return clause.into ? clauses : [...clauses, 'into'];
    case 'let':
      return lacks(clause.value) ? [] : clauses;
    case 'orderby':
      return clause.orderings.at(-1)?.key.end === clause.end
        ? ['descending', 'ascending', ...clauses]
        : clauses;
    case 'group':
      return lacks(clause.key) ? ['by'] : ['into'];
    case 'select':
      return ['into'];
    case 'where':
    case 'into':
      return clauses;
  }
}

/** The only words that can come next, where no name that is known already can. */
export function requiredKeywords({ snippet, start, before }: Place): string[] | undefined {
  const [last, second, third] = before;
  if (!last) return undefined;
  const { outline, program, source } = snippet;
  const isWord = last.kind === 'identifier';
  if (isWord && ['from', 'join'].includes(last.text)) return [];
  if (isWord && ['from', 'join'].includes(second?.text ?? '')) return ['in'];
  if (isWord && second?.text === 'var' && third?.text === '(') return ['in'];

  const isSameLine = !source.slice(last.end, start).includes('\n');
  const queries = outline.ofKind('query').filter(({ end }) => end === last.end);
  const next = queries.reverse().flatMap(query => wordsAfter(query.clauses.at(-1) ?? query.from));
  // A query that is complete may be a snippet's last expression, with a type on the next line.
  if (next.length > 0 && (isSameLine || next.some(word => word !== 'into')))
    return [...new Set([...next, ...(isSameLine ? ['is', 'as'] : [])])];

  const isDeclared =
    snippet.symbolOf({ start }) !== undefined ||
    outline.ofKind('let', 'into').some(({ name }) => name.start === start);
  if (isDeclared) return [];
  const followsValue =
    last.kind === 'literal' ||
    last.kind === 'stringEnd' ||
    (isWord && !contextualKeywordsOf(program.syntax, outline).includes(last));
  return followsValue && isSameLine ? [...operators, 'in', 'where'] : undefined;
}

/** The keywords that could stand where a name can. */
export function possibleKeywords({ snippet, node, before: [last] }: Place): string[] {
  const parent = node && snippet.outline.parentOf(node);
  if (last?.text === 'new') return [...typeKeywords];
  const isAtStart = !last || [';', '{', '}', ']', ')', ':', 'else'].includes(last.text);
  if (node?.kind !== 'name')
    return [...typeKeywords, 'var', ...declarations, ...(isAtStart ? statements : [])];
  const startsStatement = parent?.kind === 'expressionStatement' || parent?.kind === 'file';
  return [
    ...expressions,
    ...typeKeywords,
    ...(startsStatement ? [...statements, ...declarations] : []),
  ];
}
