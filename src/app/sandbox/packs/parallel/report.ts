export interface ParallelReport {
  kind: 'parallel';
}
