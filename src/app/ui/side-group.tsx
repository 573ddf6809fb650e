import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Disclosure, DisclosurePanel, Heading } from 'react-aria-components';

interface SideGroupProps {
  title: ReactNode;
  /** A count or the like, at the end of the heading. */
  note?: ReactNode;
  defaultExpanded?: boolean;
  children: ReactNode;
}

/** A part of a sidebar panel that folds away under its heading. */
export function SideGroup({ title, note, defaultExpanded, children }: SideGroupProps): ReactNode {
  return (
    <Disclosure className="side-group" defaultExpanded={defaultExpanded}>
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
