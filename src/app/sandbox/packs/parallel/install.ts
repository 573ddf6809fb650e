export function install(): void {
  throw new Error('The parallel pack is not built yet.');
}
