/** A real `import()`. The bundler turns every one that it can see into a load of our own chunks. */
const importUrl = new Function('url', 'return import(url)') as (url: string) => Promise<unknown>;

/** Runs a module. A blob's URL would take several trips to the browser's main process. */
export function evaluate(moduleCode: string): Promise<unknown> {
  return importUrl(`data:text/javascript;charset=utf-8,${encodeURIComponent(moduleCode)}`);
}
