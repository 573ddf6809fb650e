// PLINQ and the Parallel class. A worker can neither block nor share objects, so they run in order.
import './parallel-enumerable.ts';
import './parallel.ts';
