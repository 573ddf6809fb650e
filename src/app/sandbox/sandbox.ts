import type { PackName } from '../program/program.ts';
import { SandboxFrame } from './frame.ts';
import type { RunRequest, WorkerMessage } from './messages.ts';

/** The worker of one language. The sandbox can load no URL, so all of it is text. */
export interface SandboxCode {
  script: string;
  packs: Record<PackName, () => Promise<{ default: Record<string, string> }>>;
}

export interface RunListener {
  onMessage(message: WorkerMessage): void;
  onCrash(): void;
  /** The sandbox could not start. The error's message is for the user. */
  onBlocked(error: Error): void;
}

const blockedMessage =
  "The browser did not let the sandbox start, most likely because of this site's Content Security Policy. Your code is not at fault. Whoever hosts LINQ Lab must allow script-src 'unsafe-inline' 'unsafe-eval' blob: data: and worker-src blob:.";

/** Starting a worker is slow, so each frame keeps a spare one waiting. */
interface OpenFrame {
  code: SandboxCode;
  allowNetwork: boolean;
  frame: SandboxFrame;
  spare?: ReturnType<SandboxFrame['spawn']>;
}

/** Workers are started and ended this much later, so as not to compete with a short run's drawing. */
const spawnDelayMs = 80;

/** Neither a frame's script nor its network policy can change, so each pair has a frame. */
const openFrames = new Set<OpenFrame>();

function frameFor(code: SandboxCode, allowNetwork: boolean): OpenFrame {
  for (const open of openFrames) {
    if (open.code === code && open.allowNetwork === allowNetwork) return open;
  }
  const frame = new SandboxFrame(code.script, allowNetwork);
  const open = { code, allowNetwork, frame, spare: frame.spawn() };
  openFrames.add(open);
  return open;
}

export function warmUpSandbox(code: SandboxCode): void {
  frameFor(code, false);
}

/** Runs in a fresh worker. Returns the function that ends the run, and silences the listener. */
export function runInSandbox(
  code: SandboxCode,
  request: RunRequest,
  listener: RunListener,
): () => void {
  const open = frameFor(code, request.allowNetwork ?? false);
  const { frame, spare: worker = frame.spawn() } = open;
  let isDone = false;
  worker.port.onmessage = ({ data }: MessageEvent<WorkerMessage>) => {
    isDone = data.type === 'done';
    listener.onMessage(data);
  };
  worker.port.postMessage(request);
  open.spare = undefined;
  setTimeout(() => (open.spare ??= frame.spawn()), spawnDelayMs);

  const unwatch = frame.watch(failure => {
    frame.remove();
    openFrames.delete(open);
    if (failure === 'crashed') listener.onCrash();
    else listener.onBlocked(new Error(blockedMessage));
  });
  return () => {
    unwatch();
    // Messages already on their way must not arrive.
    worker.port.onmessage = null;
    if (isDone) setTimeout(worker.terminate, spawnDelayMs);
    else worker.terminate();
  };
}
