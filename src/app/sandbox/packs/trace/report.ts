export interface TraceReport {
  kind: 'trace';
}
