import { createContext } from 'react';
import type { DumpOutput } from '../../../sandbox/messages.ts';

/** The dump that a table belongs to, so that its export can make that dump again. */
export const DumpOutputContext = createContext<DumpOutput | undefined>(undefined);
