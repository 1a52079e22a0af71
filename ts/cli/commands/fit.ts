import { chunksOf } from '../../io/bytes.js';
import { counted } from '../../io/wording.js';
import { usageError } from '../failure.js';
import { fitData, fitOptions } from '../fitting.js';
import type { FitFlags } from '../flags.js';
import { Input, readData } from '../input.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';

export default async function saveModel(path: string, flags: FitFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.mask]);
  if (output.isTerminal) throw usageError('A model is not text. Name its file with -o.');
  output.refuseOtherFormats('sfit');
  const options = await fitOptions(flags, terminal);
  const { surface } = await fitData(await readData(new Input(path, terminal), flags), options, flags, terminal);
  const bytes = await surface.save();
  await output.write(chunksOf(bytes), terminal, counted(bytes.length, 'byte'));
}
