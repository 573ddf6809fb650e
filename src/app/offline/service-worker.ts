import { notify } from '../ui/notices.ts';

const checkIntervalMs = 60 * 60 * 1000;

function offerUpdate(update: () => void): void {
  notify({
    key: 'update',
    tone: 'info',
    text: 'A new version of LINQ Lab is ready. Updating reloads the page.',
    action: { label: 'Update', perform: update },
    stays: true,
  });
}

function announceOfflineCopy(): void {
  const text = 'LINQ Lab is now stored in this browser, and is ready to work offline.';
  notify({ key: 'offline', tone: 'info', text });
}

/**
 * Keeps the app for offline use, once `loaded` has settled, so as not to compete with the first
 * load. A new version waits until the user asks for it.
 */
export async function keepOffline(loaded: Promise<unknown>): Promise<void> {
  const container = navigator.serviceWorker;
  let hasController = container.controller !== null;
  let accepted = false;

  // Listens before `loaded`, because another tab may accept an update while this one is loading.
  container.addEventListener('controllerchange', () => {
    if (accepted) location.reload();
    // Another tab accepted the update. This one may be busy, so it is asked and not reloaded.
    else if (hasController) offerUpdate(() => location.reload());
    // A service worker takes control only once it has stored every file.
    else announceOfflineCopy();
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
