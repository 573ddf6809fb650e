export { SnapshotView, type SnapshotViewProps } from './snapshot-view.tsx';
