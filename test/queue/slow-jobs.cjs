// Loaded before a worker: each file whose name matches SLOW takes long enough to write for a test to act in the meantime.
const fs = require('node:fs');

const [{ openSync }, slow] = [fs, new RegExp(`/${process.env.SLOW}-\\d+\\.[^/]*tmp$`)];
fs.openSync = (path, ...rest) => {
  if (slow.test(String(path))) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
  return openSync(path, ...rest);
};
