// The only script of the sandbox's frame: it starts and ends workers for the page.

export type RelayRequest =
  { type: 'spawn'; id: number } | { type: 'terminate'; id: number } | { type: 'ping' };

function serve(page: MessagePort, workerSource: string): void {
  const url = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  const workers = new Map<number, Worker>();

  page.onmessage = ({ data: request, ports }: MessageEvent<RelayRequest>) => {
    switch (request.type) {
      case 'spawn': {
        // A classic worker: Chromium fails a module worker in such a frame, with no message.
        const worker = new Worker(url);
        worker.postMessage('spare', [...ports]);
        workers.set(request.id, worker);
        break;
      }
      case 'terminate':
        workers.get(request.id)?.terminate();
        workers.delete(request.id);
        break;
      case 'ping':
        page.postMessage(null);
    }
  };
}

onmessage = ({ source, data, ports }: MessageEvent<string>) => {
  if (source === parent) serve(ports[0], data);
};
