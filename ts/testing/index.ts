export * from './functions.js';
export { halton, randomPoints, seededRandom } from './points.js';
export { defineFunction, type ExactSamples, multiIndices, sample, type TestFunction } from './sample.js';
