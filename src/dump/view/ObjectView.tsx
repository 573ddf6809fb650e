import type { ReactElement } from 'react';
import type { ObjectNode } from '../snapshot/nodes.ts';
import { countOf } from '../table/text.ts';
import { useDump, type PropsOf } from './context.ts';
import { Frame } from './Frame.tsx';
import { ShowMore } from './ShowMore.tsx';

/** An object by itself: a row for each property. */
export function ObjectView(props: PropsOf<ObjectNode>): ReactElement {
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
