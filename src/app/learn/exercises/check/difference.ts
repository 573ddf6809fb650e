import { clip } from '../../../../dump/snapshot/clip.ts';
import { findPartners, isSame } from './match.ts';
import { type List, spell, type Value } from './value.ts';

export interface Part {
  text: string;
  isMarked: boolean;
}

/** One value of one side, with marks on what the other side does not have. */
export interface Cell {
  parts: Part[];
  state: 'same' | 'changed' | 'alone' | 'moved';
}

export interface Row {
  /** The name of a property, if both results are objects. */
  label?: string;
  expected?: Cell;
  actual?: Cell;
}

const plain = (text: string): Part => ({ text, isMarked: false });
const marked = (text: string): Part => ({ text, isMarked: true });

const enclose = (open: string, members: Part[][], close: string): Part[] => [
  plain(open),
  ...members.flatMap((parts, index) => (index === 0 ? parts : [plain(', '), ...parts])),
  plain(close),
];

function markParts(own: Value, other: Value, orderMatters: boolean): Part[] {
  if (own.kind === 'list' && other.kind === 'list') {
    const members = markItems(own, other, orderMatters).map(cell => cell.parts);
    return enclose('[', own.isCut ? [...members, [marked('…')]] : members, ']');
  }
  if (own.kind !== 'record' || other.kind !== 'record') return [marked(spell(own))];

  const members = Array.from(own.fields, ([name, field]) => {
    const counterpart = other.fields.get(name);
    if (!counterpart) return [marked(`${name}: ${spell(field)}`)];
    return [plain(`${name}: `), ...markCell(field, counterpart, orderMatters).parts];
  });
  return enclose('{ ', members, ' }');
}

function markCell(own: Value, other: Value | undefined, orderMatters: boolean): Cell {
  if (!other) return { state: 'alone', parts: [marked(spell(own))] };
  if (isSame(own, other, orderMatters)) return { state: 'same', parts: [plain(spell(own))] };
  return { state: 'changed', parts: markParts(own, other, orderMatters) };
}

/** Order is marked only once the elements are right: one missing would shift all the others. */
export function markItems(own: List, other: List, orderMatters: boolean): Cell[] {
  if (orderMatters && isSame(own, other, false)) {
    return own.items.map((item, index) =>
      isSame(item, other.items[index], true)
        ? { state: 'same', parts: [plain(spell(item))] }
        : { state: 'moved', parts: [marked(spell(item))] },
    );
  }
  const partners = findPartners(own.items, other.items, orderMatters);
  return own.items.map((item, index) => markCell(item, partners[index], orderMatters));
}

/** Leaves a gap across from an element without a partner, so that those after it still line up. */
function align(left: Cell[], right: Cell[]): Row[] {
  const rows: Row[] = [];
  while (left.length > 0 || right.length > 0) {
    const isMissing = left.at(0)?.state === 'alone';
    const isExtra = right.at(0)?.state === 'alone';
    rows.push({
      expected: isExtra && !isMissing ? undefined : left.shift(),
      actual: isMissing && !isExtra ? undefined : right.shift(),
    });
  }
  return rows;
}

/** Lays two results side by side, each in its own order. */
export function toRows(expected: Value, actual: Value, orderMatters: boolean): Row[] {
  const row = (label: string | undefined, left?: Value, right?: Value): Row => ({
    label,
    expected: left && markCell(left, right, orderMatters),
    actual: right && markCell(right, left, orderMatters),
  });

  if (expected.kind === 'record' && actual.kind === 'record') {
    const names = new Set([...expected.fields.keys(), ...actual.fields.keys()]);
    return Array.from(names, name => row(name, expected.fields.get(name), actual.fields.get(name)));
  }
  if (expected.kind !== 'list' || actual.kind !== 'list') return [row(undefined, expected, actual)];

  return align(
    markItems(expected, actual, orderMatters),
    markItems(actual, expected, orderMatters),
  );
}

/** At most `limit` rows, in their order. If some must go, those without a difference go first. */
export function pickRows(rows: Row[], limit: number): Row[] {
  const differs = ({ expected, actual }: Row): boolean =>
    [expected, actual].some(cell => cell && cell.state !== 'same');
  const kept = new Set(
    [...rows.filter(differs), ...rows.filter(row => !differs(row))].slice(0, limit),
  );
  return rows.filter(row => kept.has(row));
}

/** The parts, cut off after `limit` characters. */
export function shorten(parts: Part[], limit: number): Part[] {
  const kept: Part[] = [];
  let room = limit;
  for (const part of parts) {
    if (part.text.length > room) return [...kept, { ...part, text: `${clip(part.text, room)}…` }];
    kept.push(part);
    room -= part.text.length;
  }
  return kept;
}
