import type { Description } from '../../../../../dump/snapshot/index.ts';
import type { RuntimeType } from '../core/runtime-type.ts';
import type { Value } from '../core/type-spec.ts';
import { invariantCulture } from '../library/globalization/culture.ts';

const ticksPerMs = 10_000;

/** `1.5E+21` or `1E-07` without its exponent. */
function plainDigits(text: string): string {
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d)\.?(\d*)E(.+)$/.exec(text) ?? [];
  if (exponent === undefined) return text;
  const [digits, point] = [whole + fraction, Number(exponent) + 1];
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  if (point >= digits.length) return sign + digits.padEnd(point, '0');
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** Undefined for what is no scalar, and for a value that JavaScript shows as C# does. */
export function describeScalar(value: Value, type: RuntimeType): Description | undefined {
  const shown = () => ({ kind: 'scalar', text: type.format(value) }) as const;
  const invariant = (format?: string): string => type.format(value, format, invariantCulture);
  const ticks = (property: string): number => Number(Reflect.get(value as object, property));

  switch (type.spec.kind === 'enum' ? 'System.Enum' : type.spec.name) {
    case 'System.Enum':
    case 'System.Char':
      return { ...shown(), form: 'label', value: invariant(), sortKey: Number(value) };
    case 'System.Double':
    case 'System.Single':
      if (!Number.isFinite(value) || type.format(value) === String(value)) return undefined;
      return { ...shown(), form: 'number', value: plainDigits(invariant()) };
    case 'System.Int64':
    case 'System.UInt64':
    case 'System.Decimal':
    case 'System.Numerics.BigInteger':
      return { ...shown(), form: 'number', value: invariant() };
    case 'System.DateTime':
      return { ...shown(), form: 'date', value: invariant("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF") };
    case 'System.DateOnly':
      return { ...shown(), form: 'date', value: invariant('yyyy-MM-dd') };
    case 'System.DateTimeOffset':
      return { ...shown(), form: 'label', value: invariant('O'), sortKey: ticks('UtcTicks') };
    case 'System.TimeOnly': {
      const ms = ticks('Ticks') / ticksPerMs;
      return { ...shown(), form: 'time', value: invariant('HH:mm:ss.FFFFFFF'), ms };
    }
    case 'System.TimeSpan':
      return { ...shown(), form: 'duration', value: invariant(), ms: ticks('Ticks') / ticksPerMs };
    default:
      return undefined;
  }
}
