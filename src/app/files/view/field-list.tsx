import type { ReactNode } from 'react';
import type { Field } from '../../data/files/data-file.ts';
import './field-list.css';

export function FieldList({ fields }: { fields: Field[] }): ReactNode {
  return (
    <dl className="data-fields">
      {fields.map(({ name, type }) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{type}</dd>
        </div>
      ))}
    </dl>
  );
}
