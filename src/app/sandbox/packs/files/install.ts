export function install(): void {
  throw new Error('The files pack is not built yet.');
}
