import type { Flow } from '../../../sandbox/packs/trace/catalog.ts';
import type { TraceEvent } from '../../../sandbox/packs/trace/report.ts';
import type { Enumeration } from '../enumerations.ts';
import { say, type Sentence, stageName } from '../wording.ts';
import { tellFold } from './folding.ts';
import { tellGroups } from './grouping.ts';
import { tellSort, tellWindow } from './holding.ts';
import { tellJoin } from './joining.ts';
import { tellSource } from './source.ts';
import { type Cell, type Column, Pen, type Story } from './story.ts';
import { tellStreaming } from './streaming.ts';
import type { Teller } from './teller.ts';

const tellers: Record<Flow, (pen: Pen) => Teller> = {
  source: tellSource,
  filter: tellStreaming,
  sift: tellStreaming,
  map: tellStreaming,
  flatten: tellStreaming,
  join: tellJoin,
  sort: tellSort,
  window: tellWindow,
  group: tellGroups,
  fold: tellFold,
  pick: tellFold,
};

type Told = Pick<Enumeration, 'stages' | 'events' | 'counts' | 'isOver'>;

function tellFailure(story: Story, pen: Pen, event: TraceEvent & { type: 'threw' }): void {
  const { stage, element, error } = event;
  const { name, cells, stage: operator } = pen.column;
  const text = element
    ? say`${name} throws on ${element.label}: ${error}`
    : say`${name} throws ${error}`;
  let cell: Cell | undefined;
  if (element) {
    const input = operator.inputs
      .flatMap(index => story.columns[index].cells)
      .findLast(({ value, fate }) => value.id === element.id && fate === 'passed');
    const hasCell =
      operator.flow === 'sort' || operator.flow === 'fold' || operator.flow === 'pick';
    cell = hasCell ? cells.findLast(({ links }) => links[0]?.from === input) : undefined;
    if (cell) pen.settle(cell, 'failed');
    else cell = pen.cell(element, 'failed', input ? [input] : [], input);
  }
  pen.step(text, cell);
  story.failure = { stage, text };
}

function summarise({ columns, failure, isOver }: Story): Sentence {
  if (failure) return failure.text;
  const [source] = columns;
  const { name, result, count } = columns.at(-1) as Column;
  const { size } = source.stage;
  if (result && source.count === 0 && size && /^(count|longCount)$/.test(name)) {
    return say`Done: ${name} returned ${result.value.label} and read nothing, since ${source.name} knows its size.`;
  }
  const read =
    typeof size === 'number' && source.count < size
      ? say`${source.count} of the ${size} in ${source.name} read`
      : say`${source.count} read from ${source.name}`;
  const outcome = result ? say`${name} returned ${result.value.label}` : say`${count} came out`;
  const parts = columns.length > 1 ? [...read, ', and ', ...outcome] : outcome;
  return [isOver ? 'Done: ' : 'So far: ', ...parts, '.'];
}

/** Turns the events of an enumeration into cells and steps. */
export function tell({ stages, events, counts, isOver }: Told, source: string): Story {
  const columns = stages.map((stage, index): Column => {
    const name = stageName(stage, source);
    const count = counts[index];
    return { stage, name, count, cells: [], gaveAt: [], hasOverflowed: false, hasEnded: false };
  });
  const story: Story = { columns, steps: [], isOver };
  let lastId = 0;
  const pens = stages.map((_, stage) => new Pen(story, stage, () => ++lastId));
  const all = pens.map(pen => tellers[pen.column.stage.flow](pen));
  // Once a stage's output is no longer recorded, the fate of what it reads is unknown.
  const tellerOf = (stage: number): Teller =>
    columns[stage]?.hasOverflowed ? {} : (all[stage] ?? {});

  for (const event of events) {
    const { stage } = event;
    const column = columns[stage];
    const teller = tellerOf(stage);
    const next = stages.findIndex(({ inputs }) => inputs.includes(stage));
    const reader = tellerOf(next);
    const side = stages[next]?.inputs.indexOf(stage);
    switch (event.type) {
      case 'asked':
        reader.asks?.(side);
        break;
      case 'gave': {
        const cell = teller.gives?.(event.value, event.index) as Cell;
        column.gaveAt.push(story.steps.length);
        reader.receives?.(cell, side);
        break;
      }
      case 'overflowed':
        column.hasOverflowed = true;
        pens[stage].step(say`From here on, what ${column.name} gives is counted but not shown.`);
        break;
      case 'ended':
        column.hasEnded = true;
        teller.ends?.();
        reader.inputEnds?.(side);
        break;
      case 'called':
        teller.calls?.(event);
        break;
      case 'returned':
        teller.returns?.(event.value);
        break;
      case 'threw':
        tellFailure(story, pens[stage], event);
    }
  }
  for (const teller of all) teller.finish?.();
  story.steps.push({ text: summarise(story) });
  return story;
}

/** A cell with what it was made from, joined with and turned into, from left to right. */
export function journeyOf({ columns }: Story, cell: Cell): Cell[] {
  const cells = columns.flatMap(column => column.cells);
  const before = new Set([cell]);
  for (const { links } of before) for (const { from } of links) before.add(from);
  const after = new Set([cell]);
  for (const each of cells) if (each.links.some(({ from }) => after.has(from))) after.add(each);
  const partners = [...after]
    .filter(({ stage }) => columns[stage].stage.inputs.length > 1)
    .flatMap(({ links }) => links.map(({ from }) => from));
  const all = new Set([...before, ...after, ...partners]);
  return cells.filter(each => all.has(each));
}
