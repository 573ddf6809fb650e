import type { Preview } from '../../../sandbox/packs/trace/report.ts';
import { say } from '../wording.ts';
import type { Cell, Pen, Step } from './story.ts';
import type { Teller } from './teller.ts';

/** An element that was read, and is not yet known to be in any one group. */
interface Filed {
  input: Cell;
  /** What the group holds for it. */
  member: Preview;
  key?: Preview;
  total?: Preview;
  step: Step;
  at: number;
}

export function tellGroups(pen: Pen): Teller {
  const { column } = pen;
  const { name } = column;
  let filed: Filed[] = [];
  let current: Filed | undefined;
  /** The members that the result selector was last given. */
  let selected: number[] | undefined;
  const keys = new Map<number, Preview>();

  /** Equal members may be in different groups, so those with the group's own key come first. */
  function takeMembers(ids: number[], key: string | undefined): Filed[] {
    const members = new Set<Filed>();
    for (const id of ids) {
      const equal = filed.filter(each => each.member.id === id && !members.has(each));
      const member = equal.find(each => each.key?.text === key) ?? equal.at(0);
      if (member) members.add(member);
    }
    return [...members].sort((a, b) => a.at - b.at);
  }

  function membersOf(value: Preview): Filed[] {
    if (name === 'chunk') return filed;
    // Groups come in the order of their first members.
    const key = filed.at(0)?.key?.text;
    if (name === 'groupBy') return takeMembers(selected ?? value.parts ?? [], key);
    const pairKey = keys.get(value.parts?.[0] ?? -1)?.text;
    return filed.filter(each => each.key?.text === pairKey);
  }

  function addGroup(value: Preview, members: Filed[]): Cell {
    const cell = pen.cell(value, 'held');
    cell.born = members.at(0)?.at ?? cell.born;
    cell.links = members.map(({ input, at }) => ({ from: input, at }));
    if (members.length > 0) {
      cell.members = members.map(({ member, total, at }) => ({
        label: total ? `${member.label} → ${total.label}` : member.label,
        at,
      }));
    }
    for (const { step } of members) step.cell = cell;
    filed = filed.filter(each => !members.includes(each));
    return cell;
  }

  return {
    asks: () => (current = undefined),
    receives(input) {
      const at = pen.next;
      const step = pen.step(say`${name} holds ${input.value.label}.`);
      current = { input, member: input.value, step, at };
      filed.push(current);
    },
    inputEnds() {
      if (name !== 'chunk') pen.step(say`${name} has read everything: its groups are complete.`);
    },
    calls({ role, args, result }) {
      if (role === 'result') selected = args[1].parts;
      else if (current && role === 'element') current.member = result;
      else if (current && role === 'total') current.total = result;
      else if (current) {
        keys.set(result.id, (current.key = result));
        current.step.text = say`${name} files ${current.member.label} under the key ${result.label}.`;
      }
    },
    gives(value) {
      const members = membersOf(value);
      const cell = addGroup(value, members);
      pen.settle(cell, 'passed');
      if (cell.early) cell.early.label = members.at(0)?.key?.label ?? '…';
      const text = value.group
        ? say`${name} passes on the group ${value.label}.`
        : say`${name} gives ${value.label}.`;
      pen.step(text, cell);
      return cell;
    },
    finish() {
      // What is left after the last group was put in another by a comparer.
      while (filed.length > 0 && !column.hasEnded && !column.hasOverflowed) {
        const [{ key, member }] = filed;
        const members = filed.filter(each => each.key?.text === key?.text);
        const { label, text } = key ?? { label: '…', text: '…' };
        addGroup({ id: member.id, label, text }, members);
      }
    },
  };
}
