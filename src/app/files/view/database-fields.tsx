import type { ReactNode } from 'react';
import type { Settings } from '../../data/files/data-file.ts';
import { columnKey, type DatabaseFormat, type TableSchema } from '../../data/files/table-schema.ts';
import { databaseFormatLabels } from './labels.ts';
import { Choice } from './settings-fields.tsx';

interface DatabaseFieldsProps {
  table: TableSchema;
  formats: Settings['columnFormats'];
  onChange(added: Settings): void;
}

/** The type of each column of one table in a database. */
export function DatabaseFields({ table, formats, onChange }: DatabaseFieldsProps): ReactNode {
  return (
    <fieldset className="file-fields">
      <legend>Columns</legend>
      {table.columns.map(({ name }) => {
        const key = columnKey(table.name, name);
        return (
          <Choice
            key={key}
            label={name}
            options={databaseFormatLabels}
            value={formats?.[key] ?? 'stored'}
            onChange={format => onChange({ columnFormats: { [key]: format as DatabaseFormat } })}
          />
        );
      })}
    </fieldset>
  );
}
