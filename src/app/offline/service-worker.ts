import { notify } from '../ui/notices.ts';

const checkIntervalMs = 60 * 60 * 1000;

function offerUpdate(update: () => void): void {
  notify({
    key: 'update',
    tone: 'info',
    text: 'A new version of LINQ Lab is ready. Updating reloads the page.',
    action: { label: 'Update', perform: update },
  });
}

/** Keeps the app for offline use. A new version waits until the user asks for it. */
export async function keepOffline(): Promise<void> {
  const container = navigator.serviceWorker;
  const registration = await container.register('./sw.js');
  let hasController = container.controller !== null;
  let accepted = false;

  const offerWaiting = (): void => {
    if (!registration.waiting || !hasController) return;
    offerUpdate(() => {
      accepted = true;
      registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    });
  };
  const watchInstalling = (): void =>
    registration.installing?.addEventListener('statechange', offerWaiting);

  container.addEventListener('controllerchange', () => {
    if (accepted) location.reload();
    // Another tab took the update. This one may be in the middle of something.
    else if (hasController) offerUpdate(() => location.reload());
    hasController = true;
  });
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerWaiting();
  // Failing to reach the server is the normal case offline.
  setInterval(() => registration.update().catch(() => {}), checkIntervalMs);
}
