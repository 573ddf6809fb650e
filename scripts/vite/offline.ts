import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Writes the web app manifest, and a service worker that stores the whole app. */
export function offline(): Plugin[] {
  return VitePWA({
    // src/app/offline registers it, and offers updates.
    injectRegister: false,
    manifest: {
      name: 'LINQ Lab',
      short_name: 'LINQ Lab',
      description: 'Write a LINQ query, see it dumped and timed, and share it.',
      theme_color: '#5746d6',
      background_color: '#ffffff',
      icons: [192, 512].map(size => ({
        src: `icons/${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
    workbox: {
      globPatterns: ['index.html', 'assets/*'],
      globIgnores: ['**/*.gz'],
      // esbuild.wasm is 14 MB.
      maximumFileSizeToCacheInBytes: 20_000_000,
      // The app has one page: any other address under its path is not ours to answer.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      clientsClaim: true,
      inlineWorkboxRuntime: true,
    },
  });
}
