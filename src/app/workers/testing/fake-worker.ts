/** A `Worker` whose script is `serve`, run in this thread on the other end of a channel. */
export function fakeWorker(serve: (port: MessagePort) => void): Worker {
  const { port1, port2 } = new MessageChannel();
  serve(port2);
  return Object.assign(port1, { terminate: () => port1.close() }) as unknown as Worker;
}
