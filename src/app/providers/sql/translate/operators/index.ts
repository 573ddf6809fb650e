import type { SequenceOperator } from '../../../../program/operations.ts';
import { quoting, Untranslatable } from '../../errors.ts';
import { constant, isConstant, isOmitted, type Sequence, type Term } from '../term.ts';
import { basics } from './basics.ts';
import { grouping } from './grouping.ts';
import { joins } from './joins.ts';
import { lambda, noComparer, type Operator, type Operators } from './operator.ts';
import { elements, joinText, aggregates } from './results.ts';
import { sets } from './sets.ts';

/** The operators that give a query. */
export const queryOperators: Operators<Sequence> = { ...basics, ...grouping, ...joins, ...sets };

const toArray: Operator = source => ({ ...source, key: undefined, isArray: true });
const unchanged: Operator = source => ({ ...source, key: undefined, isArray: false });

/** The operators that a lambda may call. Only a collection in memory has `containsKey`. */
const nestedOperators: Operators = {
  ...queryOperators,
  ...aggregates,
  ...elements,
  toArray,
  toList: toArray,
  asEnumerable: unchanged,
  asQueryable: unchanged,
  pipe: (source, operator) => lambda(operator, 'operator').call(source),
  containsStrictly: aggregates.contains,
  joinText,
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
  return quoting(text, () => {
    if (!operator) throw new Untranslatable(`SQL has no counterpart of ${name}`);
    const arity = operator.length - 1;
    if (!args.slice(arity).every(isOmitted)) throw new Untranslatable(noComparer);
    const result = operator(
      source,
      ...Array.from({ length: arity }, (_, at) => args[at] ?? constant(undefined)),
    );
    return result.kind === 'sequence'
      ? { ...result, open: () => quoting(text, result.open) }
      : result;
  });
}

/** An error calls the operator `name`. */
export function applyNested(
  operator: SequenceOperator,
  name: string,
  source: Sequence,
  args: Term[],
): Term {
  return apply(nestedOperators[operator], name, source, args);
}
