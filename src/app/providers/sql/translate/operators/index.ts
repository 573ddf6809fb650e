import { blaming, Refusal } from '../../failures.ts';
import { constant, isConstant, type Sequence, type Term } from '../term.ts';
import { basics } from './basics.ts';
import { grouping } from './grouping.ts';
import { joins } from './joins.ts';
import { isOmitted, lambda, noComparer, type Operator, type Operators } from './operator.ts';
import { elements, joinAsText, summaries } from './results.ts';
import { sets } from './sets.ts';

/** The operators that give a query. */
export const queryOperators: Operators<Sequence> = { ...basics, ...grouping, ...joins, ...sets };

const toArray: Operator = source => ({ ...source, key: undefined, isArray: true });
const unchanged: Operator = source => ({ ...source, key: undefined, isArray: false });
const asArray =
  (operator: Operator<Sequence>): Operator =>
  (source, callback) =>
    toArray(operator(source, callback));

/** All that a lambda may call on a sequence, which may well be an array in memory. */
const nestedOperators: Operators = {
  ...queryOperators,
  ...summaries,
  ...elements,
  toArray,
  toList: toArray,
  asEnumerable: unchanged,
  asQueryable: unchanged,
  pipe: (source, operator) => lambda(operator, 'operator').call(source),
  filter: asArray(basics.where),
  map: asArray(basics.select),
  some: summaries.any,
  every: summaries.all,
  includes: summaries.contains,
  find: elements.first,
};

function describeCall(name: string, args: Term[]): string {
  const describe = (term: Term): string => {
    if (term.kind === 'lambda') return term.text;
    return isConstant(term) && typeof term.value === 'number' ? String(term.value) : '…';
  };
  return `${name}(${args.map(describe).join(', ')})`;
}

export function apply<R extends Term>(
  operator: Operator<R> | undefined,
  name: string,
  source: Sequence,
  args: Term[],
): R {
  const text = describeCall(name, args);
  return blaming(text, () => {
    if (!operator) throw new Refusal(`SQL has no counterpart of ${name}`);
    const arity = operator.length - 1;
    if (!args.slice(arity).every(isOmitted)) throw new Refusal(noComparer);
    const result = operator(
      source,
      ...Array.from({ length: arity }, (_, at) => args[at] ?? constant(undefined)),
    );
    return result.kind === 'sequence'
      ? { ...result, open: () => blaming(text, result.open) }
      : result;
  });
}

export function applyNested(name: string, source: Sequence, args: Term[]): Term {
  if (name === 'join' && args.length <= 1) return apply(joinAsText, name, source, args);
  return apply(
    Object.hasOwn(nestedOperators, name) ? nestedOperators[name] : undefined,
    name,
    source,
    args,
  );
}
