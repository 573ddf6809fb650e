export function install(): void {
  throw new Error('The trace pack is not built yet.');
}
