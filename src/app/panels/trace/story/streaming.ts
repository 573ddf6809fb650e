import type { Preview } from '../../../sandbox/packs/trace/report.ts';
import { say, type Sentence } from '../wording.ts';
import type { Cell, Pen } from './story.ts';
import type { Called, Teller } from './teller.ts';

function whyDropped(name: string, label: string, verdict: Preview | undefined): Sentence {
  if (verdict) return say`${name} drops ${label}: its test gives ${verdict.label}.`;
  if (/^(distinct|union)/.test(name)) return say`${name} drops ${label}: it has had one like it.`;
  if (name.startsWith('except')) {
    return say`${name} drops ${label}: it is in the second input, or a repeat.`;
  }
  if (name.startsWith('intersect')) {
    return say`${name} drops ${label}: it is not in the second input, or a repeat.`;
  }
  if (name === 'ofType') return say`${name} drops ${label}: it is of another type.`;
  if (name === 'selectMany') return say`${name} finds no elements in ${label}.`;
  if (name === 'zip') return say`${name} has no partner for ${label}.`;
  return say`${name} passes over ${label}.`;
}

/** The operators that deal with one element before they ask for the next. */
export function tellStreaming(pen: Pen): Teller {
  const { name, stage } = pen.column;
  const compared: Cell[] = [];
  /** One element, or for `zip` one of each input. */
  let inHand: Cell[] = [];
  let results: Partial<Record<Called['role'], Preview>> = {};
  let hasGiven = false;
  let hasInputEnded = false;

  function addCell(value: Preview, fate: Cell['fate']): Cell {
    const key = results.key ?? value;
    const twin = compared.find(other => other.value.text === key.text);
    const cell = pen.cell(value, fate, twin ? [...inHand, twin] : inHand, inHand[0]);
    if (results.key) cell.note = { text: `key: ${key.label}`, at: cell.born };
    return cell;
  }

  function release(): void {
    const element = inHand.at(0)?.value;
    if (element && !hasGiven) {
      pen.step(whyDropped(name, element.label, results.test), addCell(element, 'dropped'));
    }
    inHand = [];
    results = {};
    hasGiven = false;
  }

  function whyGiven({ label }: Preview): Sentence {
    const from = inHand.at(0)?.value.label;
    if (from === undefined) return say`${name} gives ${label}.`;
    if (name === 'zip') return say`${name} pairs ${from} with its partner, and gives ${label}.`;
    if (stage.flow === 'map') return say`${name} turns ${from} into ${label}.`;
    if (stage.flow === 'flatten') return say`${name} gives ${label}, out of ${from}.`;
    return results.test
      ? say`${name} keeps ${label}: its test gives ${results.test.label}.`
      : say`${name} passes ${label} on.`;
  }

  return {
    asks(side) {
      if (name !== 'zip' || side === 0) release();
    },
    receives(cell, side) {
      if (stage.flow === 'sift' && side > 0) compared.push(cell);
      else inHand.push(cell);
    },
    inputEnds(side) {
      hasInputEnded ||= side === 0;
      if (stage.flow === 'sift' && side > 0) {
        pen.step(say`${name} has read all of its second input, and now starts on the first.`);
      }
    },
    calls: ({ role, result }) => void (results[role] = result),
    gives(value) {
      const cell = addCell(value, 'passed');
      pen.step(whyGiven(value), cell);
      hasGiven = true;
      return cell;
    },
    ends() {
      release();
      if (name.startsWith('take') && !hasInputEnded) {
        pen.step(say`${name} has all that it wants, and asks for nothing more.`);
      }
    },
  };
}
