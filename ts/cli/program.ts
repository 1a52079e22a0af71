import { createRequire } from 'node:module';
import { Command, type Option } from 'commander';
import { PALETTES } from '../io/palettes.js';
import {
  columnFlags,
  type DataFlags,
  fitFlags,
  flag,
  group,
  maskFlags,
  queryFlags,
  systemFlags,
  tableFlags,
} from './flags.js';
import type { Terminal } from './terminal.js';
import * as values from './values.js';

interface CommandSpec {
  name: string;
  summary: string;
  points: string;
  /** Whether it takes a list of paths in place of one. */
  takesSeveral?: boolean;
  options: Option[];
  examples: string[];
  /** Loaded on use, so that --help and a mistyped flag cost no time. */
  load(): Promise<{ default: (path: never, flags: never, terminal: Terminal) => Promise<void> }>;
}

const TABLE =
  'CSV, TSV, XYZ, xlsx, JSON, GeoJSON, Parquet, LAS, LAZ or a shapefile, plain or packed; - for standard input';
const TABLE_OR_MODEL = `${TABLE}; or a .sfit model`;
const DERIVATIVES = 'dx, dy, dxx, dxy, dyy, gradient, laplacian, or slope or aspect in degrees';

function toCsv(): Option {
  return flag('-o, --output <file>', 'a CSV file (default: standard output)');
}

function fitEach(): Option {
  return flag('--fit-each', 'fit and grid each of many fields just as a run of its own would').helpGroup('Fitting:');
}

function commonFlags(): Option[] {
  return [
    flag('--workers <count>', 'threads to compute on; 0 for none (default: one a core, for large jobs)', values.whole),
    flag('-q, --quiet', 'print only warnings and errors'),
  ];
}

function largeFlags(): Option[] {
  return group('Large files', [
    flag(
      '--memory <amount>',
      "such as 2GB: past this, work through files (default: half the machine's, up to 4GB)",
      values.memory,
    ),
    flag('--work-dir <folder>', 'for those files (default: beside the output)'),
    flag('--queue <url>', 'such as redis://host:6379: run the jobs on machines that run scatterfit worker'),
    flag(
      '--queue-wait <seconds>',
      'how long to go on without Redis, or without any worker (default: 60)',
      values.positive,
    ),
  ]);
}

function addWorker(program: Command, terminal: Terminal): void {
  program
    .command('worker')
    .summary('run the jobs of grid --queue')
    .description('Run the jobs of grid --queue, until stopped.')
    .requiredOption('--queue <url>', 'such as redis://host:6379')
    .requiredOption('--work-dir <folder>', "the grid's --work-dir, as this machine names it")
    .option('--workers <count>', 'jobs to run at once (default: 1)', values.whole)
    .option(
      '--lock-time <seconds>',
      'a job goes to another worker if its own is silent this long (default: 10)',
      values.positive,
    )
    .option('-q, --quiet', 'print only warnings and errors')
    .addHelpText('after', examplesText(['worker --queue redis://host:6379 --work-dir /mnt/shared --workers 8']))
    .action(async (flags) => {
      terminal.isQuiet = flags.quiet === true;
      await (await import('./commands/worker.js')).default(flags, terminal);
    });
}

function commands(): CommandSpec[] {
  return [
    {
      name: 'grid',
      summary: 'make a raster, contours or a map',
      points: `${TABLE_OR_MODEL}. Several files with the same columns are read as one`,
      takesSeveral: true,
      options: [
        flag('-o, --output <file>', '.tif, .asc, .csv, .geojson (contours) or .png (default: CSV on standard output)'),
        flag('--format <name>', 'in place of the extension').choices(['tif', 'asc', 'csv', 'geojson', 'png']),
        flag(
          '--size <NXxNY>',
          'counts of cells, such as 500x400; one count is for the longer side',
          values.size,
        ).conflicts('cell'),
        flag('--cell <length>', 'side of a cell (default: a round length, for 500 to 1,000 cells)', values.cell),
        flag(
          '--extent <edges>',
          "xmin,xmax,ymin,ymax: the outer edges of the cells; or mask, to cover its polygons (default: the data's)",
          values.wordOr(['mask'], values.extent),
        ),
        flag('--like <file>', 'take the cells and the coordinate system of this GeoTIFF').conflicts([
          'size',
          'cell',
          'extent',
        ]),
        flag('--derivative <name>', DERIVATIVES),
        flag('--uncertainty', 'add a band, column or panel: the standard deviation of the error').conflicts(
          'derivative',
        ),
        flag('--float32', 'a GeoTIFF in single precision'),
        flag('--cog', 'a cloud-optimised GeoTIFF: tiled, compressed, with overviews (default past --memory)'),
        flag('--no-cog', 'a plain GeoTIFF, even past --memory'),
        ...group('Contours and maps', [
          flag('--levels <list>', 'contour levels, such as 100,200,500', values.numbers).conflicts('interval'),
          flag('--interval <step>', 'a contour at each multiple of this', values.positive),
          flag('--filled', 'polygons between the levels, in place of lines'),
          flag('--title <text>', "the map's title"),
          flag('--palette <name>', 'the colours').choices(PALETTES),
          flag('--range <low,high>', 'the ends of the colour bar', values.range),
          flag('--shade', 'shade the surface as relief'),
          flag('--no-contours', 'leave out the contour lines'),
          flag('--no-labels', 'leave out their labels'),
          flag('--no-points', 'leave out the points'),
          flag('--no-fade', 'do not fade the places that are far from the points'),
        ]),
        ...fitFlags(),
        ...columnFlags(),
        fitEach(),
        ...maskFlags(),
        ...largeFlags(),
      ],
      examples: [
        'grid points.csv -o map.png',
        'grid soil.xlsx --value zinc --cell 10 --crs EPSG:28992 --hull -o zinc.tif',
        'grid heights.xyz --derivative slope --mask field.geojson -o slope.asc',
        'grid depths.csv --interval 50 -o contours.geojson',
        'grid readings.csv --value temp --by date --to-crs EPSG:32633 --cell 1000 -o months.tif',
      ],
      load: () => import('./commands/grid.js'),
    },
    {
      name: 'eval',
      summary: 'give values at other points',
      points: TABLE_OR_MODEL,
      options: [
        ...queryFlags(
          flag('--at <file>', 'a table of the points wanted; its columns are copied').makeOptionMandatory(),
        ),
        toCsv(),
        flag('--derivative <names>', `add columns: ${DERIVATIVES}`, values.commaList),
        flag('--uncertainty', 'add columns: uncertainty, a standard deviation; low and high, the 90% interval'),
        ...fitFlags(),
        ...columnFlags(),
        fitEach(),
        ...maskFlags(),
      ],
      examples: ['eval points.csv --at wells.csv', 'eval model.sfit --at wells.csv --derivative dx,dy -o levels.csv'],
      load: () => import('./commands/eval.js'),
    },
    {
      name: 'diff',
      summary: 'estimate derivatives, with their errors',
      points: TABLE,
      options: [
        ...queryFlags(flag('--at <file>', 'a table of the points wanted (default: the data points)')),
        toCsv(),
        flag('--order <n>', 'the highest order of derivative', values.whole).default(1),
        flag('--noise <size>', 'the error in the values', values.number),
        flag('--degree <n>', 'degree of the local polynomial (default: chosen for each point)', values.whole),
        flag('--radius <length>', 'use the points within this distance', values.positive),
        flag('--neighbors <count>', 'use this many nearest points', values.whole),
        ...fitFlags(['duplicates', 'scale']),
        flag('--details', 'add errors, stability constants, and the degree and radius used'),
      ],
      examples: ['diff points.csv --order 2', 'diff points.csv --at wells.csv --noise 0.01 -o gradients.csv'],
      load: () => import('./commands/diff.js'),
    },
    {
      name: 'validate',
      summary: 'rank the methods by the error of their maps, or by cross-validation',
      points: TABLE,
      options: [
        toCsv(),
        flag(
          '--folds <count>',
          'rank by cross-validation in this many parts, or leave-one-out',
          values.wordOr(['leave-one-out'], values.whole),
        ),
        flag('--block-size <length>', 'leave out whole squares of this side, for clustered data', values.positive),
        flag('--seed <n>', 'for another random split', values.whole),
        ...fitFlags(),
        ...columnFlags(),
      ],
      examples: [
        'validate points.csv',
        'validate tracks.csv --block-size 500',
        'validate points.csv --method rbf --smoothing 0.1',
      ],
      load: () => import('./commands/validate.js'),
    },
    {
      name: 'fit',
      summary: 'save a model, to stand for the table in grid and eval',
      points: TABLE,
      options: [
        flag('-o, --output <file>', 'the model, a .sfit file').makeOptionMandatory(),
        ...fitFlags(),
        ...columnFlags(),
        ...maskFlags(),
      ],
      examples: ['fit points.csv -o model.sfit', 'grid model.sfit --cell 5 -o fine.tif'],
      load: () => import('./commands/fit.js'),
    },
  ];
}

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  scatterfit ${example}`).join('\n')}`;
}

export function createProgram(terminal: Terminal): Command {
  const { version, description } = createRequire(import.meta.url)('../../package.json');
  const specs = commands();
  const program = new Command('scatterfit')
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text) => terminal.print(text.trimEnd()) })
    .showHelpAfterError('(--help lists the commands and their options)')
    .addHelpText('after', examplesText(specs.map(({ examples }) => examples[0])))
    .addHelpText('after', '\nNotes go to standard error. Exit status: 0 done, 1 bad data, 2 bad usage.');
  for (const { name, summary, points, takesSeveral, options, examples, load } of specs) {
    const command = program
      .command(name)
      .summary(summary)
      .description(`${summary[0].toUpperCase()}${summary.slice(1)}.`);
    for (const option of [...options, ...tableFlags(), ...systemFlags(), ...commonFlags()]) command.addOption(option);
    command
      .argument(takesSeveral ? '<points...>' : '<points>', points)
      .addHelpText('after', examplesText(examples))
      .action(async (path: string | string[], flags: DataFlags & { quiet?: boolean }) => {
        if (flags.covariate) flags.covariates = flags.covariate.map(({ name }) => name);
        terminal.isQuiet = flags.quiet === true;
        await (await load()).default(path as never, flags as never, terminal);
      });
  }
  addWorker(program, terminal);
  return program;
}
