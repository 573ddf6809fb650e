export function install(): void {
  throw new Error('The xml pack is not built yet.');
}
