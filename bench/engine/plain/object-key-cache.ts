export const withObjectKeyCache = <T>(search: T): T => search;
