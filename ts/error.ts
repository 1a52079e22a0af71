/** What went wrong, in a form that a program can test. Codes are stable; messages are for people. */
export type ErrorCode =
  /** Points, values or derivatives of the wrong type, or that are not finite. */
  | 'INVALID_DATA'
  /** Arrays whose lengths do not fit together. */
  | 'LENGTH_MISMATCH'
  /** Points with a number of coordinates that the surface or method does not take. */
  | 'INVALID_DIMENSION'
  /** No point has a value. */
  | 'NO_DATA'
  /** Two rows at one place, with `duplicates: 'error'`. */
  | 'DUPLICATE_POINTS'
  /** Too few points, or too few derivatives, for what was asked. */
  | 'INSUFFICIENT_DATA'
  /** Points placed so that they do not determine the result, such as all on one line. */
  | 'DEGENERATE_GEOMETRY'
  /** An option or argument that is unknown, does not apply, or has a bad value. */
  | 'INVALID_OPTION'
  /** A request that this surface cannot serve, such as the weights of a non-linear operator. */
  | 'UNSUPPORTED'
  /** A size past a stated limit. */
  | 'LIMIT_EXCEEDED'
  | 'OUT_OF_MEMORY'
  /** Use of a surface after `dispose`, or of a pool after `close`. */
  | 'DISPOSED'
  /** Bytes that are not a model that this release can open. */
  | 'INVALID_MODEL'
  /** A file that cannot be read as a table, or that can be read in more than one way. */
  | 'INVALID_FILE'
  | 'ABORTED'
  | 'WORKER_FAILED'
  /** A fault in scatterfit itself. */
  | 'INTERNAL';

/** Every failure of scatterfit. The message gives the cause, the place and the remedy. */
export class ScatterfitError extends Error {
  override readonly name = 'ScatterfitError';
  readonly code: ErrorCode;
  /** The option that is at fault, such as `'fitNeighbors'` or `'mask.polygon'`, if one is. */
  declare readonly option?: string;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; option?: string | null }) {
    super(message, options);
    this.code = code;
    if (options?.option) this.option = options.option;
  }
}

/** @internal */
export function disposedSurface(): ScatterfitError {
  return new ScatterfitError('DISPOSED', 'This surface has been disposed of. Fit it again, or dispose of it later.');
}
