import type { Snippet } from '../../service/project.ts';
import type { Fix } from '../../../service.ts';
import { hasSideEffects } from '../effects.ts';
import { asOperatorCall, type OperatorCall } from '../operators.ts';
import {
  changingFix,
  fix,
  insert,
  isBlank,
  isWritten,
  markOf,
  placeOf,
  replace,
} from '../places.ts';
import type { Advice, Rule } from '../rule.ts';
import { nextCall, nodesOf, unwrap } from '../tree.ts';

const starting = /^order(By)?(Descending)?$/;
const ordering = /^(order|orderBy|thenBy)(Descending)?$/;
const keyed = /^orderBy/;
const orderbyKeyword = 'orderby';

export const secondOrdering: Rule = (snippet, node) => {
  const second = asOperatorCall(snippet, node, starting);
  const first = second && asOperatorCall(snippet, unwrap(second.receiver), ordering);
  if (!first) return undefined;
  if (!isWritten(snippet, second.name)) return adviseOnClause(snippet, first, second);
  return {
    ...markOf(snippet, second.name),
    message: `\`${second.operator}\` starts a new sort, which overrides the one before it. To order only the ties of that one, use \`${thenByFor(second)}\`.`,
    fixes: [...breakTies(snippet, second), ...swap(snippet, first, second)],
  };
};

function thenByFor({ operator }: OperatorCall): string {
  return operator.replace(/^order(By)?/, 'thenBy');
}

function breakTies(snippet: Snippet, second: OperatorCall): Fix[] {
  const name = thenByFor(second);
  const edits = [replace(markOf(snippet, second.name), name)];
  if (!keyed.test(second.operator)) {
    const open = markOf(snippet, second.node.getChildAt(1));
    edits.push(insert(open.end, second.node.arguments.length > 0 ? 'x => x, ' : 'x => x'));
  }
  return [changingFix(`Order only the ties, with ${name}`, ...edits)];
}

/** Whether some `thenBy` adds a key to a sort that was made elsewhere, which may be this one. */
function continuesStoredSort(snippet: Snippet): boolean {
  return nodesOf(snippet.file).some(node => {
    const call = asOperatorCall(snippet, node, /^thenBy/);
    return call && !asOperatorCall(snippet, unwrap(call.receiver), ordering);
  });
}

/** Sorting is stable, so sorting by a and again by b is sorting by b and then by a. */
function swap(snippet: Snippet, first: OperatorCall, second: OperatorCall): Fix[] {
  const isSimple =
    [first, second].every(call => keyed.test(call.operator) && isWritten(snippet, call.name)) &&
    !nextCall(second.node)?.name.text.startsWith('thenBy');
  if (!isSimple || continuesStoredSort(snippet) || hasSideEffects(snippet, second.node)) return [];
  const [a, b] = [first, second].map(({ name, node }) => {
    const { start, end: afterName } = markOf(snippet, name);
    const end = placeOf(snippet, node)?.end ?? afterName;
    return { start, end, arguments: snippet.source.slice(afterName, end) };
  });
  return [
    fix(
      'Keep the result, and say it with one sort',
      replace(a, second.operator + b.arguments),
      replace(b, thenByFor(first) + a.arguments),
    ),
  ];
}

function adviseOnClause(snippet: Snippet, first: OperatorCall, second: OperatorCall): Advice {
  const { start } = markOf(snippet, second.name);
  const keyword = { start, end: start + orderbyKeyword.length };
  const gap = { start: markOf(snippet, first.name).end, end: start };
  const space = snippet.source.slice(gap.start, gap.end);
  const edit = replace({ ...gap, end: keyword.end }, space.trim() ? `,${space}` : ',');
  const areNeighbours = !isWritten(snippet, first.name) && isBlank(snippet, gap);
  return {
    ...keyword,
    message:
      '`orderby` starts a new sort, which overrides the one before it. To order only the ties of that one, list both keys in one `orderby`, with a comma.',
    fixes: areNeighbours ? [changingFix('Order only the ties by this key', edit)] : [],
  };
}
