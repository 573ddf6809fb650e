import type { Page } from '@playwright/test';
import { linkTo, type Version2Fields } from '../../e2e/playground.ts';

export interface Figure {
  name: string;
  value: string;
  floor: string;
  target: string;
  met: boolean;
}

export const ms = (time: number): string => `${Math.round(time)} ms`;

export const idleResults = 'section[aria-label="Results"][aria-busy="false"]';

/** Opens code, and waits until the app has nothing left to load or to check. */
export async function openSettled(page: Page, code: string, added?: Version2Fields): Promise<void> {
  await page.goto(`./${linkTo(code, undefined, added)}`);
  await page.locator(idleResults).waitFor();
  await page.getByText(/^(No|\d+) problems?/).waitFor();
  await page.getByText(/^Compiler \d+%/).waitFor({ state: 'hidden' });
  await page.waitForTimeout(1000);
}

/** The time from a press of Run until the frame with the finished results has been painted. */
export function timeRun(page: Page): Promise<number> {
  return page.evaluate(async idle => {
    const run = document.querySelector('.header .primary') as HTMLElement;
    const began = performance.now();
    await new Promise<void>(resolve => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(idle)) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document.body, { subtree: true, attributeFilter: ['aria-busy'] });
      run.click();
    });
    await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - began;
  }, idleResults);
}

/** Takes samples with a pause between them, as a person's runs have. The first three warm up. */
export async function sample(
  page: Page,
  count: number,
  take: () => Promise<number>,
): Promise<number[]> {
  const samples: number[] = [];
  while (samples.length < count + 3) {
    await page.waitForTimeout(300);
    samples.push(await take());
  }
  return samples.slice(3);
}
