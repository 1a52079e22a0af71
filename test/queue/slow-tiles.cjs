// Loaded before a worker: each tile takes long enough to write for a test to act in the meantime.
const fs = require('node:fs');

const { openSync } = fs;
fs.openSync = (path, ...rest) => {
  if (/tile-\d+\..*tmp$/.test(String(path))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  return openSync(path, ...rest);
};
