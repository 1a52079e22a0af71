import { baseline, ours, W, within } from '../entries.mjs';

// A difference of 5% takes more pairs to see.
const runs = 21;

export default {
  order: 90,
  alone: true,
  title: 'Against another build',
  about: 'The baseline is the checkout that `--baseline` names.',
  entries: {
    before: baseline({ method: 'qshep' }, W(1e5), { runs }),
    now: ours({ method: 'qshep' }, W(1e5), { runs, agreesWith: ['before', 1e-12] }),
  },
  targets: [within('`qshep` against the baseline, W, N = 1e5', 'now', 'before', 1.05)],
};
