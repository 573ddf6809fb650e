import type { ReactElement } from 'react';
import type { CollectionNode } from '../snapshot/nodes.ts';
import { extentOf, kindOf } from '../table/heading.ts';
import { useDump, type PropsOf } from './context.ts';
import { ThrownView } from './error-view.tsx';
import { Frame } from './frame.tsx';
import { Spinner } from './markers.tsx';
import { ShowMore } from './show-more.tsx';
import { DataTable } from './table/data-table.tsx';

export function CollectionView(props: PropsOf<CollectionNode>): ReactElement {
  const { Value } = useDump();
  const { node, position, label } = props;
  const { key, items, end } = node;
  const extent = (
    <>
      {extentOf(node)}
      {end?.kind === 'filling' && <Spinner />}
    </>
  );
  return (
    <Frame {...props} kind={kindOf(node)} extent={extent}>
      {room => (
        <>
          {key !== undefined && position !== 'group' && (
            <div className="dump-key">
              <span className="dump-extent">key</span>
              <Value node={key} room={room} position="nested" label="key" />
            </div>
          )}
          {items.length > 0 && (
            <DataTable node={node} room={room} position={position} label={label} />
          )}
          {end?.kind === 'cut' && <ShowMore cut={end.cut} />}
          {end?.kind === 'failed' && (
            <div className="dump-failure">
              <ThrownView error={end.error} room={room} />
            </div>
          )}
        </>
      )}
    </Frame>
  );
}
