import type { ReactNode } from 'react';
import type { Part } from '../../data/files/data-file.ts';
import { spellFieldType } from '../../languages/typescript/data.ts';
import { counted } from '../read/message-text.ts';
import './field-list.css';

export function FieldList({ fields, elements = [] }: Pick<Part, 'fields' | 'elements'>): ReactNode {
  const entries = [
    ...fields.map(field => [field.name, spellFieldType(field)]),
    ...elements.map(({ name, count }) => [`<${name}>`, counted(count, 'element')]),
  ];
  return (
    <dl className="data-fields">
      {entries.map(([name, description]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{description}</dd>
        </div>
      ))}
    </dl>
  );
}
