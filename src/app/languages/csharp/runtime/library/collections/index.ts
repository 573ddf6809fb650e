import './array.ts';
import './hash-set.ts';
import './linked-list.ts';
import './non-generic.ts';
import './priority-queue.ts';
