export { BenchReport } from './bench-report.ts';
export { capture, type Capture, type CaptureOptions } from './capture.ts';
export { addDescriber } from './describe.ts';
export {
  type Description,
  type LanguageDescriber,
  type Substitute,
  TypedValue,
} from './description.ts';
export { defaultLimits, resolveLimits } from './limits.ts';
export type { BenchEntry, DumpLimits, Snapshot, SourcePosition } from './nodes.ts';
export { applyPatch, type SnapshotPatch } from './patch.ts';
