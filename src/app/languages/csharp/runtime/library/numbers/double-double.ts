// Numbers with twice a double's precision, held as the sum of two doubles (Dekker, 1971).

/** `high` is the nearest double to the sum. */
export interface Wide {
  readonly high: number;
  readonly low: number;
}

export const wide = (high: number, low = 0): Wide => ({ high, low });

function normalized(large: number, small: number): Wide {
  const high = large + small;
  return { high, low: small - (high - large) };
}

export function add(first: Wide, second: Wide): Wide {
  const sum = first.high + second.high;
  const taken = sum - first.high;
  const lost = first.high - (sum - taken) + (second.high - taken);
  return normalized(sum, lost + first.low + second.low);
}

export const negate = ({ high, low }: Wide): Wide => wide(-high, -low);

export const subtract = (first: Wide, second: Wide): Wide => add(first, negate(second));

/** The upper 26 bits, whose products are exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

export function multiply(first: Wide, second: Wide): Wide {
  const product = first.high * second.high;
  const a = upperHalf(first.high);
  const b = first.high - a;
  const c = upperHalf(second.high);
  const d = second.high - c;
  const lost = a * c - product + a * d + b * c + b * d;
  return normalized(product, lost + first.high * second.low + first.low * second.high);
}

export function divide(dividend: Wide, divisor: Wide): Wide {
  const estimate = dividend.high / divisor.high;
  const rest = subtract(dividend, multiply(divisor, wide(estimate)));
  return normalized(estimate, rest.high / divisor.high);
}
