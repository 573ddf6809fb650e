export const withNativeSet = <T>(set: T): T => set;
