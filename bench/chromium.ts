// The system's Chromium, with no need of a graphics card.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { InputError } from '../server/common/errors.ts';

const NAMES = ['chromium', 'chromium-browser', 'chromium.exe'];
export const CHROMIUM_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** The page makes every WebGL call, but no pixel is filled: in software that starves the page. */
const NO_DRAWING = '--disable-gl-drawing-for-tests';

export function findChromium(): string | undefined {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name))).find(existsSync);
}

export async function withChromium<Result>(
  use: (browser: Browser) => Promise<Result>,
): Promise<Result> {
  const executablePath = findChromium();
  if (!executablePath) throw new InputError('the page needs chromium on PATH, or CHROMIUM_PATH');

  const browser = await chromium.launch({ executablePath, args: [...CHROMIUM_FLAGS, NO_DRAWING] });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}
