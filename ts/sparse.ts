import { allocate } from './core.js';
import type { CoreMatrix } from './generated/core.js';

/** Compressed sparse rows, as in SciPy: row i has `data[k]` in column `indices[k]`, for k from `indptr[i]` up to the next. */
export interface SparseMatrix {
  indptr: Uint32Array;
  indices: Uint32Array;
  data: Float64Array;
}

function allocateIndices(length: number): Uint32Array {
  return new Uint32Array(allocate(Math.ceil(length / 2)).buffer, 0, length);
}

/** @internal Copies a matrix out of the core, and frees it there. */
export function takeMatrix(matrix: CoreMatrix): SparseMatrix {
  try {
    const entries = matrix.entries();
    const [indptr, indices, data] = [allocateIndices(matrix.rows() + 1), allocateIndices(entries), allocate(entries)];
    matrix.copy(indptr, indices, data);
    return { indptr, indices, data };
  } finally {
    matrix.free();
  }
}
