/* @ts-self-types="./core.d.ts" */

export class CoreDifferentiator {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreDifferentiatorFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_coredifferentiator_free(ptr, 0);
    }
    /**
     * Fills `out` with the rows of the constant 'stability', 'condition' or 'lebesgue'.
     * @param {string} name
     * @param {Float64Array} at
     * @param {Float64Array} choices
     * @param {Float64Array} out
     */
    constant(name, at, choices, out) {
        const ptr0 = passStringToWasm0(name, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coredifferentiator_constant(this.__wbg_ptr, ptr0, len0, at, choices, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * `estimates` is filled only if the degree is automatic. Messages call the first point number `first`.
     * @param {Float64Array} at
     * @param {number} first
     * @param {Float64Array} values
     * @param {Float64Array} estimates
     * @param {Float64Array} choices
     */
    differentiate(at, first, values, estimates, choices) {
        const ret = wasm.coredifferentiator_differentiate(this.__wbg_ptr, at, first, values, estimates, choices);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @param {Float64Array} points
     * @param {Float64Array} values
     * @param {number} dimension
     * @param {string} request
     */
    constructor(points, values, dimension, request) {
        const val2 = +dimension;
        const ptr0 = passStringToWasm0(request, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coredifferentiator_new(points, values, val2, ptr0, len0);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        this.__wbg_ptr = ret[0];
        CoreDifferentiatorFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * The stencil of the sum of these terms' derivatives.
     * @param {Float64Array} at
     * @param {Float64Array} choices
     * @param {Uint32Array | number[]} terms
     * @returns {CoreMatrix}
     */
    stencil(at, choices, terms) {
        const ptr0 = passArray32ToWasm0(terms, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coredifferentiator_stencil(this.__wbg_ptr, at, choices, ptr0, len0);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return CoreMatrix.__wrap(ret[0]);
    }
}
if (Symbol.dispose) CoreDifferentiator.prototype[Symbol.dispose] = CoreDifferentiator.prototype.free;

export class CoreDraft {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreDraftFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_coredraft_free(ptr, 0);
    }
    /**
     * @param {Uint8Array} run
     */
    append(run) {
        const ret = wasm.coredraft_append(this.__wbg_ptr, run);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * Builds a run, and returns the bytes that `write` needs for it.
     * @param {number} part
     * @param {number} parts
     * @returns {number}
     */
    build(part, parts) {
        const ret = wasm.coredraft_build(this.__wbg_ptr, part, parts);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
    /**
     * @returns {CoreSurface}
     */
    finish() {
        const ptr = this.__destroy_into_raw();
        const ret = wasm.coredraft_finish(ptr);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return CoreSurface.__wrap(ret[0]);
    }
    /**
     * @param {any} samples
     * @param {string} options
     */
    constructor(samples, options) {
        const ptr0 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coredraft_new(samples, ptr0, len0);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        this.__wbg_ptr = ret[0];
        CoreDraftFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * @param {Uint8Array | null} [out]
     * @returns {number}
     */
    write(out) {
        const ret = wasm.coredraft_write(this.__wbg_ptr, isLikeNone(out) ? 0 : addToExternrefTable0(out));
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
}
if (Symbol.dispose) CoreDraft.prototype[Symbol.dispose] = CoreDraft.prototype.free;

export class CoreLines {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreLinesFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_corelines_free(ptr, 0);
    }
    /**
     * Each array has room for just the rows that were read.
     * @param {number} index
     * @param {Float64Array} values
     * @param {Uint8Array | null} [spellings]
     */
    column(index, values, spellings) {
        const val1 = +index;
        wasm.corelines_column(this.__wbg_ptr, val1, values, isLikeNone(spellings) ? 0 : addToExternrefTable0(spellings));
    }
    constructor() {
        const ret = wasm.corelines_new();
        this.__wbg_ptr = ret;
        CoreLinesFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * @returns {number}
     */
    offset() {
        const ret = wasm.corelines_offset(this.__wbg_ptr);
        return ret >>> 0;
    }
    /**
     * @param {Uint8Array} text
     */
    open(text) {
        const ret = wasm.corelines_open(this.__wbg_ptr, text);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * As `PlainLines::read`, from this offset.
     * @param {number} offset
     * @param {number} delimiter
     * @param {Uint8Array | number[]} known
     * @returns {number}
     */
    read(offset, delimiter, known) {
        const val2 = +offset;
        const val3 = +delimiter;
        const ptr0 = passArray8ToWasm0(known, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.corelines_read(this.__wbg_ptr, val2, val3, ptr0, len0);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0] >>> 0;
    }
}
if (Symbol.dispose) CoreLines.prototype[Symbol.dispose] = CoreLines.prototype.free;

/**
 * A matrix that waits here while the SDK allocates arrays of its size.
 */
export class CoreMatrix {
    static __wrap(ptr) {
        const obj = Object.create(CoreMatrix.prototype);
        obj.__wbg_ptr = ptr;
        CoreMatrixFinalization.register(obj, obj.__wbg_ptr, obj);
        return obj;
    }
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreMatrixFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_corematrix_free(ptr, 0);
    }
    /**
     * @param {Uint32Array} indptr
     * @param {Uint32Array} indices
     * @param {Float64Array} data
     */
    copy(indptr, indices, data) {
        wasm.corematrix_copy(this.__wbg_ptr, indptr, indices, data);
    }
    /**
     * @returns {number}
     */
    entries() {
        const ret = wasm.corematrix_entries(this.__wbg_ptr);
        return ret >>> 0;
    }
    /**
     * @returns {number}
     */
    rows() {
        const ret = wasm.corematrix_rows(this.__wbg_ptr);
        return ret >>> 0;
    }
}
if (Symbol.dispose) CoreMatrix.prototype[Symbol.dispose] = CoreMatrix.prototype.free;

export class CoreOutline {
    static __wrap(ptr) {
        const obj = Object.create(CoreOutline.prototype);
        obj.__wbg_ptr = ptr;
        CoreOutlineFinalization.register(obj, obj.__wbg_ptr, obj);
        return obj;
    }
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreOutlineFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_coreoutline_free(ptr, 0);
    }
    /**
     * The numbers that fix the cells.
     * @returns {Float64Array}
     */
    lattice() {
        const ret = wasm.coreoutline_lattice(this.__wbg_ptr);
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {Float64Array | number[]} boxes
     * @param {boolean} learns
     * @returns {Float64Array}
     */
    needs(boxes, learns) {
        const val2 = +learns;
        const ptr0 = passArrayF64ToWasm0(boxes, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coreoutline_needs(this.__wbg_ptr, ptr0, len0, val2);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v3 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v3;
    }
}
if (Symbol.dispose) CoreOutline.prototype[Symbol.dispose] = CoreOutline.prototype.free;

export class CoreParts {
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CorePartsFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_coreparts_free(ptr, 0);
    }
    /**
     * @param {CoreOutline} outline
     * @param {any} clumps
     * @param {any} sample
     * @returns {Float64Array}
     */
    aim(outline, clumps, sample) {
        _assertClass(outline, CoreOutline);
        const ret = wasm.coreparts_aim(this.__wbg_ptr, outline.__wbg_ptr, clumps, sample);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {any} samples
     * @param {Float64Array | number[]} region
     * @param {Float64Array | number[]} summary
     * @param {number} level
     * @param {Float64Array} cells
     */
    blend(samples, region, summary, level, cells) {
        const val3 = +level;
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passArrayF64ToWasm0(region, wasm.__wbindgen_malloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArrayF64ToWasm0(summary, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 8, 8); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 8, 8); }
            throw e;
        }
        const ret = wasm.coreparts_blend(this.__wbg_ptr, samples, ptr0, len0, ptr1, len1, val3, cells);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @param {CoreOutline} outline
     * @param {any} any
     * @returns {Float64Array}
     */
    branches(outline, any) {
        _assertClass(outline, CoreOutline);
        const ret = wasm.coreparts_branches(this.__wbg_ptr, outline.__wbg_ptr, any);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {any} samples
     * @param {number} first
     * @param {number} end
     * @param {Float64Array | number[]} region
     * @param {Float64Array | number[]} summary
     * @param {number} level
     * @returns {Float64Array}
     */
    cells(samples, first, end, region, summary, level) {
        const val3 = +first;
        const val4 = +end;
        const val5 = +level;
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passArrayF64ToWasm0(region, wasm.__wbindgen_malloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArrayF64ToWasm0(summary, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 8, 8); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 8, 8); }
            throw e;
        }
        const ret = wasm.coreparts_cells(this.__wbg_ptr, samples, val3, val4, ptr0, len0, ptr1, len1, val5);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v6 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v6;
    }
    /**
     * @param {any} rows
     * @param {number} x
     * @param {number} y
     * @param {number} z
     * @returns {Float64Array}
     */
    chartBox(rows, x, y, z) {
        const ret = wasm.coreparts_chartBox(this.__wbg_ptr, rows, x, y, z);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {any} samples
     * @param {Float64Array} ticks
     * @param {Uint32Array | number[]} size
     * @param {Float64Array} out
     */
    clip(samples, ticks, size, out) {
        const ptr0 = passArray32ToWasm0(size, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coreparts_clip(this.__wbg_ptr, samples, ticks, ptr0, len0, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * With no `places`, the rows are all that there are.
     * @param {CoreOutline} outline
     * @param {any} rows
     * @param {Float64Array | number[]} places
     * @returns {Float64Array}
     */
    customs(outline, rows, places) {
        _assertClass(outline, CoreOutline);
        const ptr0 = passArrayF64ToWasm0(places, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coreparts_customs(this.__wbg_ptr, outline.__wbg_ptr, rows, ptr0, len0);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v2 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v2;
    }
    /**
     * @returns {Float64Array}
     */
    factors() {
        const ret = wasm.coreparts_factors(this.__wbg_ptr);
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * Of the last function, whose values lie from `low` to `high`.
     * @param {number} low
     * @param {number} high
     * @param {Float64Array} ticks
     * @param {Uint32Array | number[]} size
     * @param {Uint8Array | number[]} order
     * @param {Float64Array} out
     */
    grid(low, high, ticks, size, order, out) {
        const val3 = +low;
        const val4 = +high;
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passArray32ToWasm0(size, wasm.__wbindgen_malloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArray8ToWasm0(order, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 4, 4); }
            throw e;
        }
        const ret = wasm.coreparts_grid(this.__wbg_ptr, val3, val4, ticks, ptr0, len0, ptr1, len1, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @param {CoreOutline} outline
     * @param {any} block
     * @returns {Float64Array}
     */
    leaves(outline, block) {
        _assertClass(outline, CoreOutline);
        const ret = wasm.coreparts_leaves(this.__wbg_ptr, outline.__wbg_ptr, block);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * Makes the function that `grid` then evaluates.
     * @param {CoreOutline} outline
     * @param {any} rows
     * @param {Float64Array | number[]} region
     * @param {Float64Array | number[]} customs
     */
    levels(outline, rows, region, customs) {
        _assertClass(outline, CoreOutline);
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passArrayF64ToWasm0(region, wasm.__wbindgen_malloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArrayF64ToWasm0(customs, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 8, 8); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 8, 8); }
            throw e;
        }
        const ret = wasm.coreparts_levels(this.__wbg_ptr, outline.__wbg_ptr, rows, ptr0, len0, ptr1, len1);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @returns {Float64Array}
     */
    needs() {
        const ret = wasm.coreparts_needs(this.__wbg_ptr);
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {string} options
     * @param {Float64Array | number[]} corners
     */
    constructor(options, corners) {
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArrayF64ToWasm0(corners, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 8, 8); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 1, 1); }
            throw e;
        }
        const ret = wasm.coreparts_new(ptr0, len0, ptr1, len1);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        this.__wbg_ptr = ret[0];
        CorePartsFinalization.register(this, this.__wbg_ptr, this);
        return this;
    }
    /**
     * `head` is as `Parts::outline` takes it.
     * @param {Float64Array | number[]} head
     * @param {Float64Array} tree
     * @param {Float64Array} aim
     * @param {Float64Array} records
     * @returns {CoreOutline}
     */
    outline(head, tree, aim, records) {
        const ptr0 = passArrayF64ToWasm0(head, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coreparts_outline(this.__wbg_ptr, ptr0, len0, tree, aim, records);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return CoreOutline.__wrap(ret[0]);
    }
    /**
     * @param {any} samples
     * @param {number} first
     * @param {number} end
     * @param {Float64Array | number[]} region
     * @returns {Float64Array}
     */
    radii(samples, first, end, region) {
        const val2 = +first;
        const val3 = +end;
        const ptr0 = passArrayF64ToWasm0(region, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coreparts_radii(this.__wbg_ptr, samples, val2, val3, ptr0, len0);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v4 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v4;
    }
    /**
     * @param {CoreOutline} outline
     * @param {any} any
     * @returns {Float64Array}
     */
    sites(outline, any) {
        _assertClass(outline, CoreOutline);
        const ret = wasm.coreparts_sites(this.__wbg_ptr, outline.__wbg_ptr, any);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
    /**
     * @param {CoreOutline} outline
     * @param {any} sample
     * @param {number} most
     * @returns {Float64Array}
     */
    tree(outline, sample, most) {
        _assertClass(outline, CoreOutline);
        const ret = wasm.coreparts_tree(this.__wbg_ptr, outline.__wbg_ptr, sample, most);
        if (ret[3]) {
            throw takeFromExternrefTable0(ret[2]);
        }
        var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
        wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
        return v1;
    }
}
if (Symbol.dispose) CoreParts.prototype[Symbol.dispose] = CoreParts.prototype.free;

export class CoreSurface {
    static __wrap(ptr) {
        const obj = Object.create(CoreSurface.prototype);
        obj.__wbg_ptr = ptr;
        CoreSurfaceFinalization.register(obj, obj.__wbg_ptr, obj);
        return obj;
    }
    __destroy_into_raw() {
        const ptr = this.__wbg_ptr;
        this.__wbg_ptr = 0;
        CoreSurfaceFinalization.unregister(this);
        return ptr;
    }
    free() {
        const ptr = this.__destroy_into_raw();
        wasm.__wbg_coresurface_free(ptr, 0);
    }
    /**
     * Refuses `count` points if that is past the limit on work, before anything is allocated for them.
     * @param {number} count
     */
    admit(count) {
        const ret = wasm.coresurface_admit(this.__wbg_ptr, count);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @param {Float64Array | number[]} point
     * @returns {number}
     */
    at(point) {
        const ptr0 = passArrayF64ToWasm0(point, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coresurface_at(this.__wbg_ptr, ptr0, len0);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
    /**
     * The derivative with the multi-index `order`, or with none the gradient.
     * @param {Float64Array} points
     * @param {Uint8Array | number[] | null | undefined} order
     * @param {Float64Array} out
     */
    evaluate(points, order, out) {
        var ptr0 = isLikeNone(order) ? 0 : passArray8ToWasm0(order, wasm.__wbindgen_malloc);
        var len0 = WASM_VECTOR_LEN;
        const ret = wasm.coresurface_evaluate(this.__wbg_ptr, points, ptr0, len0, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * `ticks` holds the coordinates along each axis in turn, and `size` their counts.
     * @param {Float64Array} ticks
     * @param {Uint32Array | number[]} size
     * @param {Uint8Array | number[]} order
     * @param {Float64Array} out
     */
    grid(ticks, size, order, out) {
        let ptr0, len0, ptr1, len1;
        try {
            ptr0 = passArray32ToWasm0(size, wasm.__wbindgen_malloc);
            len0 = WASM_VECTOR_LEN;
            ptr1 = passArray8ToWasm0(order, wasm.__wbindgen_malloc);
            len1 = WASM_VECTOR_LEN;
        } catch (e) {
            if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
            if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 4, 4); }
            throw e;
        }
        const ret = wasm.coresurface_grid(this.__wbg_ptr, ticks, ptr0, len0, ptr1, len1, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @returns {number}
     */
    mapError() {
        const ret = wasm.coresurface_mapError(this.__wbg_ptr);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
    /**
     * @returns {number}
     */
    memory() {
        const ret = wasm.coresurface_memory(this.__wbg_ptr);
        return ret >>> 0;
    }
    /**
     * Values given covariates, or else uncertainties, or with a `level` the two ends of each interval.
     * @param {Float64Array} points
     * @param {Float64Array} covariates
     * @param {boolean} is_value
     * @param {number | null | undefined} level
     * @param {Float64Array} out
     */
    predict(points, covariates, is_value, level, out) {
        const ret = wasm.coresurface_predict(this.__wbg_ptr, points, covariates, is_value, !isLikeNone(level), isLikeNone(level) ? 0 : level, out);
        if (ret[1]) {
            throw takeFromExternrefTable0(ret[0]);
        }
    }
    /**
     * @returns {string}
     */
    report() {
        let deferred1_0;
        let deferred1_1;
        try {
            const ret = wasm.coresurface_report(this.__wbg_ptr);
            deferred1_0 = ret[0];
            deferred1_1 = ret[1];
            return getStringFromWasm0(ret[0], ret[1]);
        } finally {
            wasm.__wbindgen_free(deferred1_0, deferred1_1, 1);
        }
    }
    /**
     * The options of a scattered fit before their defaults were resolved.
     * @returns {string | undefined}
     */
    requested() {
        const ret = wasm.coresurface_requested(this.__wbg_ptr);
        let v1;
        if (ret[0] !== 0) {
            v1 = getStringFromWasm0(ret[0], ret[1]);
            wasm.__wbindgen_free(ret[0], ret[1] * 1, 1);
        }
        return v1;
    }
    /**
     * The version of the format that its model, or its tile jobs, are written in.
     * @param {boolean} is_tile
     * @returns {number}
     */
    version(is_tile) {
        const ret = wasm.coresurface_version(this.__wbg_ptr, is_tile);
        return ret >>> 0;
    }
    /**
     * @param {Float64Array} points
     * @returns {CoreMatrix}
     */
    weights(points) {
        const ret = wasm.coresurface_weights(this.__wbg_ptr, points);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return CoreMatrix.__wrap(ret[0]);
    }
    /**
     * @param {Float64Array} values
     * @returns {CoreSurface}
     */
    withValues(values) {
        const ret = wasm.coresurface_withValues(this.__wbg_ptr, values);
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return CoreSurface.__wrap(ret[0]);
    }
    /**
     * @param {Uint8Array | null} [out]
     * @returns {number}
     */
    writeModel(out) {
        const ret = wasm.coresurface_writeModel(this.__wbg_ptr, isLikeNone(out) ? 0 : addToExternrefTable0(out));
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
    /**
     * `ticks` and `size` are the tile's, as for `grid`.
     * @param {Float64Array} ticks
     * @param {Uint32Array | number[]} size
     * @param {Uint8Array | null} [out]
     * @returns {number}
     */
    writeTile(ticks, size, out) {
        const ptr0 = passArray32ToWasm0(size, wasm.__wbindgen_malloc);
        const len0 = WASM_VECTOR_LEN;
        const ret = wasm.coresurface_writeTile(this.__wbg_ptr, ticks, ptr0, len0, isLikeNone(out) ? 0 : addToExternrefTable0(out));
        if (ret[2]) {
            throw takeFromExternrefTable0(ret[1]);
        }
        return ret[0];
    }
}
if (Symbol.dispose) CoreSurface.prototype[Symbol.dispose] = CoreSurface.prototype.free;

/**
 * Writes the fold of each row to `out`.
 * @param {any} samples
 * @param {string} options
 * @param {number} count
 * @param {number | null | undefined} block_size
 * @param {number} seed
 * @param {Float64Array} out
 */
export function dealFolds(samples, options, count, block_size, seed, out) {
    const val2 = +count;
    const val3 = +(isLikeNone(block_size) ? 0 : block_size);
    const val4 = +seed;
    const ptr0 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.dealFolds(samples, ptr0, len0, val2, !isLikeNone(block_size), val3, val4, out);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
    }
}

/**
 * @param {any} samples
 * @param {string} options
 * @returns {CoreSurface}
 */
export function fit(samples, options) {
    const ptr0 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.fit(samples, ptr0, len0);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return CoreSurface.__wrap(ret[0]);
}

/**
 * `orders` holds two numbers for each of `derivatives`: how often along x, and how often along y.
 * @param {Float64Array[]} axes
 * @param {Float64Array} values
 * @param {Uint32Array | number[]} orders
 * @param {Float64Array[]} derivatives
 * @param {string} options
 * @returns {CoreSurface}
 */
export function fitGrid(axes, values, orders, derivatives, options) {
    let ptr0, len0, ptr1, len1, ptr2, len2, ptr3, len3;
    try {
        ptr0 = passArrayJsValueToWasm0(axes, wasm.__wbindgen_malloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = passArray32ToWasm0(orders, wasm.__wbindgen_malloc);
        len1 = WASM_VECTOR_LEN;
        ptr2 = passArrayJsValueToWasm0(derivatives, wasm.__wbindgen_malloc);
        len2 = WASM_VECTOR_LEN;
        ptr3 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len3 = WASM_VECTOR_LEN;
    } catch (e) {
        if (ptr3) { wasm.__wbindgen_free(ptr3, len3 * 1, 1); }
        if (ptr2) { wasm.__externref_drop_slice(ptr2, len2); wasm.__wbindgen_free(ptr2, len2 * 4, 4); }
        if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 4, 4); }
        if (ptr0) { wasm.__externref_drop_slice(ptr0, len0); wasm.__wbindgen_free(ptr0, len0 * 4, 4); }
        throw e;
    }
    const ret = wasm.fitGrid(ptr0, len0, values, ptr1, len1, ptr2, len2, ptr3, len3);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return CoreSurface.__wrap(ret[0]);
}

/**
 * Those of some points in the plane that are corners of their convex hull.
 * @param {Float64Array} points
 * @returns {Float64Array}
 */
export function hullVertices(points) {
    const ret = wasm.hullVertices(points);
    if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
    }
    var v1 = getArrayF64FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 8, 8);
    return v1;
}

/**
 * @param {Float64Array} points
 * @param {Float64Array | number[]} centre
 * @param {string} request
 * @returns {Uint32Array}
 */
export function lejaPoints(points, centre, request) {
    let ptr0, len0, ptr1, len1;
    try {
        ptr0 = passArrayF64ToWasm0(centre, wasm.__wbindgen_malloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = passStringToWasm0(request, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len1 = WASM_VECTOR_LEN;
    } catch (e) {
        if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
        if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 8, 8); }
        throw e;
    }
    const ret = wasm.lejaPoints(points, ptr0, len0, ptr1, len1);
    if (ret[3]) {
        throw takeFromExternrefTable0(ret[2]);
    }
    var v3 = getArrayU32FromWasm0(ret[0], ret[1]).slice();
    wasm.__wbindgen_free(ret[0], ret[1] * 4, 4);
    return v3;
}

/**
 * A model with no `requested` options is a table.
 * @param {Uint8Array} body
 * @param {number} version
 * @param {string} resolved
 * @param {string | null} [requested]
 * @returns {CoreSurface}
 */
export function load(body, version, resolved, requested) {
    const val3 = +version;
    let ptr0, len0, ptr1, len1;
    try {
        ptr0 = passStringToWasm0(resolved, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = isLikeNone(requested) ? 0 : passStringToWasm0(requested, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
        len1 = WASM_VECTOR_LEN;
    } catch (e) {
        if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
        if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 1, 1); }
        throw e;
    }
    const ret = wasm.load(body, val3, ptr0, len0, ptr1, len1);
    if (ret[2]) {
        throw takeFromExternrefTable0(ret[1]);
    }
    return CoreSurface.__wrap(ret[0]);
}

/**
 * Each method's own options as JSON, against which the SDK's rules are tested.
 * @returns {string}
 */
export function methodOptions() {
    let deferred1_0;
    let deferred1_1;
    try {
        const ret = wasm.methodOptions();
        deferred1_0 = ret[0];
        deferred1_1 = ret[1];
        return getStringFromWasm0(ret[0], ret[1]);
    } finally {
        wasm.__wbindgen_free(deferred1_0, deferred1_1, 1);
    }
}

/**
 * With no `folds`, each row is left out alone.
 * @param {any} samples
 * @param {string} options
 * @param {Float64Array | null | undefined} folds
 * @param {number} part
 * @param {number} parts
 * @param {Float64Array} out
 */
export function residuals(samples, options, folds, part, parts, out) {
    const val2 = +part;
    const val3 = +parts;
    const ptr0 = passStringToWasm0(options, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
    const len0 = WASM_VECTOR_LEN;
    const ret = wasm.residuals(samples, ptr0, len0, isLikeNone(folds) ? 0 : addToExternrefTable0(folds), val2, val3, out);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
    }
}

/**
 * @param {Uint8Array} body
 * @param {number} version
 * @param {Float64Array} ticks
 * @param {Uint32Array | number[]} size
 * @param {Uint8Array | number[]} order
 * @param {Float64Array} out
 */
export function runTile(body, version, ticks, size, order, out) {
    const val3 = +version;
    let ptr0, len0, ptr1, len1;
    try {
        ptr0 = passArray32ToWasm0(size, wasm.__wbindgen_malloc);
        len0 = WASM_VECTOR_LEN;
        ptr1 = passArray8ToWasm0(order, wasm.__wbindgen_malloc);
        len1 = WASM_VECTOR_LEN;
    } catch (e) {
        if (ptr1) { wasm.__wbindgen_free(ptr1, len1 * 1, 1); }
        if (ptr0) { wasm.__wbindgen_free(ptr0, len0 * 4, 4); }
        throw e;
    }
    const ret = wasm.runTile(body, val3, ticks, ptr0, len0, ptr1, len1, out);
    if (ret[1]) {
        throw takeFromExternrefTable0(ret[0]);
    }
}
function __wbg_get_imports() {
    const import0 = {
        __proto__: null,
        __wbg___wbindgen_string_get_7ce8eee7fd327545: function(arg0, arg1) {
            const obj = arg1;
            const ret = typeof(obj) === 'string' ? obj : undefined;
            var ptr1 = isLikeNone(ret) ? 0 : passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            var len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg___wbindgen_throw_4c88d8bf264fd984: function(arg0, arg1) {
            throw new Error(getStringFromWasm0(arg0, arg1));
        },
        __wbg_covariates_80b80dc6d200ea5b: function(arg0, arg1) {
            const ret = arg1.covariates;
            const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_derivatives_ceecef195a2d567b: function(arg0, arg1) {
            const ret = arg1.derivatives;
            const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_dimension_c96c205f620724f3: function(arg0) {
            const ret = arg0.dimension;
            return ret;
        },
        __wbg_length_186163212ffe79c3: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_length_5a8bb8abe1e54e15: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_length_c702d06d28b96b72: function(arg0) {
            const ret = arg0.length;
            return ret;
        },
        __wbg_name_4cf000cc2696d59a: function(arg0, arg1) {
            const ret = arg1.name;
            const ptr1 = passStringToWasm0(ret, wasm.__wbindgen_malloc, wasm.__wbindgen_realloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_order_be1ada65a29a69a1: function(arg0, arg1) {
            const ret = arg1.order;
            const ptr1 = passArray8ToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbg_points_46212ee4e394c994: function(arg0) {
            const ret = arg0.points;
            return ret;
        },
        __wbg_prototypesetcall_13162965d1fe7aa3: function(arg0, arg1, arg2) {
            Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0, arg1), arg2);
        },
        __wbg_prototypesetcall_a366c038a3918afa: function(arg0, arg1, arg2) {
            Float64Array.prototype.set.call(getArrayF64FromWasm0(arg0, arg1), arg2);
        },
        __wbg_set_59dc36dce85e2698: function(arg0, arg1, arg2) {
            arg0.set(getArrayF64FromWasm0(arg1, arg2));
        },
        __wbg_set_8e5ba6e4c8c3625e: function(arg0, arg1, arg2) {
            arg0.set(getArrayU32FromWasm0(arg1, arg2));
        },
        __wbg_set_feb3714f475485ba: function(arg0, arg1, arg2) {
            arg0.set(getArrayU8FromWasm0(arg1, arg2));
        },
        __wbg_sigma_131ca96ed30a15c3: function(arg0) {
            const ret = arg0.sigma;
            return isLikeNone(ret) ? 0 : addToExternrefTable0(ret);
        },
        __wbg_subarray_58f388a9247ac0bb: function(arg0, arg1, arg2) {
            const ret = arg0.subarray(arg1 >>> 0, arg2 >>> 0);
            return ret;
        },
        __wbg_subarray_a0209b8cbed46191: function(arg0, arg1, arg2) {
            const ret = arg0.subarray(arg1 >>> 0, arg2 >>> 0);
            return ret;
        },
        __wbg_values_02328555468d2bad: function(arg0) {
            const ret = arg0.values;
            return ret;
        },
        __wbg_values_a53a72810d51f188: function(arg0) {
            const ret = arg0.values;
            return ret;
        },
        __wbg_warnings_b513c207618b6337: function(arg0, arg1) {
            const ret = arg1.warnings;
            const ptr1 = passArrayJsValueToWasm0(ret, wasm.__wbindgen_malloc);
            const len1 = WASM_VECTOR_LEN;
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 1, len1, true);
            getDataViewMemory0().setInt32((arg0 >>> 0) + 4 * 0, ptr1, true);
        },
        __wbindgen_generic_0000000000000001: function(arg0, arg1) {
            // Cast intrinsic for `Ref(String) -> Externref`.
            const ret = getStringFromWasm0(arg0, arg1);
            return ret;
        },
        __wbindgen_init_externref_table: function() {
            const table = wasm.__wbindgen_externrefs;
            table.set(0, undefined);
            table.set(1024, undefined);
            table.set(1025, null);
            table.set(1026, true);
            table.set(1027, false);
        },
    };
    return {
        __proto__: null,
        "./core_bg.js": import0,
    };
}

const CoreDifferentiatorFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_coredifferentiator_free(ptr, 1));
const CoreDraftFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_coredraft_free(ptr, 1));
const CoreLinesFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_corelines_free(ptr, 1));
const CoreMatrixFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_corematrix_free(ptr, 1));
const CoreOutlineFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_coreoutline_free(ptr, 1));
const CorePartsFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_coreparts_free(ptr, 1));
const CoreSurfaceFinalization = (typeof FinalizationRegistry === 'undefined')
    ? { register: () => {}, unregister: () => {} }
    : new FinalizationRegistry(ptr => wasm.__wbg_coresurface_free(ptr, 1));

function addToExternrefTable0(obj) {
    const idx = wasm.__externref_table_alloc();
    wasm.__wbindgen_externrefs.set(idx, obj);
    return idx;
}

function _assertClass(instance, klass) {
    if (!(instance instanceof klass)) {
        throw new Error(`expected instance of ${klass.name}`);
    }
}

function getArrayF64FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getFloat64ArrayMemory0().subarray(ptr / 8, ptr / 8 + len);
}

function getArrayU32FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint32ArrayMemory0().subarray(ptr / 4, ptr / 4 + len);
}

function getArrayU8FromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return getUint8ArrayMemory0().subarray(ptr / 1, ptr / 1 + len);
}

let cachedDataViewMemory0 = null;
function getDataViewMemory0() {
    if (cachedDataViewMemory0 === null || cachedDataViewMemory0.buffer.detached === true || (cachedDataViewMemory0.buffer.detached === undefined && cachedDataViewMemory0.buffer !== wasm.memory.buffer)) {
        cachedDataViewMemory0 = new DataView(wasm.memory.buffer);
    }
    return cachedDataViewMemory0;
}

let cachedFloat64ArrayMemory0 = null;
function getFloat64ArrayMemory0() {
    if (cachedFloat64ArrayMemory0 === null || cachedFloat64ArrayMemory0.byteLength === 0) {
        cachedFloat64ArrayMemory0 = new Float64Array(wasm.memory.buffer);
    }
    return cachedFloat64ArrayMemory0;
}

function getStringFromWasm0(ptr, len) {
    ptr = ptr >>> 0;
    return decodeText(getUint8ArrayMemory0().subarray(ptr, ptr + len));
}

let cachedUint32ArrayMemory0 = null;
function getUint32ArrayMemory0() {
    if (cachedUint32ArrayMemory0 === null || cachedUint32ArrayMemory0.byteLength === 0) {
        cachedUint32ArrayMemory0 = new Uint32Array(wasm.memory.buffer);
    }
    return cachedUint32ArrayMemory0;
}

let cachedUint8ArrayMemory0 = null;
function getUint8ArrayMemory0() {
    if (cachedUint8ArrayMemory0 === null || cachedUint8ArrayMemory0.byteLength === 0) {
        cachedUint8ArrayMemory0 = new Uint8Array(wasm.memory.buffer);
    }
    return cachedUint8ArrayMemory0;
}

function isLikeNone(x) {
    return x === undefined || x === null;
}

function passArray32ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 4, 4) >>> 0;
    getUint32ArrayMemory0().set(arg, ptr / 4);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
}

function passArray8ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 1, 1) >>> 0;
    getUint8ArrayMemory0().set(arg, ptr / 1);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
}

function passArrayF64ToWasm0(arg, malloc) {
    const ptr = malloc(arg.length * 8, 8) >>> 0;
    getFloat64ArrayMemory0().set(arg, ptr / 8);
    WASM_VECTOR_LEN = arg.length;
    return ptr;
}

function passArrayJsValueToWasm0(array, malloc) {
    const ptr = malloc(array.length * 4, 4) >>> 0;
    for (let i = 0; i < array.length; i++) {
        const add = addToExternrefTable0(array[i]);
        getDataViewMemory0().setUint32(ptr + 4 * i, add, true);
    }
    WASM_VECTOR_LEN = array.length;
    return ptr;
}

function passStringToWasm0(arg, malloc, realloc) {
    if (realloc === undefined) {
        const buf = cachedTextEncoder.encode(arg);
        const ptr = malloc(buf.length, 1) >>> 0;
        getUint8ArrayMemory0().subarray(ptr, ptr + buf.length).set(buf);
        WASM_VECTOR_LEN = buf.length;
        return ptr;
    }

    let len = arg.length;
    let ptr = malloc(len, 1) >>> 0;

    const mem = getUint8ArrayMemory0();

    let offset = 0;

    for (; offset < len; offset++) {
        const code = arg.charCodeAt(offset);
        if (code > 0x7F) break;
        mem[ptr + offset] = code;
    }
    if (offset !== len) {
        if (offset !== 0) {
            arg = arg.slice(offset);
        }
        ptr = realloc(ptr, len, len = offset + arg.length * 3, 1) >>> 0;
        const view = getUint8ArrayMemory0().subarray(ptr + offset, ptr + len);
        const ret = cachedTextEncoder.encodeInto(arg, view);

        offset += ret.written;
        ptr = realloc(ptr, len, offset, 1) >>> 0;
    }

    WASM_VECTOR_LEN = offset;
    return ptr;
}

function takeFromExternrefTable0(idx) {
    const value = wasm.__wbindgen_externrefs.get(idx);
    wasm.__externref_table_dealloc(idx);
    return value;
}

let cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
cachedTextDecoder.decode();
const MAX_SAFARI_DECODE_BYTES = 2146435072;
let numBytesDecoded = 0;
function decodeText(bytes) {
    numBytesDecoded += bytes.length;
    if (numBytesDecoded >= MAX_SAFARI_DECODE_BYTES) {
        cachedTextDecoder = new TextDecoder('utf-8', { ignoreBOM: true });
        cachedTextDecoder.decode();
        numBytesDecoded = bytes.length;
    }
    return cachedTextDecoder.decode(bytes);
}

const cachedTextEncoder = new TextEncoder();

if (!('encodeInto' in cachedTextEncoder)) {
    cachedTextEncoder.encodeInto = function (arg, view) {
        const buf = cachedTextEncoder.encode(arg);
        view.set(buf);
        return {
            read: arg.length,
            written: buf.length
        };
    };
}

let WASM_VECTOR_LEN = 0;

let wasmModule, wasmInstance, wasm;
function __wbg_finalize_init(instance, module) {
    wasmInstance = instance;
    wasm = instance.exports;
    wasmModule = module;
    cachedDataViewMemory0 = null;
    cachedFloat64ArrayMemory0 = null;
    cachedUint32ArrayMemory0 = null;
    cachedUint8ArrayMemory0 = null;
    wasm.__wbindgen_start();
    return wasm;
}


function initSync(module) {
    if (wasm !== undefined) return wasm;


    if (module !== undefined) {
        if (Object.getPrototypeOf(module) === Object.prototype) {
            ({module} = module)
        } else {
            console.warn('using deprecated parameters for `initSync()`; pass a single object instead')
        }
    }

    const imports = __wbg_get_imports();
    if (!(module instanceof WebAssembly.Module)) {
        module = new WebAssembly.Module(module);
    }
    const instance = new WebAssembly.Instance(module, imports);
    return __wbg_finalize_init(instance, module);
}

let __wbg_init_promise;


export { initSync };
