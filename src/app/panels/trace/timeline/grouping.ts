import type { Preview } from '../previews.ts';
import { say } from '../wording.ts';
import type { ColumnBuilder } from './column-builder.ts';
import type { Cell, Step } from './timeline.ts';
import type { StageHandler } from './stage-handler.ts';

/** An element that was read, and is not yet known to be in any one group. */
interface Ungrouped {
  input: Cell;
  /** What the group holds for it. */
  member: Preview;
  key?: Preview;
  total?: Preview;
  step: Step;
  at: number;
}

export function groupHandler(builder: ColumnBuilder): StageHandler {
  const { column } = builder;
  const { name } = column;
  const { operator } = column.stage;
  let ungrouped: Ungrouped[] = [];
  let current: Ungrouped | undefined;
  /** The members that the result selector was last given. */
  let selected: number[] | undefined;
  const keys = new Map<number, Preview>();

  /** Equal members may be in different groups, so those with the group's own key come first. */
  function takeMembers(ids: number[], key: string | undefined): Ungrouped[] {
    const members = new Set<Ungrouped>();
    for (const id of ids) {
      const equal = ungrouped.filter(each => each.member.id === id && !members.has(each));
      const member = equal.find(each => each.key?.text === key) ?? equal.at(0);
      if (member) members.add(member);
    }
    return [...members].sort((a, b) => a.at - b.at);
  }

  function membersOf(value: Preview): Ungrouped[] {
    if (operator === 'chunk') return ungrouped;
    // Groups come in the order of their first members.
    const key = ungrouped.at(0)?.key?.text;
    if (operator === 'groupBy') return takeMembers(selected ?? value.parts ?? [], key);
    const pairKey = keys.get(value.parts?.[0] ?? -1)?.text;
    return ungrouped.filter(each => each.key?.text === pairKey);
  }

  function addGroup(value: Preview, members: Ungrouped[]): Cell {
    const cell = builder.addCell(value, 'held');
    cell.appearsAt = members.at(0)?.at ?? cell.appearsAt;
    cell.links = members.map(({ input, at }) => ({ from: input, at }));
    if (members.length > 0) {
      cell.members = members.map(({ member, total, at }) => ({
        label: total ? `${member.label} → ${total.label}` : member.label,
        at,
      }));
    }
    for (const { step } of members) step.cell = cell;
    ungrouped = ungrouped.filter(each => !members.includes(each));
    return cell;
  }

  return {
    asks: () => (current = undefined),
    receives(input) {
      const at = builder.nextPosition;
      const step = builder.addStep(say`${name} holds ${input.value.label}.`);
      current = { input, member: input.value, step, at };
      ungrouped.push(current);
    },
    inputEnds() {
      if (operator !== 'chunk')
        builder.addStep(say`${name} has read everything: its groups are complete.`);
    },
    calls({ role, args, result }) {
      if (role === 'result') selected = args[1].parts;
      else if (current && role === 'element') current.member = result;
      else if (current && role === 'total') current.total = result;
      else if (current) {
        keys.set(result.id, (current.key = result));
        current.step.text = say`${name} puts ${current.member.label} in the group with the key ${result.label}.`;
      }
    },
    gives(value) {
      const members = membersOf(value);
      const cell = addGroup(value, members);
      builder.setStatus(cell, 'passed');
      if (cell.initial) cell.initial.label = members.at(0)?.key?.label ?? '…';
      const text = value.group
        ? say`${name} passes on the group ${value.label}.`
        : say`${name} gives ${value.label}.`;
      builder.addStep(text, cell);
      return cell;
    },
    finish() {
      // Shows the groups that nothing asked for. If the stage has ended there are none, and what
      // is left here was merged into another group by a comparer.
      while (ungrouped.length > 0 && !column.hasEnded && !column.hasOverflowed) {
        const [{ key, member }] = ungrouped;
        const members = ungrouped.filter(each => each.key?.text === key?.text);
        const { label, text } = key ?? { label: '…', text: '…' };
        addGroup({ id: member.id, label, text, fields: [] }, members);
      }
    },
  };
}
