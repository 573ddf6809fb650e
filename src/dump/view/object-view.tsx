import { useMemo, type ReactElement } from 'react';
import { pairType, type CollectionNode, type ObjectNode } from '../snapshot/nodes.ts';
import { countOf } from '../table/text.ts';
import { CollectionView } from './collection-view.tsx';
import { useDump, type PropsOf } from './context.ts';
import { Frame } from './frame.tsx';
import { mostPlainRows } from './room.ts';
import { ShowMore } from './show-more.tsx';

/** An object by itself: a row for each property. */
export function ObjectView(props: PropsOf<ObjectNode>): ReactElement {
  const { node } = props;
  const entries = useMemo(
    () => (node.keys.length > mostPlainRows ? entriesOf(node) : undefined),
    [node],
  );
  return entries ? <CollectionView {...props} node={entries} /> : <PropertyTable {...props} />;
}

/** An object with very many properties serves as a dictionary, and needs a table that scrolls. */
function entriesOf({ type = 'Object', keys, values, cut }: ObjectNode): CollectionNode {
  return {
    kind: 'collection',
    type,
    shapes: [{ type: pairType, keys: ['key', 'value'] }],
    items: keys.map((key, index) => [0, key, values[index]]),
    end: cut && { kind: 'cut', cut },
  };
}

function PropertyTable(props: PropsOf<ObjectNode>): ReactElement {
  const { Value } = useDump();
  const { type = 'Object', keys, values, cut } = props.node;
  const count = countOf(keys.length, 'property', 'properties');
  const extent = cut ? keys.length > 0 && `first ${count}` : count;
  return (
    <Frame {...props} kind={type} extent={extent}>
      {room => (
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
                          room={room / keys.length}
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
