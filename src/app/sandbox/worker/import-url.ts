/** A real `import()`. The bundler turns every one that it can see into a load of our own chunks. */
export const importUrl = new Function('url', 'return import(url)') as (
  url: string,
) => Promise<unknown>;
