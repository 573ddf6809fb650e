export type { ExportMenuProps } from './context.ts';
export { SnapshotView, type SnapshotViewProps } from './snapshot-view.tsx';
