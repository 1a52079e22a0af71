// `npm run pictures`: draws docs/pictures/ by running the guide's own examples, so that each shows what its example gives.
import '../ensure-dependencies.mjs';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAGES, root } from '../../test/docs/pages.mjs';

// Builds the package, and draws the README's volcano.
await import('../start.mjs');
const { build } = await import('vite');
const { launchChromium, serveFolder } = await import('../../test/support/browser.mjs');

const WIDTH = 1200;
const QUALITY = 0.86;
const folder = join(root, 'out/guide');
const guide = PAGES.find(({ name }) => name === 'docs/guide.md');
const browser = await launchChromium();

/** Writes a PNG file's bytes as WebP, no wider than a page needs. */
async function keep(name, png) {
  const page = await browser.newPage();
  const encode = async ([base64, width, quality]) => {
    const blob = await (await fetch(`data:image/png;base64,${base64}`)).blob();
    const resizeWidth = Math.min(width, (await createImageBitmap(blob)).width);
    const image = await createImageBitmap(blob, { resizeWidth, resizeQuality: 'high' });
    const canvas = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.toDataURL('image/webp', quality).split(',')[1];
  };
  const webp = await page.evaluate(encode, [png.toString('base64'), WIDTH, QUALITY]);
  writeFileSync(join(root, `docs/pictures/${name}.webp`), webp, 'base64');
  await page.close();
  console.log(`Wrote docs/pictures/${name}.webp`);
}

/** `prepare` waits for the page to be worth a picture. */
async function photograph(name, site, viewport, prepare) {
  const [server, page] = [await serveFolder(site), await browser.newPage({ viewport })];
  page.setDefaultTimeout(300_000);
  await page.goto(server.url);
  await prepare(page);
  await keep(name, await page.screenshot());
  await Promise.all([page.close(), server.close()]);
}

async function tilesDrawn(page) {
  await page.waitForSelector('.leaflet-tile-pane .leaflet-tile-loaded');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('.leaflet-tile')].every((tile) => tile.style.opacity === '1'),
  );
}

/** A command that writes NAME.png draws the guide's pictures/NAME.webp. */
async function drawCommands() {
  const command = `"${process.execPath}" "${join(root, 'dist/cli/bin.js')}"`;
  for (const { language, code } of guide.blocks) {
    const names = [...code.matchAll(/-o ([\w-]+)\.png/g)].map(([, name]) => name);
    const shown = names.filter((name) => guide.text.includes(`pictures/${name}.webp`));
    if (language !== 'sh' || shown.length === 0) continue;
    execFileSync('bash', ['-ec', code.replaceAll('npx scatterfit', command)], { cwd: folder, stdio: 'inherit' });
    for (const name of shown) await keep(name, readFileSync(join(folder, `${name}.png`)));
  }
}

async function drawLiveMap() {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/scatterfit'));
  writeFileSync(join(folder, 'main.js'), guide.blocks.find(({ code }) => code.includes('leafletLayer')).code);
  writeFileSync(join(folder, 'index.html'), '<!doctype html><script type="module" src="main.js"></script>');
  await build({ root: folder, configFile: false, logLevel: 'error' });
  await photograph('live-map', join(folder, 'dist'), { width: 960, height: 560 }, tilesDrawn);
}

async function drawPlayground() {
  await build({ root: join(root, 'ts/playground'), logLevel: 'error' });
  await photograph('playground', join(root, 'out/playground'), { width: 1360, height: 900 }, async (page) => {
    await page.getByRole('button', { name: 'Weather' }).click();
    await page.getByLabel('Residuals').check();
    await page.waitForSelector('body[data-state=ready] #methods[aria-busy=false] .best');
    await page.locator('.segments').getByText('Map').click();
    await tilesDrawn(page);
  });
}

try {
  rmSync(folder, { recursive: true, force: true });
  cpSync(join(root, 'docs/data'), folder, { recursive: true });
  await keep('volcano', readFileSync('out/maunga-whau.png'));
  await drawCommands();
  await drawLiveMap();
  await drawPlayground();
} finally {
  await browser.close();
}
