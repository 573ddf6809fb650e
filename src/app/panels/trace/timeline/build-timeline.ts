import type { Flow } from '../../../program/trace-operators.ts';
import type { RecordedValue, TraceEvent } from '../../../sandbox/packs/trace/report.ts';
import type { Enumeration } from '../enumerations.ts';
import { Previewer } from '../previews.ts';
import { say, type Sentence, stageName } from '../wording.ts';
import { ColumnBuilder } from './column-builder.ts';
import { foldHandler } from './folding.ts';
import { groupHandler } from './grouping.ts';
import { iteratorHandler } from './iterator.ts';
import { sortHandler } from './sorting.ts';
import { windowHandler } from './windowing.ts';
import { joinHandler } from './joining.ts';
import { sourceHandler } from './source.ts';
import type { Cell, StageColumn, Timeline } from './timeline.ts';
import { streamingHandler } from './streaming.ts';
import type { StageHandler } from './stage-handler.ts';

const handlerFactories: Record<Flow, (builder: ColumnBuilder) => StageHandler> = {
  source: sourceHandler,
  filter: streamingHandler,
  setFilter: streamingHandler,
  map: streamingHandler,
  flatten: streamingHandler,
  join: joinHandler,
  sort: sortHandler,
  window: windowHandler,
  group: groupHandler,
  iterator: iteratorHandler,
  fold: foldHandler,
  pick: foldHandler,
};

type Recorded = Pick<Enumeration, 'stages' | 'events' | 'counts' | 'isOver' | 'terms'>;

/** The values that need labels. */
function valuesOf({ stages, events }: Recorded): RecordedValue[] {
  const ofEvents = events.flatMap(event => {
    if (event.type === 'called') return event.result;
    return event.type === 'threw' ? (event.element ?? []) : 'value' in event ? event.value : [];
  });
  return [...stages.flatMap(stage => stage.firstElements ?? []), ...ofEvents];
}

function addFailure(
  timeline: Timeline,
  builder: ColumnBuilder,
  event: TraceEvent & { type: 'threw' },
): void {
  const { stage } = event;
  const element = event.element && builder.preview(event.element);
  const error = builder.preview({ id: -1, summary: event.error }).text;
  const { name, cells, stage: operator } = builder.column;
  const text = element
    ? say`${name} throws on ${element.label}: ${error}`
    : say`${name} throws ${error}`;
  let cell: Cell | undefined;
  if (element) {
    const input = operator.inputs
      .flatMap(index => timeline.columns[index].cells)
      .findLast(({ value, status }) => value.id === element.id && status === 'passed');
    const hasCell =
      operator.flow === 'sort' || operator.flow === 'fold' || operator.flow === 'pick';
    cell = hasCell ? cells.findLast(({ links }) => links[0]?.from === input) : undefined;
    if (cell) builder.setStatus(cell, 'failed');
    else cell = builder.addCell(element, 'failed', input ? [input] : [], input);
  }
  builder.addStep(text, cell);
  timeline.failure = { stage, text };
}

function summarise({ columns, failure, isOver }: Timeline): Sentence {
  if (failure) return failure.text;
  const [source] = columns;
  const { name, result, count, stage } = columns.at(-1) as StageColumn;
  const { size } = source.stage;
  if (result && source.count === 0 && size && /^(count|longCount)$/.test(stage.operator)) {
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
export function buildTimeline(recorded: Recorded, source: string): Timeline {
  const { stages, events, counts, isOver, terms } = recorded;
  const columns = stages.map((stage, index): StageColumn => {
    const name = stageName(stage, source);
    const count = counts[index];
    return { stage, name, count, cells: [], gaveAt: [], hasOverflowed: false, hasEnded: false };
  });
  const timeline: Timeline = { columns, steps: [], isOver };
  const previewer = new Previewer(valuesOf(recorded), terms);
  let lastId = 0;
  const builders = stages.map(
    (_, stage) => new ColumnBuilder(timeline, stage, previewer, () => ++lastId),
  );
  const handlers = builders.map(builder => handlerFactories[builder.column.stage.flow](builder));
  // Once a stage's output is no longer recorded, it is unknown what became of its input.
  const handlerOf = (stage: number): StageHandler =>
    columns[stage]?.hasOverflowed ? {} : (handlers[stage] ?? {});

  for (const event of events) {
    const { stage } = event;
    const column = columns[stage];
    const handler = handlerOf(stage);
    const next = stages.findIndex(({ inputs }) => inputs.includes(stage));
    const reader = handlerOf(next);
    const side = stages[next]?.inputs.indexOf(stage);
    switch (event.type) {
      case 'asked':
        reader.asks?.(side);
        break;
      case 'gave': {
        const cell = handler.gives?.(previewer.preview(event.value), event.index) as Cell;
        column.gaveAt.push(timeline.steps.length);
        reader.receives?.(cell, side, event.index);
        break;
      }
      case 'overflowed':
        column.hasOverflowed = true;
        builders[stage].addStep(
          say`From here on, what ${column.name} gives is counted but not shown.`,
        );
        break;
      case 'ended':
        column.hasEnded = true;
        handler.ends?.();
        reader.inputEnds?.(side);
        break;
      case 'sorted':
        handler.sorts?.(event.order);
        break;
      case 'called': {
        const isKey = event.role === 'key' || event.role === 'innerKey';
        handler.calls?.({ ...event, result: previewer.preview(event.result, isKey) });
        break;
      }
      case 'returned':
        handler.returns?.(previewer.preview(event.value));
        break;
      case 'threw':
        addFailure(timeline, builders[stage], event);
    }
  }
  for (const handler of handlers) handler.finish?.();
  timeline.steps.push({ text: summarise(timeline) });
  return timeline;
}
