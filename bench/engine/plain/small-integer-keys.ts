export const withSmallIntegerTable = <T>(search: T): T => search;
