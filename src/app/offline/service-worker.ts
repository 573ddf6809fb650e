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

/**
 * Keeps the app for offline use, once `loaded` has settled, so as not to compete with the first
 * load. A new version waits until the user asks for it.
 */
export async function keepOffline(loaded: Promise<unknown>): Promise<void> {
  const container = navigator.serviceWorker;
  let hasController = container.controller !== null;
  let accepted = false;

  // From the very start: another tab may take an update while this one is still loading.
  container.addEventListener('controllerchange', () => {
    if (accepted) location.reload();
    // This tab may be in the middle of something.
    else if (hasController) offerUpdate(() => location.reload());
    hasController = true;
  });

  await loaded;
  const registration = await container.register('./sw.js');
  const offerWaiting = (): void => {
    if (!registration.waiting || !hasController) return;
    offerUpdate(() => {
      accepted = true;
      registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    });
  };
  const watchInstalling = (): void =>
    registration.installing?.addEventListener('statechange', offerWaiting);

  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerWaiting();
  // Failing to reach the server is the normal case offline.
  setInterval(() => registration.update().catch(() => {}), checkIntervalMs);
}
