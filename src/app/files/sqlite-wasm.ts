import url from 'sql.js/dist/sql-wasm-browser.wasm?url';

let download: Promise<ArrayBuffer> | undefined;

async function fetchWasm(): Promise<ArrayBuffer> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(response.statusText);
  return response.arrayBuffer();
}

/** SQLite's binary. It is fetched once, or again after a failure. */
export function sqliteWasm(): Promise<ArrayBuffer> {
  return (download ??= fetchWasm().catch(() => {
    download = undefined;
    throw new Error('SQLite could not be downloaded. Check your connection, and try again.');
  }));
}
