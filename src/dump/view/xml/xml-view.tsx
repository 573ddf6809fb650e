import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { xmlLevelsPerDepth } from '../../snapshot/limits.ts';
import type { XmlElement, XmlNode, XmlPart } from '../../snapshot/nodes.ts';
import { countOf } from '../../table/text.ts';
import { endTag, inline, isBlock, startTag, type XmlToken } from '../../table/xml.ts';
import { useChoice } from '../choice.ts';
import { useDump, type PropsOf } from '../context.ts';
import { openedRoom } from '../room.ts';
import { ShowMore } from '../show-more.tsx';
import './xml.css';

const linesAtOnce = 1000;
const longestLine = 200;

export default function XmlView({ node, room, position, label }: PropsOf<XmlNode>): ReactElement {
  const { rows, depth } = useDump().limits;
  const { type, parts, cut } = node;
  const reasons = {
    rows: `Stopped at the limit of ${countOf(rows, 'node')} in one element.`,
    depth: `Stopped at the limit of ${countOf(depth * xmlLevelsPerDepth, 'level')} of XML.`,
    size: undefined,
  };
  const isRoot = position === 'root';
  const lines = parts.map((part, index) => (
    <Part key={index} part={part} room={room} startsOpen={isRoot} />
  ));
  const more = cut && room > 0 && <ShowMore cut={cut} reason={reasons[cut]} />;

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
  readonly room: number;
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
  for (const { text } of inline(element)) if ((length += text.length) > longestLine) return true;
  return false;
}

function Foldable({ part, room, startsOpen }: PartProps<XmlElement>): ReactElement {
  const { name, children = [] } = part;
  const [choice, choose] = useChoice(part);
  const [shown, setShown] = useState(linesAtOnce);
  const isOpen = choice ?? (startsOpen || children.length <= room);
  const hasLines = isOpen && isBlock(part);
  const childRoom = (choice ? Math.max(room, openedRoom) : room) / children.length;
  return (
    <>
      <div className="dump-xml-line">
        <button
          type="button"
          aria-label={name}
          aria-expanded={isOpen}
          onClick={() => choose(!isOpen)}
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
                room={childRoom}
                startsOpen={startsOpen && children.length === 1}
              />
            ))}
            {children.length > shown && (
              <button
                type="button"
                className="dump-link"
                onClick={() => setShown(shown + linesAtOnce)}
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
