import { checkCovariates, openCovariates } from '../covariates.js';
import { type Model, openModel } from '../fitting.js';
import { cellsOf, type Extent } from '../geometry.js';
import { chooseFormat, type GridFlags } from '../grid/flags.js';
import { gridThroughFiles, needsFiles } from '../grid/large.js';
import { layersOf } from '../grid/layers.js';
import { planGrid } from '../grid/plan.js';
import type { Result } from '../grid/result.js';
import { describeResult, resultWarnings } from '../grid/summary.js';
import { writeResult } from '../grid/write.js';
import { Input, together } from '../input.js';
import { Output } from '../output.js';
import type { Terminal } from '../terminal.js';

/** The box of the points that have a value in any field. */
function measuredBox({ fields }: Model): Extent {
  return fields
    .map(({ surface }) => surface.report.extent)
    .reduce((box, other) =>
      box.map(([low, high], axis) => [Math.min(low, other[axis][0]), Math.max(high, other[axis][1])]),
    );
}

export default async function grid(paths: string[], flags: GridFlags, terminal: Terminal): Promise<void> {
  const output = new Output(flags.output, [
    ...paths,
    flags.mask,
    flags.like,
    ...(flags.covariate ?? []).map(({ path }) => path),
  ]);
  const format = chooseFormat(flags, output, terminal);
  const inputs = paths.map((path) => new Input(path, terminal));
  const write = async (result: Result): Promise<void> => {
    const isWhole = await output.write(writeResult(result, format, flags, terminal), terminal, () =>
      describeResult(result),
    );
    if (isWhole) for (const warning of resultWarnings(result)) terminal.print(warning);
  };
  if (await needsFiles(inputs, flags))
    return gridThroughFiles(inputs, output.plainPath, format, flags, terminal, write);
  const covariatesOn = await openCovariates(flags.covariate);
  const model = await openModel(inputs, flags, terminal);
  checkCovariates(model, flags.covariate, flags.derivative !== undefined);
  const { space, fields } = model;
  const geometry = planGrid(measuredBox(model), space, fields[0].surface.report.options, flags, format, terminal);
  await write({
    layers: await layersOf(model, geometry, covariatesOn(cellsOf(geometry), model), flags, terminal),
    geometry,
    space,
    source: together(inputs).shortName,
  });
}
