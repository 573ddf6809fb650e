export const tryRadixSort = (): undefined => undefined;
