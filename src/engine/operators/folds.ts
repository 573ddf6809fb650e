// The folds that host.ts offers.
export { collect } from '../core/fold.ts';
export { countMatches } from './aggregation.ts';
export { extreme } from './extremes.ts';
export { groupings, groups } from './grouping.ts';
export { all, any } from './quantifiers.ts';
export { average, sum } from './sums.ts';
