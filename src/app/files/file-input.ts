import { createRef } from 'react';

/** The page's one input for data files. */
export const fileInput = createRef<HTMLInputElement>();
