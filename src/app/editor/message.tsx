import type { ReactNode } from 'react';

/** A message with its `quoted` parts set as code. */
export function Message({ text }: { text: string }): ReactNode {
  return text
    .split(/`([^`\n]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
