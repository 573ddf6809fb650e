import { ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { CollectionNode, ObjectNode } from '../snapshot/nodes.ts';
import { preview, type Preview } from '../table/preview.ts';
import type { PropsOf } from './context.ts';
import { cellsOf, openedRoom } from './room.ts';

type Props = PropsOf<CollectionNode | ObjectNode> & {
  readonly kind: string;
  readonly extent: ReactNode;
  /** Draws the body, given the room that it has. */
  readonly children: (room: number) => ReactNode;
};

/** What the user opened or closed. Rows leave the page as they scroll away, and state with them. */
const choices = new WeakMap<object, boolean>();

/** The collapsible box around a table. Closed, it is one line that previews the value. */
export function Frame({ node, room, position, kind, extent, children }: Props): ReactElement {
  const [choice, setChoice] = useState(() => choices.get(node));
  const line = useMemo(
    () => preview(position === 'group' ? withoutKey(node) : node),
    [node, position],
  );
  const isEmpty = (node.kind === 'object' ? node.keys : node.items).length === 0;
  const hasFailed = node.kind === 'collection' && node.end?.kind === 'failed';
  const readsBetterOpen = !isEmpty && (!line.isWhole || holdsRows(node));
  const isOpen =
    choice ?? (position === 'root' || hasFailed || (readsBetterOpen && cellsOf(node) <= room));

  if (isEmpty && line.isWhole && position !== 'root') return <Line {...line} />;

  const toggle = (): void => {
    choices.set(node, !isOpen);
    setChoice(!isOpen);
  };
  const showsHeading = isOpen || position === 'root' || (!line.isWhole && node.kind !== 'object');
  return (
    <div className="dump-frame" data-open={isOpen} data-position={position}>
      <button type="button" className="dump-heading" aria-expanded={isOpen} onClick={toggle}>
        <ChevronRight className="dump-chevron" aria-hidden />
        {showsHeading && (
          <>
            <span className="dump-kind">{kind}</span>{' '}
            <span className="dump-extent">{extent}</span>{' '}
          </>
        )}
        {!isOpen && !(showsHeading && isEmpty) && <Line {...line} />}
      </button>
      {isOpen && children(choice ? Math.max(room, openedRoom) : room)}
    </div>
  );
}

/** The row of a group shows its key, so its preview is that of a plain list. */
function withoutKey(node: CollectionNode | ObjectNode): CollectionNode | ObjectNode {
  return node.kind === 'collection' ? { ...node, type: 'Array', key: undefined } : node;
}

/** Objects in a collection read best as rows, however short they are. */
function holdsRows(node: CollectionNode | ObjectNode): boolean {
  return node.kind === 'collection' && Boolean(node.shapes?.length);
}

function Line({ tokens }: Preview): ReactElement {
  return (
    <span className="dump-line">
      {tokens.map(({ text, style }, index) =>
        style === 'plain' ? (
          text
        ) : (
          <span key={index} className={`dump-${style}`}>
            {text}
          </span>
        ),
      )}
    </span>
  );
}
