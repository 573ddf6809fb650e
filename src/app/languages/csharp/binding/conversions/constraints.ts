import type { Problem } from '../../diagnostics/diagnostic.ts';
import { errors } from '../../diagnostics/errors.ts';
import { substitute, type Substitution } from '../../symbols/construction.ts';
import { isReferenceType, isValueType } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type, TypeParameter } from '../../symbols/types.ts';
import { isErroneous } from '../values.ts';
import { isSubtype } from './standard.ts';

export const hasConstraints = (parameter: TypeParameter): boolean =>
  parameter.hasClassConstraint ||
  parameter.hasStructConstraint ||
  parameter.hasNewConstraint ||
  parameter.constraintTypes.length > 0;

/** The first constraint that the type arguments break. */
export function brokenConstraint(
  core: CoreTypes,
  parameters: readonly TypeParameter[],
  substitution: Substitution,
): Problem | undefined {
  for (const parameter of parameters) {
    const type = substitute(parameter, substitution);
    if (isErroneous(type)) continue;
    if (parameter.hasClassConstraint && !isReferenceType(type))
      return errors.needsReferenceType(type, parameter);
    if (parameter.hasStructConstraint && (!isValueType(type) || type.kind === 'nullable'))
      return errors.needsValueType(type, parameter);
    for (const constraint of parameter.constraintTypes) {
      const required = substitute(constraint, substitution);
      if (!isErroneous(required) && !isSubtype(core, type, required))
        return errors.needsSupertype(type, parameter, required);
    }
    if (parameter.hasNewConstraint && !canBeCreated(type))
      return errors.needsConstructor(type, parameter);
  }
  return undefined;
}

export function canBeCreated(type: Type): boolean {
  if (isValueType(type)) return true;
  if (type.kind === 'typeParameter') return type.hasNewConstraint;
  if (type.kind !== 'named' || type.isAbstract) return false;
  return type
    .membersNamed('.ctor')
    .some(
      member =>
        member.kind === 'method' &&
        member.accessibility === 'public' &&
        member.parameters.length === 0,
    );
}
