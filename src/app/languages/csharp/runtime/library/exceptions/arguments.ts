import { box } from '../../core/boxing.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { stringType } from '../text/string.ts';
import { isBlank } from '../text/trimming.ts';
import {
  defineException,
  type Exception,
  exceptionClassOf,
  systemExceptionType,
} from './exception.ts';

export class ArgumentException extends exceptionClassOf(systemExceptionType) {
  #paramName: string | null = null;

  get ParamName(): string | null {
    return this.#paramName;
  }

  set ParamName(paramName: string | null) {
    this.#paramName = paramName;
  }

  initWithName(message: string | null, paramName: string | null, inner?: Exception): this {
    this.#paramName = paramName;
    return this.init(message, inner);
  }

  /** The derived exceptions take the name first. */
  initNameFirst(paramName: string | null, message: string | null = null): this {
    return this.initWithName(message, paramName);
  }

  override get Message(): string {
    return super.Message + (this.#paramName ? ` (Parameter '${this.#paramName}')` : '');
  }
}

export const argumentExceptionType = defineException(
  'System.ArgumentException',
  systemExceptionType,
  'Value does not fall within the expected range.',
  {
    class: ArgumentException,
    members: () => [{ name: 'ParamName', key: 'ParamName', type: stringType }],
    statics: {
      ThrowIfNullOrEmpty(argument: string | null, paramName: string): void {
        if (checkNotNull(argument, paramName) !== '') return;
        throw badArgument('The value cannot be an empty string.', paramName);
      },
      ThrowIfNullOrWhiteSpace(argument: string | null, paramName: string): void {
        if (!isBlank(checkNotNull(argument, paramName))) return;
        const message = 'The value cannot be an empty string or composed entirely of whitespace.';
        throw badArgument(message, paramName);
      },
    },
  },
);

defineException('System.ArgumentNullException', argumentExceptionType, 'Value cannot be null.', {
  statics: { ThrowIfNull: checkNotNull },
});

export class ArgumentOutOfRangeException extends ArgumentException {
  ActualValue: Instance | null = null;

  initWithValue(paramName: string | null, actualValue: Instance | null, message: string): this {
    this.ActualValue = actualValue;
    return this.initWithName(message, paramName);
  }

  override get Message(): string {
    const { ActualValue } = this;
    return (
      super.Message + (ActualValue === null ? '' : `\nActual value was ${ActualValue.ToString()}.`)
    );
  }
}

function mustBe(type: RuntimeType, value: Value, paramName: string, requirement: string): Error {
  const message = `${paramName ?? ''} ('${type.format(value)}') must ${requirement}.`;
  return new ArgumentOutOfRangeException().initWithValue(paramName, box(type, value), message);
}

const signCheck =
  (fails: (sign: number) => boolean, kind: string) =>
  (type: RuntimeType, value: Value, paramName: string): void => {
    if (!fails(type.compare(value, type.defaultValue()))) return;
    throw mustBe(type, value, paramName, `be a ${kind} value`);
  };

const orderCheck =
  (fails: (order: number) => boolean, relation: string) =>
  (type: RuntimeType, value: Value, other: Value, paramName: string): void => {
    if (!fails(type.compare(value, other))) return;
    throw mustBe(type, value, paramName, `be ${relation} '${type.format(other)}'`);
  };

const equalityCheck =
  (failsIfEqual: boolean, relation: string) =>
  (type: RuntimeType, value: Value, other: Value, paramName: string): void => {
    if (type.equals(value, other) !== failsIfEqual) return;
    throw mustBe(type, value, paramName, `${relation} '${type.format(other)}'`);
  };

defineException(
  'System.ArgumentOutOfRangeException',
  argumentExceptionType,
  'Specified argument was out of the range of valid values.',
  {
    class: ArgumentOutOfRangeException,
    statics: {
      ThrowIfZero: signCheck(sign => sign === 0, 'non-zero'),
      ThrowIfNegative: signCheck(sign => sign < 0, 'non-negative'),
      ThrowIfNegativeOrZero: signCheck(sign => sign <= 0, 'non-negative and non-zero'),
      ThrowIfLessThan: orderCheck(order => order < 0, 'greater than or equal to'),
      ThrowIfLessThanOrEqual: orderCheck(order => order <= 0, 'greater than'),
      ThrowIfGreaterThan: orderCheck(order => order > 0, 'less than or equal to'),
      ThrowIfGreaterThanOrEqual: orderCheck(order => order >= 0, 'less than'),
      ThrowIfEqual: equalityCheck(true, 'not be equal to'),
      ThrowIfNotEqual: equalityCheck(false, 'be equal to'),
    },
  },
);
