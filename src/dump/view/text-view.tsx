import { useState, type ReactElement } from 'react';
import { clip } from '../snapshot/clip.ts';
import { countOf, formatCount, needsQuotes } from '../table/text.ts';
import type { ValueProps } from './context.ts';
import { ShowMore } from './show-more.tsx';

interface Props {
  readonly text: string;
  /** The length of the whole text, when the snapshot holds only its start. */
  readonly length?: number;
  readonly position: ValueProps['position'];
}

export function TextView({ text, length, position }: Props): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const foldAt = position === 'root' ? 10_000 : 300;
  const isFoldable = text.length > foldAt;
  const isFolded = isFoldable && !isUnfolded;
  const shown = isFolded ? clip(text, foldAt) : text;

  if (!isFoldable && length === undefined) {
    // Text of several lines is laid out by its author, and escaping its line ends would spoil it.
    const isBlock = position === 'root' && /\S.*\n\s*\S/.test(text);
    if (isBlock) return <pre className="dump-text">{text}</pre>;
    if (needsQuotes(text)) return <span className="dump-string">{JSON.stringify(text)}</span>;
    return <span className="dump-text">{text}</span>;
  }
  return (
    <>
      <span className="dump-text">{isFolded || length ? `${shown}…` : shown}</span>
      <button
        type="button"
        className="dump-link dump-fold"
        onClick={() => setUnfolded(!isUnfolded)}
      >
        {isFolded ? `Unfold ${countOf(length ?? text.length, 'character')}` : 'Fold'}
      </button>
      {length !== undefined && !isFolded && (
        <ShowMore cut="size" reason={`Cut after ${formatCount(text.length)} characters.`} />
      )}
    </>
  );
}
