// Arrays that several workers read. Where memory can be shared they are copied once, and elsewhere for each message.
import { ScatterfitError } from '../error.js';
import type { CheckedSamples } from '../samples.js';

const ballasts = new WeakMap<ArrayBufferLike, ArrayBuffer>();

function outOfMemory(bytes: number, cause: unknown): ScatterfitError {
  const message = `Out of memory for ${Math.ceil(bytes / 1e6)} MB on their way to a worker. Use fewer points or workers.`;
  return new ScatterfitError('OUT_OF_MEMORY', message, { cause });
}

/** The collector does not count shared memory. An untouched buffer of the same size tells it when to run. */
export function counted<View extends ArrayBufferView>(view: View): View {
  if (!(view.buffer instanceof ArrayBuffer)) ballasts.set(view.buffer, new ArrayBuffer(view.byteLength));
  return view;
}

export function sharedBytes(length: number): Uint8Array {
  const canShare = typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  try {
    return counted(new Uint8Array(canShare ? new SharedArrayBuffer(length) : new ArrayBuffer(length)));
  } catch (cause) {
    throw outOfMemory(length, cause);
  }
}

/** A copy, so that the caller may change the original as soon as the call has been made. */
export function share(numbers: Float64Array): Float64Array {
  const copy = new Float64Array(sharedBytes(numbers.byteLength).buffer);
  copy.set(numbers);
  return copy;
}

export function shareSamples(samples: CheckedSamples): CheckedSamples {
  const column = <Column extends { values: Float64Array }>(given: Column): Column => ({
    ...given,
    values: share(given.values),
  });
  const { points, derivatives, sigma, covariates } = samples;
  return {
    ...column(samples),
    points: share(points),
    derivatives: derivatives.map(column),
    sigma: sigma && share(sigma),
    covariates: covariates.map(column),
  };
}
