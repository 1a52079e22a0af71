export const MAX_DIMENSION = 10;
/** Points in one fit. In 2-D, this many take about the 4 GB that WebAssembly can address. */
export const MAX_POINTS = 30_000_000;
/** Numbers in one result, such as the cells of a grid: 2 GB. */
export const MAX_RESULTS = 2 ** 28;
/** Larger coordinates or values would overflow when they are squared. */
export const MAX_MAGNITUDE = 1e150;
/** The collector runs after about this many bytes of new buffers, so more ballast would add nothing. */
export const MAX_BALLAST = 64 * 2 ** 20;
