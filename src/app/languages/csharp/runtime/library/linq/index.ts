import './enumerable.ts';
import './errors.ts';
import './queryable.ts';
import './list-queries.ts';
