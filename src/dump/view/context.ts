import { createContext, type ComponentType, type RefObject, use } from 'react';
import type { Exportable } from '../export/formats.ts';
import type { DumpLimits, SourcePosition, ValueNode } from '../snapshot/nodes.ts';

export interface ValueProps {
  readonly node: ValueNode;
  /** How many cells the value may draw without being asked to. */
  readonly cellBudget: number;
  /** The dumped value itself, a value inside it, or the items of a group that its row names. */
  readonly position: 'root' | 'nested' | 'group';
  /** Opens the value, if the budget allows, even when one line would show all of it. */
  readonly prefersOpen?: boolean;
  /** The accessible name of the value's table. */
  readonly label?: string;
}

/** What an export button opens. Files, the clipboard and notices are the host's business. */
export interface ExportMenuProps {
  /** A node of the snapshot, or the points of one of its charts. */
  readonly node: Exportable;
  readonly label?: string;
  readonly limits: DumpLimits;
  readonly triggerRef: RefObject<HTMLButtonElement | null>;
  readonly onClose: () => void;
}

export interface DumpContextValue {
  readonly limits: DumpLimits;
  readonly onShowMore?: (limits: DumpLimits) => void;
  readonly LineLink?: ComponentType<{ position: SourcePosition }>;
  readonly ExportMenu?: ComponentType<ExportMenuProps>;
  /** Values hold tables and tables hold values. Passing it here keeps the modules free of cycles. */
  readonly Value: ComponentType<ValueProps>;
}

export const DumpContext = createContext<DumpContextValue | null>(null);

export function useDump(): DumpContextValue {
  const dump = use(DumpContext);
  if (!dump) throw new Error('A value is drawn outside a SnapshotView.');
  return dump;
}

/** The props of the component that draws one kind of node. */
export type PropsOf<Node> = Omit<ValueProps, 'node'> & { readonly node: Node };
