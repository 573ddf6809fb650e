const day = 86_400_000;

/** The edges of about as many bins as suit `count` values. The last edge lies above `max`. */
export function binEdges(min: number, max: number, count: number, isTime: boolean): number[] {
  // The Rice rule, limited to as many bins as fit.
  const bins = Math.min(40, Math.max(5, 2 * Math.cbrt(count)));
  const width = max / bins - min / bins;
  const edgeAt = isTime ? calendarEdges(min, width) : roundEdges(min, max, width);
  // Rounding can lift the first edge just above the least value.
  const first = edgeAt(0) > min ? -1 : 0;
  const edges = [edgeAt(first)];
  while (edges[edges.length - 1] <= max) edges.push(edgeAt(first + edges.length));
  return edges;
}

/** 1, 2 or 5 times a power of ten. */
function roundUp(width: number): number {
  const power = 10 ** Math.floor(Math.log10(width));
  return ([1, 2, 5].find(factor => factor * power >= width) ?? 10) * power;
}

/** Drops the noise of binary fractions, which would put 0.3 below the edge 3 × 0.1. */
const exact = (value: number): number => Number(value.toPrecision(15));

function roundEdges(min: number, max: number, width: number): (index: number) => number {
  const finest = Math.max(Math.abs(min), Math.abs(max)) * 1e-12;
  const step = roundUp(Math.max(width || 1, finest, 1e-300));
  const first = Math.floor(exact(min / step));
  return index => exact((first + index) * step);
}

/** Hours count from local midnight. Days and months vary in length, so they follow the calendar. */
function calendarEdges(min: number, width: number): (index: number) => number {
  const start = new Date(new Date(min).setHours(0, 0, 0, 0));
  const clockStep = [1, 10, 60, 600, 3600, 21_600].map(s => s * 1000).find(step => step >= width);
  if (clockStep) {
    const first = min - ((min - start.getTime()) % clockStep);
    return index => first + index * clockStep;
  }

  const days = [1, 2, 7, 14].find(step => step * day >= width);
  if (days) return index => new Date(start).setDate(start.getDate() + index * days);

  const months =
    [1, 3, 6].find(step => step * 31 * day >= width) ?? 12 * Math.ceil(width / day / 366);
  const first = start.getMonth() - (start.getMonth() % months);
  return index => new Date(start).setMonth(first + index * months, 1);
}
