import type { ReactNode } from 'react';
import type { Sentence } from './wording.ts';

export function SentenceView({ sentence }: { sentence: Sentence }): ReactNode {
  return sentence.map((piece, index) =>
    typeof piece === 'string' ? piece : <code key={index}>{piece.code}</code>,
  );
}
