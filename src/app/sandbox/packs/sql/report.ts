export interface SqlReport {
  kind: 'sql';
}
