export function install(): void {
  throw new Error('The sql pack is not built yet.');
}
