import { entry, ours, W, within } from '../entries.mjs';

function everywhere(method) {
  const same = { options: { method }, agreesWith: [method, 1e-11] };
  return {
    [method]: ours({ method }, W(1e5)),
    [`${method} chromium`]: entry(
      `scatterfit ${method}, in Chromium`,
      'chromium',
      'ours/chromium.mjs#surface',
      W(1e5),
      same,
    ),
    [`${method} native`]: entry(`scatterfit ${method}, native`, 'native', '', W(1e5), same),
  };
}

const METHODS = ['multilevel', 'qshep'];

export default {
  order: 70,
  alone: true,
  title: 'Runtimes',
  about:
    'The same work in Node, in Chromium, and as native code for baseline x86-64, whose vectors are as wide as ' +
    "WebAssembly's.",
  entries: Object.assign({}, ...METHODS.map(everywhere)),
  targets: METHODS.map((method) =>
    within(`WebAssembly against the native build, \`${method}\`, W, N = 1e5`, method, `${method} native`, 1.5),
  ),
};
