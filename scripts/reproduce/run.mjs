// Recomputes the papers' experiments through the public interface, and writes docs/reproduction.md and its plots.
// Each file of sections/, in the order of their names, exports a `title` and a default function that returns Markdown.
// With a word, as in `npm run reproduce -- wu`, it prints the sections whose files match and leaves the page alone.
import { readdirSync, writeFileSync } from 'node:fs';

const folder = new URL('./sections/', import.meta.url);
const word = process.argv[2];
const all = readdirSync(folder).sort();
const files = all.filter((file) => file.includes(word ?? ''));
if (files.length === 0) {
  console.error(`No section matches "${word}". The sections are ${all.join(', ')}.`);
  process.exit(2);
}

const sections = [];
for (const file of files) {
  const { title, default: write } = await import(new URL(file, folder));
  console.error(`${title}…`);
  sections.push({ title, text: `## ${title}\n\n${(await write()).trim()}\n` });
}
const body = sections.map(({ text }) => text).join('\n');

/** The anchor that GitHub gives a heading. */
function anchor(title) {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');
}

if (word) {
  console.log(body);
} else {
  const page = `# The papers' experiments, reproduced

\`npm run reproduce\` writes this page. It reruns each paper's experiments through the public interface, and sets the
published figures beside ours. Each section states where they disagree, and which misprints scatterfit corrects.

${sections.map(({ title }) => `- [${title}](#${anchor(title)})`).join('\n')}

${body}`;
  writeFileSync(new URL('../../docs/reproduction.md', import.meta.url), page);
  console.error('Wrote docs/reproduction.md.');
}
