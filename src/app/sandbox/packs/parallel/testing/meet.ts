/**
 * Snippet code for `meet(name)`, which resolves once two workers have both called it. A test waits
 * with it for another worker to be running, however long that one takes to start.
 */
export const meet = `function meet(name: string) { return new Promise(resolve => {
  const channel = new BroadcastChannel(name);
  channel.onmessage = () => { channel.postMessage('here'); channel.close(); resolve(name); };
  channel.postMessage('here');
}); }`;
