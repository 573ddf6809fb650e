import { useMemo, type ReactElement } from 'react';
import type { ObjectNode } from '../snapshot/nodes.ts';
import { entriesOf } from '../table/entries.ts';
import { countOf } from '../table/text.ts';
import { CollectionView } from './collection-view.tsx';
import { useDump, type PropsOf } from './context.ts';
import { ExportButton } from './export-button.tsx';
import { Frame } from './frame.tsx';
import { maxPlainRows } from './cell-budget.ts';
import { ShowMore } from './show-more.tsx';

/** An object by itself: a row for each property. */
export function ObjectView(props: PropsOf<ObjectNode>): ReactElement {
  const { node } = props;
  // With very many properties it serves as a dictionary, and needs a table that scrolls.
  const entries = useMemo(
    () => (node.keys.length > maxPlainRows ? entriesOf(node) : undefined),
    [node],
  );
  return entries ? (
    <CollectionView {...props} node={entries} source={node} />
  ) : (
    <PropertyTable {...props} />
  );
}

function PropertyTable(props: PropsOf<ObjectNode>): ReactElement {
  const { Value } = useDump();
  const { type = 'Object', keys, values, cut } = props.node;
  const count = countOf(keys.length, 'property', 'properties');
  const extent = cut ? keys.length > 0 && `first ${count}` : count;
  return (
    <Frame
      {...props}
      kind={type}
      extent={extent}
      tools={<ExportButton node={props.node} label={props.label} />}
    >
      {cellBudget => (
        <>
          {keys.length > 0 && (
            <div className="dump-scroller">
              <table className="dump-table dump-properties" aria-label={props.label}>
                <tbody>
                  {keys.map((key, index) => (
                    <tr key={key}>
                      <th scope="row">{key || '""'}</th>
                      <td>
                        <Value
                          node={values[index]}
                          cellBudget={cellBudget / keys.length}
                          position="nested"
                          label={key}
                        />
                      </td>
                    </tr>
                  ))}
                </tbody>
              </table>
            </div>
          )}
          {cut && <ShowMore cut={cut} />}
        </>
      )}
    </Frame>
  );
}
