import { type ReactNode, useState } from 'react';
import { SideGroup } from '../ui/side-group.tsx';

interface ChapterGroupProps {
  title: string;
  note: ReactNode;
  isCurrent: boolean;
  startsExpanded?: boolean;
  /** The list's items. */
  children: ReactNode;
}

/** A chapter in the sidebar. It unfolds on becoming the current one, and only the user folds it. */
export function ChapterGroup({
  isCurrent,
  startsExpanded = false,
  children,
  ...heading
}: ChapterGroupProps): ReactNode {
  const [isExpanded, setExpanded] = useState(isCurrent || startsExpanded);
  const [wasCurrent, setWasCurrent] = useState(isCurrent);
  if (isCurrent !== wasCurrent) {
    setWasCurrent(isCurrent);
    if (isCurrent) setExpanded(true);
  }
  return (
    <SideGroup {...heading} isExpanded={isExpanded} onExpandedChange={setExpanded}>
      <ul className="side-list">{children}</ul>
    </SideGroup>
  );
}
