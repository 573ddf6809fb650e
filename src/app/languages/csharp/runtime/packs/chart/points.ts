// C# values as the labels and numbers of a chart.
import type { Label } from '../../../../../../dump/chart/build.ts';
import { parseLocalDate } from '../../../../../../dump/table/dates.ts';
import { Box } from '../../core/boxing.ts';
import { badArgument } from '../../core/failures.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { displayName, reflectionName } from '../../core/type-names.ts';
import type { Value } from '../../core/type-spec.ts';
import { describeScalar } from '../../dump/scalars.ts';
import { Decimal } from '../../library/numbers/decimal.ts';

export const refuse = (message: string, parameter: string, advice: string): Error =>
  Object.assign(badArgument(message, parameter), { advice });

const typeNameOf = (value: Value): string => displayName((value as Instance).runtimeType);

function numberOf(value: Value): number | undefined {
  if (value instanceof Decimal) return value.toDouble();
  if (!(value instanceof Box)) return undefined;
  const { keyword } = value.type.spec;
  return keyword && keyword !== 'bool' && keyword !== 'char' ? Number(value.value) : undefined;
}

export function toNumber(value: Value): number | null {
  const number = value === null ? null : numberOf(value);
  if (number !== undefined) return number;
  const advice =
    typeof value === 'string'
      ? 'If the text holds a number, read it with double.Parse. Labels go in x.'
      : 'For a group, that may be its Count() or its Sum(…).';
  throw refuse(`y must give a number, and gave a value of type ${typeNameOf(value)}.`, 'y', advice);
}

/** Whatever is neither a number nor a date is labelled by its text. */
export function toLabel(value: Value, parameter: string): Label {
  if (value === null || typeof value === 'string') return value;
  const instance = value as Instance;
  const number = numberOf(value);
  // Digits beyond those of a number would merge labels that differ.
  const isTooLong =
    value instanceof Box && typeof value.value === 'bigint' && !Number.isSafeInteger(number);
  if (number !== undefined && !isTooLong) return number;
  const scalar = value instanceof Box ? undefined : describeScalar(value, instance.runtimeType);
  if (scalar?.kind === 'scalar' && scalar.form === 'date') return parseLocalDate(scalar.value);

  const hasText =
    !(Symbol.iterator in instance) && instance.ToString() !== reflectionName(instance.runtimeType);
  if (hasText) return instance.ToString();
  throw refuse(
    `${parameter} gave a value of type ${typeNameOf(value)}, which has no text to show.`,
    parameter,
    'Give text, a number or a date, such as one of its properties. Of a group, that is its Key.',
  );
}
