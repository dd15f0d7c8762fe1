// The system's Chromium, and what a test needs to see through it.
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { CHROMIUM_FLAGS, findChromium } from '../../bench/chromium.ts';

/** Only a guard against hangs. Without a graphics card the globe is slow. */
const PATIENCE_MS = 90_000;
const NO_BROWSER = 'no chromium on PATH, and CHROMIUM_PATH is not set';

const executablePath = findChromium();
const isSkipped = !executablePath && !process.env.CI;
// Straight to the terminal, since a reporter may hold back what a skipped file logs.
if (isSkipped) process.stderr.write(`\nSKIPPED browser tests: ${NO_BROWSER}.\n\n`);

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** A test that needs a browser. */
export function journey(name, run) {
  test.skipIf(isSkipped)(name, { timeout: 5 * PATIENCE_MS }, run);
}

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };
}

/** `faults` collects console errors, exceptions and requests to any other host. */
export async function openPage(url, { webGl = true } = {}) {
  if (!executablePath) throw new Error(`CI must run the browser tests, but there is ${NO_BROWSER}`);
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  onTestFinished(() => browser.close());

  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    timezoneId: 'Asia/Kathmandu',
  });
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

  if (!webGl) await page.addInitScript(refuseWebGl);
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
