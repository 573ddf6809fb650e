export const flattenedPlan = (): undefined => undefined;
