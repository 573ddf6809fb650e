import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The headless shell draws no browser window, so it opens a page with less work.
const chromiumCommands = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
}

/** As in a CI container. Ubuntu's package would not do: it only points to a snap. */
function isRootOnDebian(): boolean {
  const release = '/etc/os-release';
  if (process.getuid?.() !== 0 || !existsSync(release)) return false;
  return /^ID=debian$/m.test(readFileSync(release, 'utf8'));
}

/** A Chromium to test in: the one in CHROMIUM_PATH, one that is installed, or else a new one. */
export function findChromium(): string {
  const installed = process.env.CHROMIUM_PATH ?? findOnPath(chromiumCommands);
  if (installed) return installed;
  if (existsSync(chromium.executablePath())) return chromium.executablePath();

  const install = isRootOnDebian()
    ? 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq chromium-headless-shell'
    : 'npx playwright install --no-shell chromium';
  execSync(install, { stdio: 'inherit' });
  return findOnPath(chromiumCommands) ?? chromium.executablePath();
}
