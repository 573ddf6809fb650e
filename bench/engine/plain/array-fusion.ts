export const tryFuseWhere = (): undefined => undefined;
export const tryFuseSelect = (): undefined => undefined;
