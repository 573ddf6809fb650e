import type { Preview } from '../previews.ts';
import { say, type Sentence } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell, StageColumn } from './timeline.ts';
import type { Called, StageHandler } from './stage-handler.ts';

function whyDropped(column: StageColumn, label: string, test: Preview | undefined): Sentence {
  const { name } = column;
  const { operator } = column.stage;
  if (test) return say`${name} drops ${label}: its test gives ${test.label}.`;
  if (/^(distinct|union)/.test(operator))
    return say`${name} drops ${label}: it has already had an equal one.`;
  if (operator.startsWith('except')) {
    return say`${name} drops ${label}: it is in the second input, or a repeat.`;
  }
  if (operator.startsWith('intersect')) {
    return say`${name} drops ${label}: it is not in the second input, or a repeat.`;
  }
  if (operator === 'ofType') return say`${name} drops ${label}: it is of another type.`;
  if (operator === 'selectMany') return say`${name} finds no elements in ${label}.`;
  if (operator === 'zip') return say`${name} has no partner for ${label}.`;
  return say`${name} drops ${label}: it comes before the part to keep.`;
}

/** The operators that deal with one element before they ask for the next. */
export function streamingHandler(builder: ColumnBuilder): StageHandler {
  const { name, stage } = builder.column;
  const { operator } = stage;
  const compared: Cell[] = [];
  /** One element, or for `zip` one of each input. */
  let current: Cell[] = [];
  let results: Partial<Record<Called['role'], Preview>> = {};
  let hasGiven = false;
  let hasInputEnded = false;

  function addCell(value: Preview, status: Cell['status']): Cell {
    const key = results.key ?? value;
    const match = compared.find(other => other.value.text === key.text);
    const cell = builder.addCell(value, status, match ? [...current, match] : current, current[0]);
    if (results.key) cell.note = { text: `key: ${key.label}`, at: cell.appearsAt };
    return cell;
  }

  function finishElement(): void {
    const element = current.at(0)?.value;
    if (element && !hasGiven) {
      builder.addStep(
        whyDropped(builder.column, element.label, results.test),
        addCell(element, 'dropped'),
      );
    }
    current = [];
    results = {};
    hasGiven = false;
  }

  function whyGiven({ label }: Preview): Sentence {
    const from = current.at(0)?.value.label;
    if (from === undefined) return say`${name} gives ${label}.`;
    if (operator === 'zip') return say`${name} pairs ${from} with its partner, and gives ${label}.`;
    if (stage.flow === 'map') return say`${name} turns ${from} into ${label}.`;
    if (stage.flow === 'flatten') return say`${name} gives ${label}, out of ${from}.`;
    return results.test
      ? say`${name} keeps ${label}: its test gives ${results.test.label}.`
      : say`${name} passes ${label} on.`;
  }

  return {
    asks(side) {
      if (operator !== 'zip' || side === 0) finishElement();
    },
    receives(cell, side) {
      if (stage.flow === 'setFilter' && side > 0) compared.push(cell);
      else current.push(cell);
    },
    inputEnds(side) {
      hasInputEnded ||= side === 0;
      if (stage.flow === 'setFilter' && side > 0) {
        builder.addStep(
          say`${name} has read all of its second input, and now starts on the first.`,
        );
      }
    },
    calls: ({ role, result }) => void (results[role] = result),
    gives(value) {
      const cell = addCell(value, 'passed');
      builder.addStep(whyGiven(value), cell);
      hasGiven = true;
      return cell;
    },
    ends() {
      finishElement();
      if (operator.startsWith('take') && !hasInputEnded) {
        builder.addStep(say`${name} has all that it wants, and asks for nothing more.`);
      }
    },
  };
}
