import { test as base, expect, type Page } from '@playwright/test';
import { deflateSync } from 'node:zlib';

export { expect };

export interface Version2Fields {
  language: string;
  input?: string;
}

/** A link built from the documented format, apart from the app's own encoder. */
export function linkTo(code: string, title?: string, added?: Version2Fields) {
  const payload = deflateSync(JSON.stringify({ code, title, ...added })).toString('base64url');
  return `#code/${payload}/v${added ? 2 : 1}`;
}

/** The app as a person sees it. */
export class Playground {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get results() {
    return this.page.getByRole('region', { name: 'Results', exact: true });
  }

  get timing() {
    return this.page.getByRole('status', { name: 'Timing' });
  }

  get editor() {
    return this.page.getByRole('textbox', { name: 'Code', exact: true });
  }

  /** The lines that the editor shows. */
  get code() {
    return this.page.locator('.monaco-editor .view-lines').first();
  }

  get title() {
    return this.page.getByRole('textbox', { name: 'Snippet name' }).last();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  notice(text: string | RegExp) {
    return this.page.getByRole('alert').filter({ hasText: text });
  }

  /** Selects a tab of the sidebar or of the output, and gives its panel. */
  async tab(name: string) {
    await this.page.getByRole('tab', { name, exact: true }).click();
    return this.page.getByRole('tabpanel', { name, exact: true });
  }

  /** Loads the app, and waits until what it opens has run. */
  async visit(address = '') {
    await this.page.goto(`./${address}`);
    await this.idle();
  }

  /** Opens code as a link, which starts it, without waiting for the end. */
  async start(code: string, added?: Version2Fields) {
    const title = `Test ${++Playground.#links}`;
    await this.page.goto(`./${linkTo(code, title, added)}`);
    await expect(this.page).toHaveTitle(`${title} · LINQ Lab`);
  }

  /** Opens code as a link, and waits until it has run. */
  async open(code: string, added?: Version2Fields) {
    await this.start(code, added);
    await this.idle();
  }

  async idle() {
    await expect(this.page.locator('section[aria-label="Results"]')).toHaveAttribute(
      'aria-busy',
      'false',
    );
  }

  async run() {
    await this.button('Run').click();
    await this.idle();
  }

  /** Replaces the editor's text by pasting, which closes no bracket and indents nothing. */
  async replaceCode(code: string) {
    await this.editor.focus();
    await this.page.evaluate(text => navigator.clipboard.writeText(text), code);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.press('ControlOrMeta+V');
    // A long line is wrapped and indented, so spaces are left out of the comparison.
    const squeezed = (text: string) => text.replace(/\s/g, '');
    await expect
      .poll(async () => squeezed(await this.code.innerText()))
      .toContain(squeezed(code.trim().split('\n').at(-1)!).slice(-20));
  }

  /** Types at the end of the editor's text. */
  async append(text: string) {
    await this.editor.focus();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  /** Rests the mouse on a word of the code. */
  async hover(word: string) {
    const token = this.code.getByText(word).first();
    await token.hover({ position: { x: 1, y: 8 } });
    // Monaco can miss a single jump of the mouse, which a hand never makes.
    const { x, y, width } = (await token.boundingBox())!;
    await this.page.mouse.move(x + width / 2, y + 8, { steps: 5 });
  }

  static #links = 0;
}

/** A test in a new browser profile, with the app at hand. It fails if the page itself throws. */
export const test = base.extend<{ lab: Playground }>({
  lab: async ({ page }, use) => {
    const errors: Error[] = [];
    const record = (error: Error) => errors.push(error);
    page.on('pageerror', record);
    await use(new Playground(page));
    page.off('pageerror', record);
    expect(errors).toEqual([]);
  },
});
