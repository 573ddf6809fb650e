import { chromium } from '@playwright/test';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const chromiumCommands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findOnPath(commands: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
}

/** A Chromium to test in: the one in CHROMIUM_PATH, one that is installed, or else a new one. */
export async function findChromium(): Promise<string> {
  const installed = process.env.CHROMIUM_PATH ?? findOnPath(chromiumCommands);
  if (installed) return installed;
  if (existsSync(chromium.executablePath())) return chromium.executablePath();

  if (process.platform === 'linux' && process.arch === 'x64') {
    // This one comes inside an npm package, so it needs no download and no root.
    const { default: packaged } = await import('@sparticuz/chromium');
    return packaged.executablePath();
  }
  execSync('npx playwright install chromium', { stdio: 'inherit' });
  return chromium.executablePath();
}
