/* tslint:disable */
/* eslint-disable */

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
    memory(): number;
    report(): string;
    withValues(values: Float64Array): CoreSurface;
}

export function fit(samples: any, options: string): CoreSurface;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_coresurface_free: (a: number, b: number) => void;
    readonly coresurface_admit: (a: number, b: number) => [number, number];
    readonly coresurface_at: (a: number, b: number, c: number) => [number, number, number];
    readonly coresurface_evaluate: (a: number, b: any, c: number, d: number, e: any) => [number, number];
    readonly coresurface_grid: (a: number, b: any, c: number, d: number, e: number, f: number, g: any) => [number, number];
    readonly coresurface_memory: (a: number) => number;
    readonly coresurface_report: (a: number) => [number, number];
    readonly coresurface_withValues: (a: number, b: any) => [number, number, number];
    readonly fit: (a: any, b: number, c: number) => [number, number, number];
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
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
