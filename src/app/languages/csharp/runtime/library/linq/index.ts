import './enumerable.ts';
import './errors.ts';
import './queryable.ts';
