// Powers, logarithms and angles. .NET's C library nearly always gives the nearest double, while a
// browser's is often one off, which shows in the last digit. So these work in twice the precision.
// Zeros, infinities and numbers at the ends of the range are left to the browser.
import { add, divide, multiply, negate, subtract, type Wide, wide } from './double-double.ts';

const one = wide(1);
const ln2 = wide(Math.LN2, 2.3190468138462996e-17);
const quarterTurn = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33];

const isOrdinary = (value: number): boolean => Math.abs(value) > 1e-290 && Math.abs(value) < 1e290;

/** `1 + x/d(1) * (1 + x/d(2) * (…))`. Its late terms are so small that doubles suffice for them. */
function series(x: Wide, denominator: (index: number) => number): Wide {
  let tail = 1;
  for (let index = 20; index > 7; index--) tail = 1 + (x.high * tail) / denominator(index);
  let sum = wide(tail);
  for (let index = 7; index > 0; index--)
    sum = add(one, divide(multiply(x, sum), wide(denominator(index))));
  return sum;
}

function wideExp(x: Wide): Wide {
  const doublings = Math.round(x.high / Math.LN2);
  const rest = subtract(x, multiply(ln2, wide(doublings)));
  return multiply(
    series(rest, index => index),
    wide(2 ** doublings),
  );
}

/** One step of Newton's method doubles the digits of the browser's answer. */
function wideLog(x: number): Wide {
  const estimate = wide(Math.log(x));
  return add(estimate, subtract(multiply(wide(x), wideExp(negate(estimate))), one));
}

export const exp = (x: number): number => (Math.abs(x) < 660 ? wideExp(wide(x)).high : Math.exp(x));

const hasOrdinaryLog = (x: number): boolean => x > 0 && isOrdinary(x);

export const log = (x: number): number => (hasOrdinaryLog(x) ? wideLog(x).high : Math.log(x));
export const log2 = (x: number): number =>
  hasOrdinaryLog(x) ? divide(wideLog(x), ln2).high : Math.log2(x);

/** Here the C library is less exact: it adds the logarithms of a power of two and of the rest. */
export function log10(x: number): number {
  if (!hasOrdinaryLog(x)) return Math.log10(x);
  let doublings = Math.floor(Math.log2(x));
  if (2 ** doublings > x) doublings--;
  if (doublings < 0) doublings++;
  const rest = doublings * 3.694239077158931e-13 + Math.LOG10E * log(x / 2 ** doublings);
  return rest + doublings * 0.30102999566361177;
}

export const cbrt = (x: number): number =>
  isOrdinary(x) ? Math.sign(x) * wideExp(divide(wideLog(Math.abs(x)), wide(3))).high : Math.cbrt(x);

function wholePower(base: Wide, exponent: number): Wide {
  if (exponent === 0) return one;
  const half = wholePower(base, exponent >> 1);
  const square = multiply(half, half);
  return exponent % 2 === 0 ? square : multiply(square, base);
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  if (x === 1 || (x === -1 && !Number.isNaN(y) && !Number.isFinite(y))) return 1;
  const estimate = x ** y;
  if (!isOrdinary(estimate) || !isOrdinary(x) || !isOrdinary(y)) return estimate;
  if (Number.isInteger(y) && y > 0 && y < 1024) return wholePower(wide(x), y).high;
  return Math.sign(estimate) * wideExp(multiply(wideLog(Math.abs(x)), wide(y))).high;
}

/** The sine of `x` plus some quarter turns. */
function wideSin(x: number, quarters = 0): Wide {
  const turned = Math.round(x / quarterTurn[0]);
  const rest = quarterTurn.reduce(
    (angle, part) => subtract(angle, multiply(wide(part), wide(turned))),
    wide(x),
  );
  const square = negate(multiply(rest, rest));
  const quadrant = (turned + quarters) & 3;
  const value =
    quadrant % 2 === 0
      ? multiply(
          rest,
          series(square, index => 2 * index * (2 * index + 1)),
        )
      : series(square, index => 2 * index * (2 * index - 1));
  return quadrant < 2 ? value : negate(value);
}

const wideCos = (x: number): Wide => wideSin(x, 1);

const isOrdinaryAngle = (x: number): boolean => Math.abs(x) > 1e-20 && Math.abs(x) < 1e9;

export const sin = (x: number): number => (isOrdinaryAngle(x) ? wideSin(x).high : Math.sin(x));
export const cos = (x: number): number => (isOrdinaryAngle(x) ? wideCos(x).high : Math.cos(x));
export const tan = (x: number): number =>
  isOrdinaryAngle(x) ? divide(wideSin(x), wideCos(x)).high : Math.tan(x);

export function asin(x: number): number {
  const angle = Math.asin(x);
  if (!isOrdinaryAngle(angle) || Math.abs(x) === 1) return angle;
  return angle + subtract(wide(x), wideSin(angle)).high / Math.cos(angle);
}

export function acos(x: number): number {
  const angle = Math.acos(x);
  if (!isOrdinaryAngle(angle) || Math.abs(x) === 1) return angle;
  return angle - subtract(wide(x), wideCos(angle)).high / Math.sin(angle);
}

export function atan2(y: number, x: number): number {
  const angle = Math.atan2(y, x);
  if (!isOrdinaryAngle(angle) || !isOrdinary(x) || !isOrdinary(y)) return angle;
  const across = subtract(multiply(wide(y), wideCos(angle)), multiply(wide(x), wideSin(angle)));
  return angle + across.high / Math.hypot(x, y);
}
