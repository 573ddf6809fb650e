import type { ReactNode } from 'react';
import { LineLink, type LineLinkProps } from '../editor/line-link.tsx';
import { useRun } from '../run/store.ts';

/** A link to a place in the code of the run on the screen. */
export function RunLineLink(props: Omit<LineLinkProps, 'code'>): ReactNode {
  return <LineLink {...props} code={useRun(state => state.source)} />;
}
