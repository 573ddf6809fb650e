import { useState, type ReactElement } from 'react';
import { clip } from '../snapshot/clip.ts';
import type { LongTextNode } from '../snapshot/nodes.ts';
import { countOf, formatCount, needsQuotes } from '../table/text.ts';
import type { PropsOf } from './context.ts';
import { ExportButton } from './export-button.tsx';
import { ShowMore } from './show-more.tsx';

type Props = PropsOf<string | LongTextNode>;

/** Longer text has an export button, and inside a table it is folded. */
const maxShortLength = 300;
/** A text that is dumped by itself is folded only beyond this. */
const maxUnfoldedLength = 10_000;

export function TextView(props: Props): ReactElement {
  const { node, position } = props;
  if (typeof node !== 'string' || node.length > maxShortLength) return <LongText {...props} />;
  if (position === 'root' && hasSeveralLines(node)) return <LongText {...props} />;
  if (needsQuotes(node)) return <span className="dump-string">{JSON.stringify(node)}</span>;
  return <span className="dump-text">{node}</span>;
}

/** Such text is laid out by its author, so it is shown unescaped in a monospaced font. */
const hasSeveralLines = (text: string): boolean => /\S[^\S\n]*\n\s*\S/.test(text);

function LongText({ node, position, label }: Props): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const isCut = typeof node !== 'string';
  const text = isCut ? node.start : node;
  const foldAt = position === 'root' ? maxUnfoldedLength : maxShortLength;
  const isFoldable = text.length > foldAt;
  const isFolded = isFoldable && !isUnfolded;
  const shown = isFolded ? clip(text, foldAt) : text;
  const Text = position === 'root' && hasSeveralLines(shown) ? 'pre' : 'span';

  return (
    <div className="dump-long-text">
      <div>
        <Text className="dump-text">{isFolded || isCut ? `${shown}…` : shown}</Text>
        {isFoldable && (
          <button
            type="button"
            className="dump-link dump-fold"
            onClick={() => setUnfolded(!isUnfolded)}
          >
            {isFolded ? `Unfold ${countOf(node.length, 'character')}` : 'Fold'}
          </button>
        )}
        {isCut && !isFolded && (
          <ShowMore cut="size" reason={`Cut after ${formatCount(text.length)} characters.`} />
        )}
      </div>
      <div className="dump-tools">
        <ExportButton node={node} label={label} fallbackName="this text" />
      </div>
    </div>
  );
}
