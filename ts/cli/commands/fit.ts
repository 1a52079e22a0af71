import { chunksOf } from '../../io/bytes.js';
import { counted } from '../../io/wording.js';
import { onlyField, readData } from '../data.js';
import { usageError } from '../failure.js';
import { fitData, openOptions } from '../fitting.js';
import type { FitFlags } from '../flags.js';
import { Input } from '../input.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';

export default async function saveModel(path: string, flags: FitFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [path, flags.mask]);
  if (output.isTerminal) throw usageError('A model is not text. Name its file with -o.');
  output.refuseOtherFormats('sfit');
  const optionsIn = await openOptions(flags, terminal);
  const data = await readData(new Input(path, terminal), flags);
  onlyField(data, 'fit');
  const { fields, space } = await fitData(data, await optionsIn(data.space), flags, terminal);
  const bytes = await fields[0].surface.save();
  if (space.system?.code) terminal.note(`a model holds no coordinate system: use it with --crs ${space.system.crs}`);
  await output.write(chunksOf(bytes), terminal, counted(bytes.length, 'byte'));
}
