import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { xmlLevelsPerDepth } from '../../snapshot/limits.ts';
import type { XmlElement, XmlNode, XmlPart } from '../../snapshot/nodes.ts';
import { countOf } from '../../table/text.ts';
import { endTag, inline, isBlock, startTag, type XmlToken } from '../../table/xml.ts';
import { useUserToggle } from '../user-toggle.ts';
import { useDump, type PropsOf } from '../context.ts';
import { openedCellBudget } from '../cell-budget.ts';
import { ExportButton } from '../export-button.tsx';
import { ShowMore } from '../show-more.tsx';
import './xml.css';

const linesPerPage = 1000;
const maxLineLength = 200;

export default function XmlView({
  node,
  cellBudget,
  position,
  label,
}: PropsOf<XmlNode>): ReactElement {
  const { rows, depth } = useDump().limits;
  const { type, parts, cut } = node;
  const reasons = {
    rows: `Stopped at the limit of ${countOf(rows, 'node')} in one element.`,
    depth: `Stopped at the limit of ${countOf(depth * xmlLevelsPerDepth, 'level')} of XML.`,
    size: undefined,
  };
  const isRoot = position === 'root';
  const lines = parts.map((part, index) => (
    <Part key={index} part={part} cellBudget={cellBudget} startsOpen={isRoot} />
  ));
  const more = cut && cellBudget > 0 && <ShowMore cut={cut} reason={reasons[cut]} />;

  if (!isRoot) {
    return (
      <div className="dump-xml">
        {lines}
        {more}
      </div>
    );
  }
  return (
    <div className="dump-frame" data-open data-position="root">
      <div className="dump-heading">
        <span className="dump-kind">{type}</span>
      </div>
      <div className="dump-tools">
        <ExportButton node={node} label={label} fallbackName="this XML" />
      </div>
      <div className="dump-xml" role="group" aria-label={label ?? type}>
        {lines}
      </div>
      {more}
    </div>
  );
}

interface PartProps<P = XmlPart> {
  readonly part: P;
  /** How many lines it may draw without being asked to. */
  readonly cellBudget: number;
  readonly startsOpen?: boolean;
}

function Part({ part, ...props }: PartProps): ReactElement {
  if (part.kind === 'element' && part.children && (isBlock(part) || isLong(part))) {
    return <Foldable part={part} {...props} />;
  }
  return (
    <div className="dump-xml-line">
      <Tokens tokens={inline(part)} />
    </div>
  );
}

function isLong(element: XmlElement): boolean {
  let length = 0;
  for (const { text } of inline(element)) if ((length += text.length) > maxLineLength) return true;
  return false;
}

function Foldable({ part, cellBudget, startsOpen }: PartProps<XmlElement>): ReactElement {
  const { name, children = [] } = part;
  const [toggled, toggle] = useUserToggle(part);
  const [shown, setShown] = useState(linesPerPage);
  const isOpen = toggled ?? (startsOpen || children.length <= cellBudget);
  const hasLines = isOpen && isBlock(part);
  const childBudget =
    (toggled ? Math.max(cellBudget, openedCellBudget) : cellBudget) / children.length;
  return (
    <>
      <div className="dump-xml-line">
        <button
          type="button"
          aria-label={name}
          aria-expanded={isOpen}
          onClick={() => toggle(!isOpen)}
        >
          <ChevronRight className="dump-chevron" aria-hidden />
        </button>
        <Tokens tokens={isOpen && !hasLines ? inline(part) : startTag(part)} />
        {!isOpen && <Tokens tokens={[{ text: '…', style: 'gap' }, endTag(part)]} />}
      </div>
      {hasLines && (
        <>
          <div className="dump-xml-children">
            {children.slice(0, shown).map((child, index) => (
              <Part
                key={index}
                part={child}
                cellBudget={childBudget}
                startsOpen={startsOpen && children.length === 1}
              />
            ))}
            {children.length > shown && (
              <button
                type="button"
                className="dump-link"
                onClick={() => setShown(shown + linesPerPage)}
              >
                Unfold more of {countOf(children.length - shown, 'further node')}
              </button>
            )}
          </div>
          <div className="dump-xml-line">
            <Tokens tokens={[endTag(part)]} />
          </div>
        </>
      )}
    </>
  );
}

function Tokens({ tokens }: { tokens: Iterable<XmlToken> }): ReactElement[] {
  return Array.from(tokens, ({ text, style }, index) => (
    <span key={index} data-token={style}>
      {text}
    </span>
  ));
}
