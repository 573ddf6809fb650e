import type { ReactNode } from 'react';
import { Switch } from '../../ui/controls.tsx';
import type { ColumnFormat, Part, TableSettings } from '../../data/files/data-file.ts';
import { formatLabels } from './labels.ts';

interface FieldProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

export function Choice(props: FieldProps<string> & { options: Record<string, string> }): ReactNode {
  const { label, value, options, onChange } = props;
  return (
    <label className="file-field">
      <span>{label}</span>
      <select className="input" value={value} onChange={({ target }) => onChange(target.value)}>
        {Object.entries({ ...options, [value]: options[value] ?? value }).map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

function Count({ label, value, onChange }: FieldProps<number>): ReactNode {
  return (
    <label className="file-field">
      <span>{label}</span>
      <input
        className="input"
        type="number"
        min={0}
        value={value}
        onChange={({ target }) => target.validity.valid && onChange(Number(target.value))}
      />
    </label>
  );
}

interface TableFieldsProps {
  part: Part;
  settings: TableSettings;
  onChange(change: TableSettings): void;
}

export function TableFields({ part, settings, onChange }: TableFieldsProps): ReactNode {
  const { rowsAbove = 0, rowsBelow = 0, hasHeader = true, keepsSubtotals, formats } = settings;
  return (
    <>
      <div className="file-fields">
        <Count
          label="Rows to skip above"
          value={rowsAbove}
          onChange={rowsAbove => onChange({ rowsAbove })}
        />
        <Count
          label="Rows to skip below"
          value={rowsBelow}
          onChange={rowsBelow => onChange({ rowsBelow })}
        />
        <Switch
          label="First row has names"
          isSelected={hasHeader}
          onChange={hasHeader => onChange({ hasHeader })}
        />
        {keepsSubtotals !== undefined && (
          <Switch
            label="Keep subtotals"
            isSelected={keepsSubtotals}
            onChange={keepsSubtotals => onChange({ keepsSubtotals })}
          />
        )}
      </div>
      <fieldset className="file-fields">
        <legend>Columns</legend>
        {part.fields.map(({ name }, column) => (
          <Choice
            key={column}
            label={name}
            options={formatLabels}
            value={formats?.[column] ?? 'text'}
            onChange={format => onChange({ formats: { [column]: format as ColumnFormat } })}
          />
        ))}
      </fieldset>
    </>
  );
}
