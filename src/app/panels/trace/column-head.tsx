import { Database, Hourglass, type LucideIcon, MoveRight, Zap } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import type { StageColumn, Timeline } from './timeline/timeline.ts';
import { breakablePieces, formatCount, type Execution, executionOf, stageText } from './wording.ts';

const icons: Record<Execution['kind'], LucideIcon> = {
  source: Database,
  streaming: MoveRight,
  buffering: Hourglass,
  immediate: Zap,
};

interface ColumnHeadProps {
  timeline: Timeline;
  stage: number;
  source: string;
  position: number;
}

function countsText({ timeline, stage, position }: ColumnHeadProps): string {
  const { columns, steps } = timeline;
  const given = ({ count, gaveAt, hasOverflowed }: StageColumn): string => {
    if (position === steps.length) return formatCount(count);
    const shown = gaveAt.filter(at => at <= position).length;
    return formatCount(shown) + (hasOverflowed && shown === gaveAt.length ? '+' : '');
  };
  const column = columns[stage];
  const { inputs, size, flow } = column.stage;
  if (flow === 'source') {
    const all = size === 'infinite' ? '∞' : size !== undefined && formatCount(size);
    return all ? `${given(column)} of ${all} read` : `${given(column)} read`;
  }
  if (inputs.length === 0) return '';
  const taken = `${inputs.map(input => given(columns[input])).join(' + ')} in`;
  return flow === 'fold' || flow === 'pick' ? taken : `${taken}, ${given(column)}\u00a0out`;
}

export function ColumnHead(props: ColumnHeadProps): ReactNode {
  const { timeline, stage, source, position } = props;
  const column = timeline.columns[stage];
  const { kind, label, meaning } = executionOf(column.stage);
  const Icon = icons[kind];
  const text = stageText(column.stage, source);
  const isActive = timeline.steps[position - 1]?.stage === stage;
  const hasFailed = timeline.failure?.stage === stage && position >= timeline.steps.length - 1;
  const isThird = timeline.columns.some(other => other.stage.inputs[2] === stage);
  const isFurtherSource = stage > 0 && column.stage.flow === 'source' && !column.stage.provider;
  const { result } = column;
  return (
    <div
      className="trace-head"
      data-active={isActive || undefined}
      data-failed={hasFailed || undefined}
    >
      <span className="trace-execution" data-kind={kind} title={meaning}>
        <Icon />
        {isFurtherSource ? `${isThird ? 'third' : 'second'} source` : label}
      </span>
      <code title={text}>
        {breakablePieces(text).map((piece, index) => (
          <Fragment key={index}>
            {piece}
            <wbr />
          </Fragment>
        ))}
      </code>
      <span className="trace-counts">{countsText(props)}</span>
      {result && (
        <strong className="trace-result" title={result.value.text}>
          {result.at <= position ? `= ${result.value.label}` : '= …'}
        </strong>
      )}
    </div>
  );
}
