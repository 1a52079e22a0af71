import type { Source } from '../model.js';
import { SAMPLES, type SampleName } from '../samples.js';
import { byId, element } from './dom.js';

/** The file to read comes first. Of a shapefile's parts, that is the .shp. */
function inOrder(files: FileList): File[] {
  const isMain = ({ name }: File): number => Number(/\.shp$/i.test(name));
  return [...files].sort((a, b) => isMain(b) - isMain(a));
}

/** Calls `open` with each sample that is picked, and each file that is chosen, dropped or pasted. */
export function listenForSources(open: (source: Source) => void): void {
  const buttons = Object.entries(SAMPLES).map(([name, { label, detail }]) =>
    element(
      'button',
      { type: 'button', value: name, onclick: () => open(name as SampleName) },
      element('span', { className: 'name' }, label),
      element('span', { className: 'detail' }, detail),
    ),
  );
  byId('samples').append(...buttons);

  const picker = byId<HTMLInputElement>('file');
  picker.addEventListener('change', () => {
    if (picker.files?.length) open(inOrder(picker.files));
    // So that the same file can be chosen again after an edit.
    picker.value = '';
  });

  const showTarget = (isShown: boolean): boolean => document.body.classList.toggle('dropping', isShown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    showTarget(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    open(inOrder(event.dataTransfer.files));
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain');
    const isTyping = target instanceof HTMLInputElement && target.type === 'text';
    if (!isTyping && text?.trim().includes('\n')) open([new File([text], 'Pasted cells')]);
  });
}

/** Marks the source as the one on show, and returns its title. */
export function showSource(source: Source): string {
  const sample = typeof source === 'string' ? SAMPLES[source] : undefined;
  for (const button of byId('samples').querySelectorAll('button')) button.ariaPressed = String(button.value === source);
  const title = sample?.title ?? (source[0] as File).name;
  byId('title').textContent = title;
  byId('credit').textContent = sample?.credit ?? '';
  return title;
}
