import { script } from 'virtual:sandbox';
import { SandboxFrame } from './frame.ts';
import type { RunRequest, WorkerMessage } from './messages.ts';

export interface RunListener {
  onMessage(message: WorkerMessage): void;
  onCrash(): void;
}

/** Starting a worker is slow, so each frame keeps a spare one waiting. */
interface Station {
  frame: SandboxFrame;
  spare?: ReturnType<SandboxFrame['spawn']>;
}

/** Starting and ending a worker can wait this long, so as not to compete with a short run's drawing. */
const choreDelayMs = 80;

/** By whether the frame may use the network: a frame's policy cannot change. */
const stations = new Map<boolean, Station>();

function stationFor(allowNetwork: boolean): Station {
  let station = stations.get(allowNetwork);
  if (!station) {
    const frame = new SandboxFrame(script, allowNetwork);
    station = { frame, spare: frame.spawn() };
    stations.set(allowNetwork, station);
  }
  return station;
}

export function warmUpSandbox(): void {
  stationFor(false);
}

/** Runs in a fresh worker. Returns the function that ends the run, and silences the listener. */
export function runInSandbox(request: RunRequest, listener: RunListener): () => void {
  const allowNetwork = request.allowNetwork ?? false;
  const station = stationFor(allowNetwork);
  const { frame, spare: worker = frame.spawn() } = station;
  let isDone = false;
  worker.port.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
    isDone = data.type === 'done';
    listener.onMessage(data);
  };
  worker.port.postMessage(request);
  station.spare = undefined;
  setTimeout(() => (station.spare ??= frame.spawn()), choreDelayMs);

  const unwatch = frame.watch(() => {
    frame.remove();
    if (stations.get(allowNetwork) === station) stations.delete(allowNetwork);
    listener.onCrash();
  });
  return () => {
    unwatch();
    // Messages already on their way must not arrive.
    worker.port.onmessage = null;
    if (isDone) setTimeout(worker.terminate, choreDelayMs);
    else worker.terminate();
  };
}
