import type { List, Value } from './value.ts';

/** Adding the same numbers in another order may change the last digits. */
const tolerance = 1e-9;

function isClose(a: number, b: number): boolean {
  return (
    Math.abs(a - b) <= tolerance * Math.max(Math.abs(a), Math.abs(b)) && Number.isFinite(a - b)
  );
}

export function isSame(a: Value, b: Value | undefined, orderMatters: boolean): boolean {
  switch (a.kind) {
    case 'record':
      if (b?.kind !== 'record' || a.fields.size !== b.fields.size) return false;
      return [...a.fields].every(([name, field]) =>
        isSame(field, b.fields.get(name), orderMatters),
      );
    case 'list':
      if (b?.kind !== 'list' || a.isCut || b.isCut || a.items.length !== b.items.length)
        return false;
      return a.items.every(
        orderMatters ? (item, index) => isSame(item, b.items[index], true) : hasMatchIn(b),
      );
    case 'nothing':
      return b?.kind === 'nothing';
    case 'number':
      return b?.kind === 'number' && (a.text === b.text || isClose(Number(a.text), Number(b.text)));
    default:
      return b?.kind === a.kind && a.text === b.text;
  }
}

/** A test that uses up each element that it finds, so that duplicates count. */
function hasMatchIn(list: List): (item: Value) => boolean {
  const unused = [...list.items];
  return item => {
    const index = unused.findIndex(other => isSame(item, other, false));
    return index >= 0 && unused.splice(index, 1).length > 0;
  };
}

/** How much two unequal elements have in common. A shared name says more than a shared number. */
function likeness(a: Value, b: Value): number {
  if (a.kind === 'list' && b.kind === 'list') return a.items.filter(hasMatchIn(b)).length;
  if (a.kind !== 'record' || b.kind !== 'record') return 0;
  return [...a.fields]
    .filter(([name, field]) => isSame(field, b.fields.get(name), false))
    .reduce((sum, [, field]) => sum + (field.kind === 'string' ? 2 : 1), 0);
}

/** For each of `own`, the element of `other` that stands for the same thing, if there is one. */
export function findPartners(
  own: Value[],
  other: Value[],
  orderMatters: boolean,
): (Value | undefined)[] {
  const partners = own.map((): Value | undefined => undefined);
  const unused = new Set(other.keys());
  const pairBy = (score: (index: number, at: number) => number | boolean): void => {
    for (const index of own.keys()) {
      if (partners[index]) continue;
      let best = { at: -1, score: 0 };
      for (const at of unused) {
        const scored = Number(score(index, at));
        if (scored > best.score) best = { at, score: scored };
      }
      if (unused.delete(best.at)) partners[index] = other[best.at];
    }
  };

  pairBy((index, at) => index === at && isSame(own[index], other[at], orderMatters));
  pairBy((index, at) => isSame(own[index], other[at], orderMatters));
  pairBy((index, at) => likeness(own[index], other[at]));
  return partners;
}
