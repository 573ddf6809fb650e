import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  Disclosure,
  DisclosurePanel,
  type DisclosureProps,
  Heading,
} from 'react-aria-components';

interface SideGroupProps extends Pick<
  DisclosureProps,
  'defaultExpanded' | 'isExpanded' | 'onExpandedChange'
> {
  title: ReactNode;
  /** A count or the like, at the end of the heading. */
  note?: ReactNode;
  children: ReactNode;
}

/** A part of a sidebar panel that folds away under its heading. */
export function SideGroup({ title, note, children, ...state }: SideGroupProps): ReactNode {
  return (
    <Disclosure className="side-group" {...state}>
      <Heading level={2}>
        <Button slot="trigger">
          <ChevronRight />
          <span>{title}</span> <small>{note}</small>
        </Button>
      </Heading>
      <DisclosurePanel>{children}</DisclosurePanel>
    </Disclosure>
  );
}
