import { displayType } from '../../symbols/display.ts';
import { isNumeric, withoutNullable } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import { signatureOf } from '../conversions/target-types.ts';
import { type Call, type Overload, tryCandidate } from './candidates.ts';

// A fast path. `Sum`, `Average`, `Min` and `Max` each have ten overloads that differ only in the number
// that their selector returns. The one that returns the lambda's own type is better than the other nine.

interface Family {
  readonly key: string;
  readonly result: Type;
}

const families = new WeakMap<Overload, Family | undefined>();

function findFamily({ parameters, containingType, isLibrary }: Overload): Family | undefined {
  const signature =
    isLibrary && parameters.length === 2 ? signatureOf(parameters[1].type) : undefined;
  if (!signature || !isNumeric(withoutNullable(signature.returnType))) return undefined;
  const types = [
    containingType,
    parameters[0].type,
    ...signature.parameters.map(({ type }) => type),
  ];
  return { key: types.map(displayType).join(), result: signature.returnType };
}

function familyOf(member: Overload): Family | undefined {
  if (!families.has(member)) families.set(member, findFamily(member));
  return families.get(member);
}

/** Leaves out the overloads that cannot be the best. */
export function withoutOutclassed<Member extends Overload>(
  core: CoreTypes,
  members: readonly Member[],
  call: Call,
): readonly Member[] {
  const lambda =
    call.arguments.length === 2 && members.length > 4 ? call.arguments[1].value : undefined;
  if (lambda?.kind !== 'pending' || lambda.form !== 'lambda') return members;
  const first = members.find(familyOf);
  const selector = first && tryCandidate(core, first, call).types.at(1);
  const signature = selector && lambda.hasShapeOf(selector) && signatureOf(selector);
  if (!signature) return members;

  const result = lambda.returnTypeFor(signature.parameters);
  const isSibling = (member: Member): boolean => familyOf(member)?.key === familyOf(first)?.key;
  const exact = members.find(member => isSibling(member) && familyOf(member)?.result === result);
  if (!exact || tryCandidate(core, exact, call).mismatch) return members;
  return members.filter(member => member === exact || !isSibling(member));
}
