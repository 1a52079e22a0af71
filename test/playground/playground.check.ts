import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { crossValidate, fit } from 'scatterfit';
import { halton } from 'scatterfit/testing';
import { build } from 'vite';
import { beforeAll, expect } from 'vitest';
import { gdal, gdalInfo, gdalValues, hasGdal, scratchFolder } from '../io/gdal.js';
import { maxError } from '../support/norms.js';
import { browserTest, withPage } from '../support/page.js';

const scratch = scratchFolder();
const root = fileURLToPath(new URL('../../ts/playground', import.meta.url));
beforeAll(() => build({ root, logLevel: 'silent', build: { outDir: scratch('site') } }));

/** A quadratic on [1000, 1200] × [500, 600], which quadratic Shepard reproduces and inverse distance does not. */
const bowl = (x, y) => (x - 1050) ** 2 / 100 + 2 * (y - 500);
const unit = halton(200);
const points = [
  [1000, 500],
  [1200, 600],
  ...Array.from({ length: 200 }, (_, i) => [1000 + 200 * unit[2 * i], 500 + 100 * unit[2 * i + 1]]),
];
const table = (header) => [header, ...points.map(([x, y]) => [x, y, bowl(x, y)].join())].join('\n');

const settled = (page: Page, state = 'ready') => page.waitForSelector(`body[data-state=${state}]`);
const compared = (page: Page) => page.waitForSelector('#methods[aria-busy=false] .best');
const toNumber = (text) => Number(text.replaceAll(',', '').replaceAll('−', '-').replace('±', ''));
const readout = async (page: Page) => (await page.locator('#readout dd').allTextContents()).map(toNumber);
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** The picture's four channels, at these shares of its width and height. */
const pixelAt = (page: Page, u: number, v: number) =>
  page
    .locator('#picture')
    .evaluate(
      (canvas, [u, v]) => [...canvas.getContext('2d').getImageData(u * canvas.width, v * canvas.height, 1, 1).data],
      [u, v],
    );

function open(use: (page: Page) => Promise<void>) {
  return withPage(scratch('site'), async (page) => {
    await settled(page);
    await use(page);
  });
}

async function drop(page: Page, name: string, text: string, state?: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await settled(page, state);
}

async function pick(page: Page, method: string) {
  await page.getByRole('radio', { name: method }).check();
  await settled(page);
}

async function download(page: Page, format: string) {
  await page.getByLabel('Format').selectOption(format);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  await file.saveAs(scratch(file.suggestedFilename()));
  return scratch(file.suggestedFilename());
}

browserTest('a dropped file is mapped, and the downloaded grid is that of the chosen method', () =>
  open(async (page) => {
    await drop(page, 'survey.csv', table('east,north,depth'));
    expect(await page.textContent('#status')).toMatch(/^202 points/);
    await page.getByLabel('Cells across').selectOption('100');
    const errorOfGrid = async () => {
      const [header, ...lines] = readFileSync(await download(page, 'csv'), 'utf8')
        .trim()
        .split(/\r?\n/);
      const rows = lines.map((line) => line.split(',').map(Number));
      expect([header, rows.length]).toEqual(['east,north,depth', 100 * 50]);
      return maxError(
        rows.map((row) => row[2]),
        rows.map(([x, y]) => bowl(x, y)),
      );
    };
    await pick(page, 'Inverse distance');
    expect(await errorOfGrid()).toBeGreaterThan(1);
    await pick(page, 'Quadratic Shepard');
    expect(await errorOfGrid()).toBeLessThan(1e-8);

    expect(readFileSync(await download(page, 'png'), 'latin1').slice(1, 4)).toBe('PNG');
    expect(readFileSync(await download(page, 'asc'), 'utf8')).toMatch(/cellsize\s+2\n/);
    expect(JSON.parse(readFileSync(await download(page, 'geojson'), 'utf8')).features.length).toBeGreaterThan(5);
    await page.getByLabel('EPSG code').fill('28992');
    const tiff = await download(page, 'tif');
    expect(tiff).toMatch(/survey-surface\.tif$/);
    if (!hasGdal) return;
    expect(gdalInfo(tiff).geoTransform).toEqual([1000, 2, 0, 600, 0, -2]);
    expect(gdalInfo(tiff).coordinateSystem.wkt).toContain('Amersfoort');
    expect(gdalValues(tiff, [[1011, 591]])[0]).toBeCloseTo(bowl(1011, 591), 8);
  }),
);

browserTest('the pointer and the keyboard both read the value and gradient, and the picture has north up', () =>
  open(async (page) => {
    await drop(page, 'survey.csv', table('x,y,depth'));
    await pick(page, 'Quadratic Shepard');
    const expectReading = (x, y) =>
      eventually(() => readout(page)).toEqual(
        [x, y, bowl(x, y), 0, (x - 1050) / 50, 2].map((value) => expect.closeTo(value, 0)),
      );
    await page.focus('#map');
    await expectReading(1100, 550);
    for (const key of ['+', 'Shift+ArrowRight', 'Shift+ArrowUp']) await page.keyboard.press(key);
    await expectReading(1110, 555);
    await page.keyboard.press('0');
    const { x, y, width, height } = await page.locator('#map').boundingBox();
    await page.mouse.move(x + 0.25 * width, y + 0.5 * height);
    await expectReading(1050, 550);

    await page.getByLabel('Colours').selectOption('gray');
    for (const name of ['Points', 'Contours', 'Relief'])
      await page.getByRole('checkbox', { name, exact: true }).uncheck();
    const greyAt = async (u, v) => (await pixelAt(page, u, v))[0];
    const values = points.map(([x, y]) => bowl(x, y));
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const expected = 0x1a + ((0xf2 - 0x1a) * (bowl(1180, 590) - low)) / (high - low);
    await eventually(async () => Math.abs((await greyAt(0.9, 0.1)) - expected)).toBeLessThan(2);

    // The slope is 2 at x = 1050, and its palette runs from 0 to about that at the right edge.
    await page.getByText('Slope', { exact: true }).click();
    const gentlest = 0x1a + ((0xf2 - 0x1a) * 2) / Math.hypot(3, 2);
    await eventually(async () => Math.abs((await greyAt(0.25, 0.5)) - gentlest)).toBeLessThan(3);
  }),
);

browserTest('each method shows the error of its map, or that of cross-validation', () =>
  open(async (page) => {
    await drop(page, 'survey.csv', table('x,y,depth'));
    await compared(page);
    const errors = (await page.locator('.method .error').allTextContents()).map(toNumber);
    expect(errors.every((error) => error >= 0)).toBe(true);
    const samples = { points, values: points.map(([x, y]) => bowl(x, y)) };
    const shown = async () =>
      toNumber(await page.locator('.method', { hasText: 'Inverse distance' }).locator('.error').textContent());
    expect(await shown()).toBe(Number(fit(samples, { method: 'shepard' }).mapError().toPrecision(3)));
    await page.getByLabel('Rank by').selectOption('folds');
    await eventually(shown).toBe(Number(crossValidate(samples, { method: 'shepard' }).rmse.toPrecision(3)));
  }),
);

browserTest('directions are averaged round the circle', () =>
  open(async (page) => {
    await drop(page, 'wind.csv', 'x,y,direction\n0,0,350\n0,1,350\n1,0,30\n1,1,30');
    await pick(page, 'Natural neighbour');
    await page.getByLabel('Directions, in degrees').check();
    await page.focus('#map');
    await eventually(async () => (await readout(page))[2]).toBeCloseTo(10, 1);
  }),
);

browserTest(
  'a wrong measurement gets the largest residual, and the largest uncertainty, and a gap can be clipped or seen on the world map',
  () =>
    open(async (page) => {
      // A plane over the Bay of Biscay, with a gap of 3° around 4°W, 46°N, and one value that is 50 too high.
      const places = Array.from({ length: 200 }, (_, i) => [-10 + 12 * unit[2 * i], 42 + 8 * unit[2 * i + 1]]);
      const kept = [[-10, 42], [2, 50], ...places.filter(([x, y]) => Math.hypot(x + 4, y - 46) > 1.5)];
      await drop(page, 'bay.csv', ['lon,lat,z', ...kept.map(([x, y]) => [x, y, x + y].join()), '-7,48,91'].join('\n'));
      await pick(page, 'Inverse distance');
      await page.getByLabel('Residuals').check();
      await eventually(() => page.textContent('#residual-key')).toMatch(/largest disc is (49|50)\./);
      await eventually(() => pixelAt(page, 0.25, 0.25)).toEqual([0xe4, 0x40, 0x2f, 255]);

      await page.getByLabel('Residuals').uncheck();
      await page.getByLabel('Colours').selectOption('gray');
      await page.locator('.segments').getByText('Error').click();
      await eventually(() => page.textContent('#legend-name')).toBe('Uncertainty of z');
      // The map is least sure around the wrong value, and lighter is larger.
      expect((await pixelAt(page, 0.27, 0.25))[0]).toBeGreaterThan((await pixelAt(page, 0.75, 0.75))[0] + 50);

      const gapOpacity = async () => (await pixelAt(page, 0.5, 0.5))[3];
      expect(await gapOpacity()).toBe(255);
      await page.getByLabel('Distance from the points').fill('80');
      await page.keyboard.press('Tab');
      await eventually(gapOpacity).toBe(0);
      expect(await page.textContent('#code')).toContain('maxDistance: 80000');

      const requests: string[] = [];
      page.on('request', (request) => requests.push(new URL(request.url()).origin));
      await page.locator('.segments').getByText('Map').click();
      await page.waitForSelector('#atlas .leaflet-tile-pane .leaflet-tile-loaded');
      const { x, y, width, height } = await page.locator('#atlas').boundingBox();
      await page.mouse.move(x + width / 2, y + 0.8 * height);
      await eventually(async () => (await readout(page))[0]).toBeCloseTo(-4, 1);
      const [longitude, latitude, value] = await readout(page);
      expect(Math.abs(value - longitude - latitude)).toBeLessThan(1);
      expect(new Set(requests)).toEqual(new Set([new URL(page.url()).origin]));
    }),
);

browserTest("a file's name and headers stay text", () =>
  open(async (page) => {
    const markup = '<img src=x id=injected>';
    await drop(page, `${markup}.csv`, `${table(`x,y,=${markup}`)}\n1001,501,NA`);
    expect(await page.textContent('#title')).toBe(`${markup}.csv`);
    expect(await page.textContent('#legend-name')).toBe(`=${markup}`);
    expect(await page.textContent('#notes')).toContain(markup);
    expect(readFileSync(await download(page, 'csv'), 'utf8')).not.toMatch(/^x,y,"?=/);
    await drop(page, 'bad.csv', `${table('x,y,z')}\n1001,501,${markup}`, 'failed');
    expect(await page.textContent('#problem')).toContain(markup);
    expect(await page.locator('#injected').count()).toBe(0);
  }),
);

browserTest("a file that needs an answer names the page's control, which settles it", () =>
  open(async (page) => {
    await drop(page, 'two.csv', 'x,y\n1,2\n3,4', 'failed');
    expect(await page.textContent('#problem')).toMatch(/two columns of coordinates/);

    await drop(page, 'marks.csv', 'x;y;z\n0;0;1,250\n1;0;2,500\n0;1;3,750\n1;1;-9999', 'ready');
    expect(await page.textContent('#notes')).toContain('“No-data value”');
    await page.getByText('Reading options').click();
    await page.getByLabel('No-data value').fill('-9999');
    await page.keyboard.press('Tab');
    await eventually(() => page.textContent('#status')).toMatch(/^3 points/);

    await drop(page, 'metals.csv', 'id,x,y,lead,zinc\n1,0,0,1,10\n2,1,0,2,20\n3,0,1,3,30');
    expect(await page.textContent('#legend-name')).toBe('lead');
    expect(await page.textContent('#notes')).toContain('guess');
    await page.locator('select[name=value]').selectOption({ label: 'zinc' });
    await eventually(() => page.textContent('#legend-name')).toBe('zinc');
  }),
);

browserTest('a long table is narrowed to one date, and a shapefile keeps its coordinate system', () =>
  open(async (page) => {
    const days = ['2024-01-15', '2024-01-16'].flatMap((date, day) =>
      points.slice(0, 30).map(([x, y], i) => [x, y, date, i === 5 ? '<2' : 100 * day + i].join()),
    );
    await drop(page, 'long.csv', ['x,y,date,zinc', ...days].join('\n'), 'failed');
    expect(await page.textContent('#problem')).toContain('“Below limit”');
    await page.getByLabel('Below limit').selectOption('half');
    await eventually(() => page.textContent('#notes')).toContain('Map one of them with “Keep rows”: date=2024-01-15.');
    await page.getByLabel('Keep rows').fill('date=2024-01-16');
    await page.keyboard.press('Tab');
    await eventually(() => page.textContent('#status')).toMatch(/^30 points/);
    await eventually(() => page.textContent('#notes')).not.toMatch(/merged/);

    if (!hasGdal) return;
    writeFileSync(scratch('wells.csv'), table('x,y,depth'));
    const columns = ['X_POSSIBLE_NAMES=x', 'Y_POSSIBLE_NAMES=y', 'KEEP_GEOM_COLUMNS=NO', 'AUTODETECT_TYPE=YES'];
    const flags = ['-a_srs', 'EPSG:28992', ...columns.flatMap((option) => ['-oo', option])];
    gdal('ogr2ogr', [...flags, scratch('wells.shp'), scratch('wells.csv')]);
    await page.setInputFiles(
      '#file',
      ['dbf', 'prj', 'shp'].map((extension) => scratch(`wells.${extension}`)),
    );
    await eventually(() => page.textContent('#status')).toMatch(/^202 points/);
    expect(await page.textContent('#legend-name')).toBe('depth');
    expect(gdalInfo(await download(page, 'tif')).coordinateSystem.wkt).toContain('Amersfoort');
  }),
);

browserTest('every sample is mapped without WebAssembly on the page, and fits a phone', () =>
  open(async (page) => {
    await page.addInitScript('globalThis.WebAssembly = undefined');
    await page.setViewportSize({ width: 360, height: 740 });
    await page.reload();
    for (const [sample, count] of [
      ['Large', '100,000'],
      ['Rainfall', '[56],\\d{3}'],
      ['Weather', '905'],
      ['Noisy', '1,500'],
      ['Volcano', '\\d{3}'],
    ]) {
      await page.getByRole('button', { name: sample }).click();
      await settled(page);
      expect(await page.textContent('#status')).toMatch(new RegExp(`^${count} points`));
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
      expect((await page.locator('#map').boundingBox()).width).toBeGreaterThan(250);
    }
  }),
);
