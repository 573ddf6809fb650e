import type { ReactNode } from 'react';
import type { Part } from '../../data/files/data-file.ts';
import { counted } from '../read/message-text.ts';
import './field-list.css';
import { useDisplay } from '../../languages/use-display.ts';
import { useWorkspace } from '../../workspace/store.ts';

export function FieldList({ fields, elements = [] }: Pick<Part, 'fields' | 'elements'>): ReactNode {
  const display = useDisplay(useWorkspace(state => state.document.language));
  const names = display?.spellNames?.(fields.map(({ name }) => name));
  const entries = [
    ...fields.map((field, index) => [
      field.name ? (names?.[index] ?? field.name) : '(each)',
      display?.spellFieldType(field),
    ]),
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
