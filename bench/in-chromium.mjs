// Runs scatterfit's `surface` contestant on a page in headless Chromium: node bench/in-chromium.mjs JOB
import { writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { launchChromium, serveFolder } from '../test/support/browser.mjs';

const job = JSON.parse(process.argv[2]);
const addresses = Object.entries(job.files).map(([key, path]) => [key, `/${relative('.', path)}`]);
const [server, browser] = await Promise.all([serveFolder('.'), launchChromium()]);
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}bench/ours/page.html`);
  const { seconds, dataUrl } = await page.evaluate(
    async ([job, addresses]) => {
      const { timeRuns } = await import('/bench/time-runs.mjs');
      const { surface } = await import('/bench/ours/contestants.mjs');
      const arrays = {};
      for (const [key, address] of addresses)
        arrays[key] = new Float64Array(await (await fetch(address)).arrayBuffer());
      const { seconds, answer } = await timeRuns(surface, job, arrays);
      const reader = new FileReader();
      await new Promise((resolve) => Object.assign(reader, { onload: resolve }).readAsDataURL(new Blob([answer])));
      return { seconds, dataUrl: reader.result };
    },
    [job, addresses],
  );
  writeFileSync(job.output, Buffer.from(dataUrl.split(',')[1], 'base64'));
  console.log(JSON.stringify(seconds));
} finally {
  await Promise.all([browser.close(), server.close()]);
}
