export const tryGroupArray = (): undefined => undefined;
