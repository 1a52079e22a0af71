// Loaded before the command: the disk is full for files whose names match FULL_FOR.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');

const isFull = (path) => new RegExp(process.env.FULL_FOR).test(String(path));
const full = () => {
  throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC', syscall: 'write' });
};
const [{ openSync, writeSync }, { open }, paths] = [fs, fs.promises, new Map()];
fs.openSync = (path, ...rest) => {
  const file = openSync(path, ...rest);
  paths.set(file, path);
  return file;
};
fs.writeSync = (file, ...rest) => (paths.has(file) && isFull(paths.get(file)) ? full() : writeSync(file, ...rest));
fs.promises.open = async (path, ...rest) =>
  Object.assign(await open(path, ...rest), isFull(path) && { writeFile: full });
syncBuiltinESMExports();
