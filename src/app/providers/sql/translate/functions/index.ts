// The operations on text, numbers and dates.
import type { ScalarOperation } from '../../../../program/operations.ts';
import { Untranslatable } from '../../errors.ts';
import * as sql from '../../query/build.ts';
import { asUndefined } from '../../values.ts';
import { numberOf, presentText, scalarOf, textOf, truthOf } from '../convert.ts';
import { constant, isConstant, scalar, type Term } from '../term.ts';
import { dateMethods } from './dates.ts';
import type { ConvertingFunction, Method } from './method.ts';
import { mathFunctions, numberMethods } from './numbers.ts';
import { lengthOf, textMethods } from './text.ts';

const methods = {
  ...textMethods,
  ...numberMethods,
  ...dateMethods,
  'bytes.length': lengthOf,
  'value.toTextIfPresent': presentText,
} satisfies Record<string, Method>;

type MethodName = keyof typeof methods;

const functions: Record<Exclude<ScalarOperation, MethodName>, ConvertingFunction> = {
  ...mathFunctions,
  'value.toText': textOf,
  'value.toNumber': numberOf,
  'value.toBoolean': truthOf,
};

const isMethod = (operation: ScalarOperation): operation is MethodName => operation in methods;

/** An error calls the operation `name`. */
export function callScalarFunction(operation: ScalarOperation, args: Term[], name: string): Term {
  const [first, ...rest] = args;
  if (operation === 'value.toNumber' && isConstant(first)) return constant(Number(first.value));
  if (!isMethod(operation)) return scalar(functions[operation](...args));

  const method: Method = methods[operation];
  if (args.length > method.length)
    throw new Untranslatable(`SQL has no counterpart of ${name} with these arguments`);
  const receiver = scalarOf(first);
  const given = Array.from(
    { length: method.length - 1 },
    (_, at) => rest[at] ?? constant(undefined),
  );
  const result = receiver.type === 'null' ? sql.nullValue : method(receiver, ...given);
  return scalar(receiver.nulls ? { ...result, nulls: asUndefined } : result);
}
