import weatherUrl from '../../docs/data/weather.csv?url';
import precipitationUrl from '../../node_modules/vega-datasets/data/annual-precip.json?url';
import volcanoUrl from '../../node_modules/vega-datasets/data/volcano.json?url';
import { franke, halton, randomPoints, seededRandom, trigonometric } from '../testing/index.js';

export interface Sample {
  label: string;
  detail: string;
  title: string;
  credit: string;
  /** The columns to show first, if there are more than three. */
  choice?: { x: number; y: number; value: number };
  /** As CSV, so that a sample takes the same road as a file. */
  text(): Promise<string> | string;
}

interface Image {
  width: number;
  height: number;
  values: number[];
}

async function fetchImage(url: string): Promise<Image> {
  return (await fetch(url)).json();
}

/** A line for each point of the unit square, less repeats. */
function tabulate(header: string, unit: Float64Array, row: (u: number, v: number) => number[]): string {
  const lines = Array.from({ length: unit.length / 2 }, (_, i) => row(unit[2 * i], unit[2 * i + 1]).join());
  return [header, ...new Set(lines)].join('\n');
}

export const SAMPLES = {
  volcano: {
    label: 'Volcano',
    detail: 'Spot heights',
    title: 'Maunga Whau, Auckland',
    credit: 'Heights digitised by Ross Ihaka, from the R datasets by way of vega-datasets.',
    async text() {
      const { width, height, values } = await fetchImage(volcanoUrl);
      return tabulate('x (m),y (m),Height (m)', halton(400), (u, v) => {
        const [column, row] = [Math.floor(u * width), Math.floor(v * height)];
        return [10 * column, 10 * row, values[row * width + column]];
      });
    },
  },
  rainfall: {
    label: 'Rainfall',
    detail: 'On the globe',
    title: 'Precipitation in 2016',
    credit: "From NOAA's Climate Forecast System version 2, by way of vega-datasets.",
    async text() {
      const { width, values } = await fetchImage(precipitationUrl);
      return tabulate('Longitude,Latitude,Precipitation (mm)', halton(6000), (u, v) => {
        // Evenly spread over the sphere, within 76° of the equator. The image has cells of 1°, from 87° north.
        const row = Math.floor(87 - (Math.asin(0.97 * (2 * v - 1)) * 180) / Math.PI);
        const column = Math.floor(u * width);
        return [column - 179.5, 86.5 - row, values[row * width + column]];
      });
    },
  },
  weather: {
    label: 'Weather',
    detail: '905 stations',
    title: 'Weather at 21:00 UTC on 18 March 1995',
    credit: 'Reports of US and Canadian weather stations, from the sample data of NCAR Command Language.',
    choice: { x: 2, y: 3, value: 5 },
    text: async () => (await fetch(weatherUrl)).text(),
  },
  tracks: {
    label: 'Tracks',
    detail: 'Wide gaps',
    title: "Franke's function, along survey lines",
    credit: "Richard Franke's test function.",
    text: () =>
      tabulate('x,y,value', halton(1200), (along, across) => {
        const line = Math.floor(9 * across);
        const y = (line / 8) ** 1.3 + 0.025 * Math.sin(9 * along + 2 * line);
        return [along, y, franke.at([along, y])];
      }),
  },
  noisy: {
    label: 'Noisy',
    detail: 'Needs smoothing',
    title: "Franke's function, with noise",
    credit: "Richard Franke's test function, with errors of up to 0.05 added.",
    text() {
      const random = seededRandom(2);
      return tabulate('x,y,value', randomPoints(1500), (x, y) => [x, y, franke.at([x, y]) + 0.1 * (random() - 0.5)]);
    },
  },
  large: {
    label: 'Large',
    detail: '100,000 points',
    title: 'A trigonometric surface',
    credit: 'Test function 7 of Robert Renka and Ron Brown, at random points.',
    text: () => tabulate('x,y,value', randomPoints(100_000), (x, y) => [x, y, trigonometric.at([x, y])]),
  },
} satisfies Record<string, Sample>;

export type SampleName = keyof typeof SAMPLES;
