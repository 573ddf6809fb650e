import { classChain } from '../../symbols/inheritance.ts';
import type { NamedType, Type } from '../../symbols/types.ts';
import { nameSpanOf, operatorCall } from '../operators.ts';
import { fix, hint, replace, type Rule } from '../rule.ts';

const comparesByIdentity = (type: Type): type is NamedType =>
  type.kind === 'named' &&
  type.typeKind === 'class' &&
  !type.isLibrary &&
  classChain(type).every(
    level => level.isLibrary || level.membersNamed('GetHashCode').length === 0,
  );

export const noEquality: Rule = (outline, node) => {
  const call = operatorCall(node, /^(Distinct|Union|Intersect|Except|GroupBy$|CountBy|ToLookup)/);
  if (!call || call.method.parameters.some(({ name }) => /comparer/i.test(name))) return undefined;
  const { typeArguments, name } = call.method;
  const key = typeArguments[/By$|Lookup/.test(name) ? 1 : 0];
  if (!comparesByIdentity(key)) return undefined;

  const { start } = key.declaration;
  const keyword = /class\s+$/.exec(outline.text.slice(Math.max(0, start - 20), start))?.[0];
  const standsAlone =
    key.baseType?.special &&
    key.syntax.length === 1 &&
    !key.syntax[0].parameters &&
    !key.isAbstract;
  return hint(
    nameSpanOf(outline, call) ?? call.arguments[call.arguments.length - 1],
    `\`${key.name}\` is a class with no equality of its own, so \`${name}\` treats two objects with the same values as different. Make it a record, pass a comparer, or use one of its properties as the key.`,
    standsAlone &&
      keyword !== undefined &&
      fix(
        `Make ${key.name} a record`,
        true,
        replace({ start: start - keyword.length, end: start }, 'record '),
      ),
  );
};
