import { useMemo, useState, type ReactElement } from 'react';
import { chartOfTable, type ChartChoice } from '../../chart/from-table.ts';
import type { Suggestion } from '../../chart/suggestion.ts';
import { chartTypes, type CollectionNode } from '../../snapshot/nodes.ts';
import { Figure } from './figure.tsx';

interface Props {
  readonly node: CollectionNode;
  readonly suggestion: Suggestion;
  readonly label?: string;
}

/** The chart that a table offers, with the means to pick other columns. */
export default function TableChart({ node, suggestion, label: title }: Props): ReactElement {
  const [choice, setChoice] = useState<Partial<ChartChoice>>({});
  const { type = 'bar', label = suggestion.labels[0], value = suggestion.values[0] } = choice;
  const chart = useMemo(
    () => chartOfTable(node, { type, label, value }),
    [node, type, label, value],
  );

  const picker = (
    name: string,
    key: keyof ChartChoice,
    options: readonly string[],
  ): ReactElement => (
    <label>
      {name}
      <select
        value={{ type, label, value }[key]}
        onChange={event => setChoice({ ...choice, [key]: event.target.value })}
      >
        {options.map(option => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <>
      <div className="dump-chart-choices">
        {picker('Type', 'type', chartTypes)}
        {picker('Value', 'value', suggestion.values)}
        {type !== 'histogram' && picker('By', 'label', suggestion.labels)}
      </div>
      <Figure node={chart} title={title} />
    </>
  );
}
