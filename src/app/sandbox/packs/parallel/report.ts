import type { SourcePosition } from '../../../../dump/snapshot/index.ts';
import type { JobSummary } from '../../../providers/parallel/scheduling/job-stats.ts';

/** A loop may run thousands of parallel queries; only the first are reported. */
export const maxReports = 20;

/** One run of one parallel query. */
export interface ParallelReport extends JobSummary {
  kind: 'parallel';
  /** Where the snippet calls `asParallel`. */
  position?: SourcePosition;
}
