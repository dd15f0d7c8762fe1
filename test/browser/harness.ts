// The system's Chromium, and what a test needs to see through it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'chromium.exe'];
const FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];
/** Only a guard against hangs. Without a graphics card the globe is slow. */
export const PATIENCE_MS = 90_000;

/** Undefined if there is none. */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name))).find(existsSync);
}

export function launch(executablePath) {
  return chromium.launch({ executablePath, args: FLAGS });
}

/** `faults` collects console errors, exceptions and requests to any other host. */
export async function openPage(browser, url, { webGl = true } = {}) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    timezoneId: 'Asia/Kathmandu',
  });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(PATIENCE_MS);

  const faults = [];
  const checkHost = (request) => {
    const { host } = new URL(request.url());
    if (host !== '' && host !== new URL(url).host) faults.push(`foreign: ${request.url()}`);
  };
  page.on('request', checkHost);
  page.on('websocket', checkHost);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') faults.push(message.text());
  });

  if (!webGl) {
    await page.addInitScript(() => {
      HTMLCanvasElement.prototype.getContext = () => null;
    });
  }
  await page.goto(url);
  return { page, faults };
}

/** Which pixels of the globe, between the panels, have a colour. */
export async function pixelsOf(page, hex) {
  const png = await page.screenshot({ clip: { x: 320, y: 0, width: 640, height: 600 } });

  return page.evaluate(
    async ([base64, wanted]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
      await image.decode();
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      const { data } = pen.getImageData(0, 0, image.width, image.height);

      const places = [];
      for (let at = 0; at < data.length; at += 4) {
        if (wanted.every((level, band) => Math.abs(data[at + band] - level) < 4)) places.push(at);
      }
      return places;
    },
    [png.toString('base64'), [...Buffer.from(hex.slice(1), 'hex')]],
  );
}
