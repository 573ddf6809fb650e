import { overriddenMember } from '../../symbols/inheritance.ts';
import type { MemberSymbol } from '../../symbols/members.ts';
import type { CoreTypes, NamedType } from '../../symbols/types.ts';
import { isSubtype } from '../conversions/standard.ts';
import { bestOf, betterCandidate } from './betterness.ts';
import { type Call, type Candidate, type Overload, tryCandidate } from './candidates.ts';
import { withoutOutclassed } from './numeric-families.ts';

export interface Resolution<Member extends Overload = Overload> {
  readonly call: Call;
  readonly members: readonly Member[];
  /** What came of trying them. Once one applies, those that never could be best are left out. */
  readonly candidates: readonly Candidate<Member>[];
  /** When there are several and none is best, the call is ambiguous. */
  readonly applicable: readonly Candidate<Member>[];
  readonly best: Candidate<Member> | undefined;
}

export function resolveOverloads<Member extends Overload>(
  core: CoreTypes,
  members: readonly Member[],
  call: Call,
): Resolution<Member> {
  const tryEach = (some: readonly Member[]): Candidate<Member>[] =>
    some.map(member => tryCandidate(core, member, call));
  const count = call.arguments.length;
  const candidates = tryEach(
    withoutOutclassed(
      core,
      members.filter(member => mayTake(member, count)),
      call,
    ),
  );
  let applicable = candidates.filter(candidate => !candidate.mismatch);
  if (applicable.length === 0)
    candidates.push(...tryEach(members.filter(member => !mayTake(member, count))));
  if (applicable.length > 1 && !call.isExtensionForm)
    applicable = fromMostDerivedTypes(core, applicable);
  const best = bestOf(applicable, (first, second) =>
    betterCandidate(core, call.arguments, first, second),
  );
  return { call, members, candidates, applicable, best };
}

function mayTake({ parameters }: Overload, count: number): boolean {
  const last = parameters.at(-1);
  return (
    parameters.length === count ||
    Boolean(last?.isParams || (last?.defaultValue && parameters.length > count))
  );
}

/** An override counts as a member of the type that first declared it. */
function introducingType(member: MemberSymbol): NamedType {
  const overridden = overriddenMember(member);
  return overridden ? introducingType(overridden) : member.containingType;
}

/** Any method that applies hides those of base types, even better ones. */
function fromMostDerivedTypes<Member extends Overload>(
  core: CoreTypes,
  candidates: Candidate<Member>[],
): Candidate<Member>[] {
  const types = candidates.map(({ member }) => introducingType(member));
  return candidates.filter(
    (_, index) => !types.some(type => type !== types[index] && isSubtype(core, type, types[index])),
  );
}
