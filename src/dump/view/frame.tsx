import { ChevronRight } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { preview, type Preview } from '../table/preview.ts';
import { useUserToggle } from './user-toggle.ts';
import type { PropsOf } from './context.ts';
import { isEmpty, openedCellBudget, opensByDefault, type Container } from './cell-budget.ts';

type Props = PropsOf<Container> & {
  readonly kind: string;
  readonly extent: ReactNode;
  /** Buttons at the end of the heading, while the frame is open. */
  readonly tools: ReactNode;
  /** Draws the body, within its budget of cells. */
  readonly children: (cellBudget: number) => ReactNode;
};

/** The collapsible box around a table. Closed, it is one line that previews the value. */
export function Frame(props: Props): ReactElement {
  const { node, cellBudget, position, prefersOpen, kind, extent, tools, children } = props;
  const [toggled, toggle] = useUserToggle(node);
  const line = useMemo(
    () => preview(position === 'group' ? withoutKey(node) : node),
    [node, position],
  );
  const isRoot = position === 'root';
  const isOpen =
    toggled ?? (isRoot || opensByDefault(node, cellBudget, prefersOpen || !line.isWhole));
  const heading = (
    <>
      <span className="dump-kind">{kind}</span> <span className="dump-extent">{extent}</span>{' '}
    </>
  );

  if (isEmpty(node) && line.isWhole) {
    if (!isRoot) return <Line {...line} />;
    return (
      <div className="dump-frame" data-position={position}>
        <div className="dump-heading">{heading}</div>
      </div>
    );
  }

  const showsHeading =
    isOpen || isRoot || (!line.isWhole && node.kind === 'collection' && position !== 'group');
  return (
    <div className="dump-frame" data-open={isOpen} data-position={position}>
      <button
        type="button"
        className="dump-heading"
        aria-expanded={isOpen}
        onClick={() => toggle(!isOpen)}
      >
        <ChevronRight className="dump-chevron" aria-hidden />
        {showsHeading && heading}
        {!isOpen && !(showsHeading && isEmpty(node)) && <Line {...line} />}
      </button>
      {isOpen && !isEmpty(node) && <div className="dump-tools">{tools}</div>}
      {isOpen && children(toggled ? Math.max(cellBudget, openedCellBudget) : cellBudget)}
    </div>
  );
}

/** The row of a group shows its key, so its preview is that of a plain list. */
function withoutKey(node: Container): Container {
  return node.kind === 'collection' ? { ...node, type: 'Array', key: undefined } : node;
}

function Line({ tokens, isWhole }: Preview): ReactElement {
  return (
    <span className="dump-line" data-whole={isWhole}>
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
