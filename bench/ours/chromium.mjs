// The `surface` contestant on a page in headless Chromium, timed by the page's own clock.
import { launchChromium, serveFolder } from '../../test/support/browser.mjs';

export async function surface({ files, side, dimension, options }) {
  const [server, browser] = await Promise.all([serveFolder('.'), launchChromium()]);
  const page = await browser.newPage();
  await page.goto(`${server.url}bench/ours/page.html`);
  const prepare = async ({ files, ...job }) => {
    for (const [key, path] of Object.entries(files)) {
      job[key] = new Float64Array(await (await fetch(`/${path}`)).arrayBuffer());
    }
    const { timeRun } = await import('/bench/time-run.mjs');
    const steps = await (await import('/bench/ours/contestants.mjs')).surface(job);
    window.run = async () => {
      window.last = await timeRun(steps);
      return window.last.run;
    };
  };
  const readAnswer = async () => {
    const reader = new FileReader();
    await new Promise((onload) => Object.assign(reader, { onload }).readAsDataURL(new Blob([window.last.answer])));
    return reader.result;
  };
  await page.evaluate(prepare, { files, side, dimension, options });
  let run;
  return {
    async evaluate() {
      run = await page.evaluate(() => window.run());
    },
    amend: () => ({ ...run, peakBytes: null }),
    answer: async () => Buffer.from((await page.evaluate(readAnswer)).split(',')[1], 'base64'),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
