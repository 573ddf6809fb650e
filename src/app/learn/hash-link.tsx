import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { openHash } from '../workspace/navigation.ts';

/** A link to a sample or an exercise. Unlike a plain one, it also works on what is already open. */
export function HashLink(props: ComponentProps<'a'> & { href: string }): ReactNode {
  const open = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    openHash(props.href);
  };
  return <a {...props} onClick={open} />;
}
