// The only script of the sandbox's frame: it starts and ends workers for the page.

export type RelayRequest =
  { type: 'spawn'; id: number } | { type: 'terminate'; id: number } | { type: 'ping' };

export type RelayReply = 'alive' | 'worker-failed';

function serve(page: MessagePort, workerSource: string): void {
  const url = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  const workers = new Map<number, Worker>();

  const reply = (message: RelayReply): void => page.postMessage(message);

  function spawn(id: number, ports: readonly MessagePort[]): void {
    try {
      // A classic worker: Chromium fails a module worker in such a frame, with no message.
      const worker = new Worker(url);
      // A running worker handles its own errors, so this one could not start.
      worker.onerror = event => {
        event.preventDefault();
        reply('worker-failed');
      };
      worker.postMessage('spare', [...ports]);
      workers.set(id, worker);
    } catch {
      reply('worker-failed');
    }
  }

  reply('alive');
  page.onmessage = ({ data: request, ports }: MessageEvent<RelayRequest>) => {
    switch (request.type) {
      case 'spawn':
        spawn(request.id, ports);
        break;
      case 'terminate':
        workers.get(request.id)?.terminate();
        workers.delete(request.id);
        break;
      case 'ping':
        reply('alive');
    }
  };
}

onmessage = ({ source, data, ports }: MessageEvent<string>) => {
  if (source === parent) serve(ports[0], data);
};
