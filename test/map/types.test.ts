import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../io/gdal.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = scratchFolder();

test("the layers' types fit those of the real Leaflet and MapLibre", () => {
  symlinkSync(`${root}node_modules`, scratch('node_modules'));
  mkdirSync(scratch('app/node_modules'), { recursive: true });
  symlinkSync(root, scratch('app/node_modules/scatterfit'));
  writeFileSync(
    scratch('app/use.mts'),
    `import * as L from 'leaflet';
    import * as maplibregl from 'maplibre-gl';
    import { fit } from 'scatterfit';
    import { leafletLayer, maplibreLayer } from 'scatterfit/map';
    import { createPool } from 'scatterfit/pool';
    const samples = { points: [[0, 0]], values: [1] };
    const layer = await leafletLayer(L, fit(samples), { range: [0, 1] }, { attribution: 'us' });
    L.control.layers({}, { rain: layer.addTo(L.map('map')) });
    const other = await maplibreLayer(maplibregl, await createPool().fit(samples));
    await other.addTo(new maplibregl.Map({ container: 'map' })).setValues([2]);
    // @ts-expect-error
    await leafletLayer(L, fit(samples), {}, { attribution: 1 });`,
  );
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022', 'use.mts'];
  const compile = () => execFileSync(`${root}node_modules/.bin/tsc`, flags, { cwd: scratch('app'), stdio: 'inherit' });
  expect(compile).not.toThrow();
});
