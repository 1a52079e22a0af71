import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect } from 'vitest';
import { browserTest, withPage } from '../support/page.js';
import { FORMS, ROWS } from './forms.js';
import { scratchFolder } from './gdal.js';

const scratch = scratchFolder();

browserTest('a worker in a browser reads dropped files, and writes a picture that the browser decodes', async () => {
  const io = fileURLToPath(new URL('../../ts/io/index.ts', import.meta.url));
  writeFileSync(
    scratch('worker.js'),
    `import * as io from ${JSON.stringify(io)};
    onmessage = async ({ data: file }) => {
      const { values } = io.selectSamples(await io.readTable(file)).samples;
      const grid = { values, size: [2, 2], extent: [[0, 1], [0, 1]] };
      const { height } = await createImageBitmap(new Blob([await io.toBytes(io.writePng(grid))]));
      const { features } = await io.contourLines(grid, { levels: [100] });
      postMessage({ values: [...values], isPicture: height > 1200, contours: features.length });
    };`,
  );
  writeFileSync(
    scratch('index.html'),
    `<script type="module">
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      window.drop = (bytes) => new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(new File([Uint8Array.from(bytes)], 'points'));
      });
    </script>`,
  );
  await build({ root: scratch(), configFile: false, logLevel: 'silent', worker: { format: 'es' } });
  await withPage(scratch('dist'), async (page) => {
    for (const form of ['Windows-1252', 'a workbook', 'GeoJSON points']) {
      const result = await page.evaluate(`drop([${[...Buffer.from(FORMS[form])]}])`);
      expect(result, form).toEqual({ values: ROWS.map((row) => row[2]), isPicture: true, contours: 1 });
    }
  });
});
