export function install(): void {
  throw new Error('The chart pack is not built yet.');
}
