/* tslint:disable */
/* eslint-disable */

export class CoreDifferentiator {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Fills `out` with the rows of the constant 'stability', 'condition' or 'lebesgue'.
     */
    constant(name: string, at: Float64Array, choices: Float64Array, out: Float64Array): void;
    /**
     * `estimates` is filled only if the degree is automatic. Messages call the first point number `first`.
     */
    differentiate(at: Float64Array, first: number, values: Float64Array, estimates: Float64Array, choices: Float64Array): void;
    constructor(points: Float64Array, values: Float64Array, dimension: number, request: string);
    /**
     * The stencil of the sum of these terms' derivatives.
     */
    stencil(at: Float64Array, choices: Float64Array, terms: Uint32Array | number[]): CoreMatrix;
}

export class CoreDraft {
    free(): void;
    [Symbol.dispose](): void;
    append(run: Uint8Array): void;
    /**
     * Builds a run, and returns the bytes that `write` needs for it.
     */
    build(part: number, parts: number): number;
    finish(): CoreSurface;
    constructor(samples: any, options: string);
    write(out?: Uint8Array | null): number;
}

export class CoreLines {
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Each array has room for just the rows that were read.
     */
    column(index: number, values: Float64Array, spellings?: Uint8Array | null): void;
    constructor();
    offset(): number;
    open(text: Uint8Array): void;
    /**
     * As `PlainLines::read`, from this offset.
     */
    read(offset: number, delimiter: number, known: Uint8Array | number[]): number;
}

/**
 * A matrix that waits here while the SDK allocates arrays of its size.
 */
export class CoreMatrix {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    copy(indptr: Uint32Array, indices: Uint32Array, data: Float64Array): void;
    entries(): number;
    rows(): number;
}

export class CoreOutline {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * The numbers that fix the cells.
     */
    lattice(): Float64Array;
    needs(boxes: Float64Array | number[], learns: boolean): Float64Array;
}

export class CoreParts {
    free(): void;
    [Symbol.dispose](): void;
    aim(outline: CoreOutline, clumps: any, sample: any): Float64Array;
    blend(samples: any, region: Float64Array | number[], summary: Float64Array | number[], level: number, cells: Float64Array): void;
    branches(outline: CoreOutline, any: any): Float64Array;
    cells(samples: any, first: number, end: number, region: Float64Array | number[], summary: Float64Array | number[], level: number): Float64Array;
    chartBox(rows: any, x: number, y: number, z: number): Float64Array;
    clip(samples: any, ticks: Float64Array, size: Uint32Array | number[], out: Float64Array): void;
    /**
     * With no `places`, the rows are all that there are.
     */
    customs(outline: CoreOutline, rows: any, places: Float64Array | number[]): Float64Array;
    factors(): Float64Array;
    /**
     * Of the last function, whose values lie from `low` to `high`.
     */
    grid(low: number, high: number, ticks: Float64Array, size: Uint32Array | number[], order: Uint8Array | number[], out: Float64Array): void;
    leaves(outline: CoreOutline, block: any): Float64Array;
    /**
     * Makes the function that `grid` then evaluates.
     */
    levels(outline: CoreOutline, rows: any, region: Float64Array | number[], customs: Float64Array | number[]): void;
    needs(): Float64Array;
    constructor(options: string, corners: Float64Array | number[]);
    /**
     * `head` is as `Parts::outline` takes it.
     */
    outline(head: Float64Array | number[], tree: Float64Array, aim: Float64Array, records: Float64Array): CoreOutline;
    radii(samples: any, first: number, end: number, region: Float64Array | number[]): Float64Array;
    sites(outline: CoreOutline, any: any): Float64Array;
    tree(outline: CoreOutline, sample: any, most: number): Float64Array;
}

export class CoreSurface {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    /**
     * Refuses `count` points if that is past the limit on work, before anything is allocated for them.
     */
    admit(count: number): void;
    at(point: Float64Array | number[]): number;
    /**
     * The derivative with the multi-index `order`, or with none the gradient.
     */
    evaluate(points: Float64Array, order: Uint8Array | number[] | null | undefined, out: Float64Array): void;
    /**
     * `ticks` holds the coordinates along each axis in turn, and `size` their counts.
     */
    grid(ticks: Float64Array, size: Uint32Array | number[], order: Uint8Array | number[], out: Float64Array): void;
    mapError(): number;
    memory(): number;
    /**
     * Values given covariates, or else uncertainties, or with a `level` the two ends of each interval.
     */
    predict(points: Float64Array, covariates: Float64Array, is_value: boolean, level: number | null | undefined, out: Float64Array): void;
    report(): string;
    /**
     * The options of a scattered fit before their defaults were resolved.
     */
    requested(): string | undefined;
    /**
     * The version of the format that its model, or its tile jobs, are written in.
     */
    version(is_tile: boolean): number;
    weights(points: Float64Array): CoreMatrix;
    withValues(values: Float64Array): CoreSurface;
    writeModel(out?: Uint8Array | null): number;
    /**
     * `ticks` and `size` are the tile's, as for `grid`.
     */
    writeTile(ticks: Float64Array, size: Uint32Array | number[], out?: Uint8Array | null): number;
}

/**
 * Writes the fold of each row to `out`.
 */
export function dealFolds(samples: any, options: string, count: number, block_size: number | null | undefined, seed: number, out: Float64Array): void;

export function fit(samples: any, options: string): CoreSurface;

/**
 * `orders` holds two numbers for each of `derivatives`: how often along x, and how often along y.
 */
export function fitGrid(axes: Float64Array[], values: Float64Array, orders: Uint32Array | number[], derivatives: Float64Array[], options: string): CoreSurface;

/**
 * Those of some points in the plane that are corners of their convex hull.
 */
export function hullVertices(points: Float64Array): Float64Array;

export function lejaPoints(points: Float64Array, centre: Float64Array | number[], request: string): Uint32Array;

/**
 * A model with no `requested` options is a table.
 */
export function load(body: Uint8Array, version: number, resolved: string, requested?: string | null): CoreSurface;

/**
 * Each method's own options as JSON, against which the SDK's rules are tested.
 */
export function methodOptions(): string;

/**
 * With no `folds`, each row is left out alone.
 */
export function residuals(samples: any, options: string, folds: Float64Array | null | undefined, part: number, parts: number, out: Float64Array): void;

export function runTile(body: Uint8Array, version: number, ticks: Float64Array, size: Uint32Array | number[], order: Uint8Array | number[], out: Float64Array): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_coredifferentiator_free: (a: number, b: number) => void;
    readonly __wbg_coredraft_free: (a: number, b: number) => void;
    readonly __wbg_corelines_free: (a: number, b: number) => void;
    readonly __wbg_corematrix_free: (a: number, b: number) => void;
    readonly __wbg_coreoutline_free: (a: number, b: number) => void;
    readonly __wbg_coreparts_free: (a: number, b: number) => void;
    readonly __wbg_coresurface_free: (a: number, b: number) => void;
    readonly coredifferentiator_constant: (a: number, b: number, c: number, d: any, e: any, f: any) => [number, number];
    readonly coredifferentiator_differentiate: (a: number, b: any, c: number, d: any, e: any, f: any) => [number, number];
    readonly coredifferentiator_new: (a: any, b: any, c: number, d: number, e: number) => [number, number, number];
    readonly coredifferentiator_stencil: (a: number, b: any, c: any, d: number, e: number) => [number, number, number];
    readonly coredraft_append: (a: number, b: any) => [number, number];
    readonly coredraft_build: (a: number, b: number, c: number) => [number, number, number];
    readonly coredraft_finish: (a: number) => [number, number, number];
    readonly coredraft_new: (a: any, b: number, c: number) => [number, number, number];
    readonly coredraft_write: (a: number, b: number) => [number, number, number];
    readonly corelines_column: (a: number, b: number, c: any, d: number) => void;
    readonly corelines_new: () => number;
    readonly corelines_offset: (a: number) => number;
    readonly corelines_open: (a: number, b: any) => [number, number];
    readonly corelines_read: (a: number, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly corematrix_copy: (a: number, b: any, c: any, d: any) => void;
    readonly corematrix_entries: (a: number) => number;
    readonly corematrix_rows: (a: number) => number;
    readonly coreoutline_lattice: (a: number) => [number, number];
    readonly coreoutline_needs: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly coreparts_aim: (a: number, b: number, c: any, d: any) => [number, number, number, number];
    readonly coreparts_blend: (a: number, b: any, c: number, d: number, e: number, f: number, g: number, h: any) => [number, number];
    readonly coreparts_branches: (a: number, b: number, c: any) => [number, number, number, number];
    readonly coreparts_cells: (a: number, b: any, c: number, d: number, e: number, f: number, g: number, h: number, i: number) => [number, number, number, number];
    readonly coreparts_chartBox: (a: number, b: any, c: number, d: number, e: number) => [number, number, number, number];
    readonly coreparts_clip: (a: number, b: any, c: any, d: number, e: number, f: any) => [number, number];
    readonly coreparts_customs: (a: number, b: number, c: any, d: number, e: number) => [number, number, number, number];
    readonly coreparts_factors: (a: number) => [number, number];
    readonly coreparts_grid: (a: number, b: number, c: number, d: any, e: number, f: number, g: number, h: number, i: any) => [number, number];
    readonly coreparts_leaves: (a: number, b: number, c: any) => [number, number, number, number];
    readonly coreparts_levels: (a: number, b: number, c: any, d: number, e: number, f: number, g: number) => [number, number];
    readonly coreparts_needs: (a: number) => [number, number];
    readonly coreparts_new: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly coreparts_outline: (a: number, b: number, c: number, d: any, e: any, f: any) => [number, number, number];
    readonly coreparts_radii: (a: number, b: any, c: number, d: number, e: number, f: number) => [number, number, number, number];
    readonly coreparts_sites: (a: number, b: number, c: any) => [number, number, number, number];
    readonly coreparts_tree: (a: number, b: number, c: any, d: number) => [number, number, number, number];
    readonly coresurface_admit: (a: number, b: number) => [number, number];
    readonly coresurface_at: (a: number, b: number, c: number) => [number, number, number];
    readonly coresurface_evaluate: (a: number, b: any, c: number, d: number, e: any) => [number, number];
    readonly coresurface_grid: (a: number, b: any, c: number, d: number, e: number, f: number, g: any) => [number, number];
    readonly coresurface_mapError: (a: number) => [number, number, number];
    readonly coresurface_memory: (a: number) => number;
    readonly coresurface_predict: (a: number, b: any, c: any, d: number, e: number, f: number, g: any) => [number, number];
    readonly coresurface_report: (a: number) => [number, number];
    readonly coresurface_requested: (a: number) => [number, number];
    readonly coresurface_version: (a: number, b: number) => number;
    readonly coresurface_weights: (a: number, b: any) => [number, number, number];
    readonly coresurface_withValues: (a: number, b: any) => [number, number, number];
    readonly coresurface_writeModel: (a: number, b: number) => [number, number, number];
    readonly coresurface_writeTile: (a: number, b: any, c: number, d: number, e: number) => [number, number, number];
    readonly dealFolds: (a: any, b: number, c: number, d: number, e: number, f: number, g: number, h: any) => [number, number];
    readonly fit: (a: any, b: number, c: number) => [number, number, number];
    readonly fitGrid: (a: number, b: number, c: any, d: number, e: number, f: number, g: number, h: number, i: number) => [number, number, number];
    readonly hullVertices: (a: any) => [number, number, number, number];
    readonly lejaPoints: (a: any, b: number, c: number, d: number, e: number) => [number, number, number, number];
    readonly load: (a: any, b: number, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly methodOptions: () => [number, number];
    readonly residuals: (a: any, b: number, c: number, d: number, e: number, f: number, g: any) => [number, number];
    readonly runTile: (a: any, b: number, c: any, d: number, e: number, f: number, g: number, h: any) => [number, number];
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path?: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
