// Every file in suites/ is a suite. Its default export has:
// - `title`, `about` and `order`, for its section of the page;
// - `entries` by key, and `targets`, in the words of entries.mjs;
// - `choices`, if any: [a user's situation, our key, a peer's key], for the table that opens the page;
// - `alone`, if its contestants should take turns only with each other, and share no runs with other suites.
import { readdirSync } from 'node:fs';

const folder = new URL('suites/', import.meta.url);
const read = async (file) => ({
  name: file.replace('.mjs', ''),
  order: 50,
  targets: [],
  choices: [],
  ...(await import(new URL(file, folder))).default,
});

/** In the order of the page. */
export const SUITES = (await Promise.all(readdirSync(folder).map(read))).sort((a, b) => a.order - b.order);
