import { type ReactNode, useMemo } from 'react';
import { type Cell, pickRows, shorten, toRows } from './check/difference.ts';
import type { Value } from './check/value.ts';
import type { Compared } from './comparison-store.ts';
import './comparison.css';

const maxRows = 30;
const maxCellLength = 400;

/** Words say what the colours say, for those who cannot tell them apart. */
const notes = {
  expected: { same: '', changed: '', moved: '', alone: 'missing' },
  actual: { same: '', changed: 'differs', moved: 'out of order', alone: 'extra' },
};

/** So that a line never breaks after a name, or just inside a brace. */
const glue = (text: string): string => text.replace(/(?<=[{:]) | (?=})/g, '\u00a0');

interface SideProps {
  side: keyof typeof notes;
  cell?: Cell;
  saysEmpty: boolean;
}

function Side({ side, cell, saysEmpty }: SideProps): ReactNode {
  if (!cell) return <td>{saysEmpty && <em>no elements</em>}</td>;
  const note = notes[side][cell.state];
  return (
    <td data-side={side}>
      <code>
        {shorten(cell.parts, maxCellLength).map(({ text, isMarked }, index) =>
          isMarked ? <mark key={index}>{glue(text)}</mark> : glue(text),
        )}
      </code>{' '}
      {note && <small>{note}</small>}
    </td>
  );
}

const isEmpty = (value: Value): boolean => value.kind === 'list' && value.items.length === 0;

/** The right result and the answer's, side by side, with the differences marked. */
export function Comparison({ expected, actual, orderMatters }: Compared): ReactNode {
  const rows = useMemo(
    () => toRows(expected, actual, orderMatters),
    [expected, actual, orderMatters],
  );
  const shown = pickRows(rows, maxRows);
  const isList = expected.kind === 'list' && actual.kind === 'list';
  const hasLabels = rows.some(({ label }) => label !== undefined);

  return (
    <section className="comparison-card" aria-label="Comparison" tabIndex={0}>
      <table className="comparison" aria-label="Expected and actual">
        <thead>
          <tr>
            {hasLabels && <th scope="col">What</th>}
            <th scope="col">Expected {isList && !orderMatters && <small>in any order</small>}</th>
            <th scope="col">Yours</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <tr key={index}>
              {hasLabels && <th scope="row">{row.label}</th>}
              <Side
                side="expected"
                cell={row.expected}
                saysEmpty={index === 0 && isEmpty(expected)}
              />
              <Side side="actual" cell={row.actual} saysEmpty={index === 0 && isEmpty(actual)} />
            </tr>
          ))}
        </tbody>
        {shown.length < rows.length && (
          <caption>
            {(rows.length - shown.length).toLocaleString('en')} more rows are not shown.
          </caption>
        )}
      </table>
    </section>
  );
}
