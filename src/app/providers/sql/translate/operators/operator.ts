import { checkFunction } from '../../../../../engine/host.ts';
import { Untranslatable } from '../../errors.ts';
import { isConstant, isOmitted, type Lambda, type Sequence, type Term } from '../term.ts';

/**
 * Checks its arguments at once, and translates when its result is opened. Its parameters are all
 * the arguments that it can translate; one that was not given is the constant undefined.
 */
export type Operator<R extends Term = Term> = (source: Sequence, ...args: Term[]) => R;
export type Operators<R extends Term = Term> = Readonly<Record<string, Operator<R>>>;

export const noComparer = 'the database compares in its own way, and cannot call a comparer';

export function lambda(term: Term, name: string): Lambda {
  if (term.kind === 'lambda') return term;
  if (isConstant(term)) checkFunction(term.value, name);
  throw new Untranslatable(`its ${name} is not a function`);
}

/** In an optional place, an object can only be a comparer. */
export function optionalLambda(term: Term, name: string): Lambda | undefined {
  if (isConstant(term) && typeof term.value === 'object') throw new Untranslatable(noComparer);
  return isOmitted(term) ? undefined : lambda(term, name);
}

export function known(term: Term): unknown {
  if (!isConstant(term))
    throw new Untranslatable('SQL takes no count or position that depends on a row');
  return term.value;
}
