import { defineType } from '../../core/runtime-type.ts';
import { aggregation } from './aggregation.ts';
import { conversion } from './conversion.ts';
import { elements } from './elements.ts';
import { generation } from './generation.ts';
import { grouping } from './grouping.ts';
import { joins } from './joins.ts';
import { numeric } from './numeric.ts';
import { ordering } from './ordering.ts';
import { partitioning } from './partitioning.ts';
import { projection } from './projection.ts';
import { sets } from './sets.ts';

/** The operators that give a query. */
export const deferredOperators = {
  ...projection,
  ...partitioning,
  ...ordering,
  ...grouping,
  ...joins,
  ...sets,
};

/** The operators that give one value. */
export const immediateOperators = { ...elements, ...aggregation, ...numeric };

defineType({
  name: 'System.Linq.Enumerable',
  kind: 'class',
  statics: { ...deferredOperators, ...immediateOperators, ...generation, ...conversion },
});
