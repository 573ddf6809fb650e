import { Database, Hourglass, type LucideIcon, MoveRight, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Column, Story } from './story/story.ts';
import { formatCount, type Manner, mannerOf, stageText } from './wording.ts';

const icons: Record<Manner['kind'], LucideIcon> = {
  source: Database,
  streaming: MoveRight,
  buffering: Hourglass,
  immediate: Zap,
};

interface ColumnHeadProps {
  story: Story;
  stage: number;
  source: string;
  position: number;
}

function countsText({ story, stage, position }: ColumnHeadProps): string {
  const { columns, steps } = story;
  const given = ({ count, gaveAt, hasOverflowed }: Column): string => {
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
  return flow === 'fold' || flow === 'pick' ? taken : `${taken}, ${given(column)} out`;
}

export function ColumnHead(props: ColumnHeadProps): ReactNode {
  const { story, stage, source, position } = props;
  const column = story.columns[stage];
  const { kind, label, meaning } = mannerOf(column.stage);
  const Icon = icons[kind];
  const text = stageText(column.stage, source);
  const isActive = story.steps[position - 1]?.stage === stage;
  const hasFailed = story.failure?.stage === stage && position >= story.steps.length - 1;
  const isSecond = stage > 0 && column.stage.flow === 'source';
  const { result } = column;
  return (
    <div
      className="trace-head"
      data-active={isActive || undefined}
      data-failed={hasFailed || undefined}
    >
      <span className="trace-manner" data-kind={kind} title={meaning}>
        <Icon />
        {isSecond && !column.stage.provider ? 'other source' : label}
      </span>
      <code title={text}>{text}</code>
      <span className="trace-counts">{countsText(props)}</span>
      {result && (
        <strong className="trace-result" title={result.value.text}>
          {result.at <= position ? `= ${result.value.label}` : '= …'}
        </strong>
      )}
    </div>
  );
}
