import type { Conversion } from '../binding/tree.ts';
import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import { isLibraryType, typeKindOf, withoutNullable } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { callSupport, support } from './module.ts';
import { convertNumber } from './numeric-conversions.ts';
import type { Scope } from './scope.ts';
import { callOperator } from './static-calls.ts';
import { isMutableStruct, isPrimitive, lowerType } from './types.ts';

const isFunction = (type: Type): boolean =>
  typeKindOf(type) === 'delegate' || isLibraryType(type, 'System.Linq.Expressions.Expression');

/** A value of any type as an `object`. */
export function toObject(scope: Scope, value: Expression, type: Type): Expression {
  const underlying = withoutNullable(type);
  if (isFunction(type)) return callSupport('withType', lowerType(scope, type), value);
  const needsBox =
    type.kind === 'typeParameter' || isPrimitive(underlying) || isMutableStruct(underlying);
  return needsBox ? callSupport('box', lowerType(scope, underlying), value) : value;
}

/** Null stays null, and anything else goes through `convert`. */
export function lifted(
  scope: Scope,
  value: Expression,
  convert: (value: Expression) => Expression,
): Expression {
  return scope.reusing(value, saved => {
    const converted = convert(saved);
    return converted === saved
      ? saved
      : js.conditional(js.isNull(saved), js.nullLiteral, converted);
  });
}

export function convert(scope: Scope, value: Expression, conversion: Conversion): Expression {
  const { from, to } = conversion;
  switch (conversion.kind) {
    case 'identity':
      return value;
    case 'numeric':
    case 'enum':
      return convertNumber(scope, value, from, to, conversion.isChecked);
    case 'nullable': {
      const inner = (operand: Expression): Expression =>
        convert(scope, operand, conversion.underlying);
      if (from.kind !== 'nullable') return inner(value);
      return to.kind === 'nullable'
        ? lifted(scope, value, inner)
        : inner(callSupport('unwrap', value));
    }
    case 'reference': {
      const instance = isFunction(from) && !isFunction(to) ? toObject(scope, value, from) : value;
      return conversion.isExplicit && !(isFunction(from) && isFunction(to))
        ? callSupport('cast', lowerType(scope, to), instance)
        : instance;
    }
    case 'boxing': {
      const boxed = toObject(scope, value, from);
      return to.kind === 'typeParameter' ? callSupport('cast', lowerType(scope, to), boxed) : boxed;
    }
    case 'unboxing':
      return callSupport('cast', lowerType(scope, to), toObject(scope, value, from));
    case 'tuple':
      return scope.reusing(value, tuple =>
        js.construct(
          support('ValueTuple'),
          lowerType(scope, to),
          ...conversion.elements.map((element, index) =>
            convert(scope, js.member(tuple, `Item${index + 1}`), element),
          ),
        ),
      );
    case 'userDefined': {
      const { before, method, after, isLifted } = conversion;
      const apply = (operand: Expression): Expression =>
        convert(scope, callOperator(scope, method, convert(scope, operand, before)), after);
      return isLifted ? lifted(scope, value, apply) : apply(value);
    }
  }
}
