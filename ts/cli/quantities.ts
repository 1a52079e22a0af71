import { derivativeOrder } from '../io/read/names.js';
import { usageError } from './failure.js';

/** Something computed from a surface's value or derivatives at one place. */
export interface Quantity {
  name: string;
  /** The derivatives that it needs. `undefined` is the value itself. */
  orders: (number[] | undefined)[];
  /** From one number for each of `orders`. Absent where the only one is the result. */
  combine?: (parts: readonly number[]) => number;
  unit?: string;
  isSigned?: boolean;
}

const DEGREES = 180 / Math.PI;
const HIGHEST_ORDER = 2;

export const UNCERTAINTY: Quantity = { name: 'uncertainty', orders: [undefined] };

export function valueQuantity(name: string): Quantity {
  return { name, orders: [undefined] };
}

export function derivedQuantity(name: string, dimension: number): Quantity {
  const axes = Array.from({ length: dimension }, (_, axis) => axis);
  const alongEach = (times: number): number[][] =>
    axes.map((axis) => axes.map((other) => (other === axis ? times : 0)));
  const orders = alongEach(1);
  if (name === 'gradient') return { name, orders, combine: (parts) => Math.hypot(...parts) };
  if (name === 'slope')
    return { name, orders, unit: '°', combine: (parts) => DEGREES * Math.atan(Math.hypot(...parts)) };
  if (name === 'laplacian')
    return { name, orders: alongEach(2), isSigned: true, combine: (parts) => parts.reduce((a, b) => a + b) };
  if (name === 'aspect' && dimension === 2) {
    // The compass bearing of steepest descent, as gdaldem gives it. Level ground has none.
    const combine = ([east, north]: readonly number[]): number =>
      east === 0 && north === 0 ? Number.NaN : (DEGREES * Math.atan2(-east, -north) + 360) % 360;
    return { name, orders, unit: '°', combine };
  }
  const order = derivativeOrder(name, dimension);
  if (order && order.reduce((a, b) => a + b) <= HIGHEST_ORDER) return { name, orders: [order], isSigned: true };
  if (order)
    throw usageError(`A surface has derivatives up to order ${HIGHEST_ORDER}. For ${name}, use scatterfit diff.`);
  const valid =
    ['dx, dxx', 'dx, dy, dxx, dxy, dyy, aspect'][dimension - 1] ?? 'dx, dy, dz, dxx, dxy, dxz, dyy, dyz, dzz';
  throw usageError(
    `There is no derivative "${name}" in ${dimension}-D. Give --derivative one of ${valid}, slope, gradient or laplacian.`,
  );
}

/** `compute` gives the value, or one derivative, at each of the places wanted. */
export async function computeQuantity(
  { orders, combine }: Quantity,
  compute: (order: number[] | undefined, index: number) => Float64Array | Promise<Float64Array>,
): Promise<Float64Array> {
  const fields: Float64Array[] = [];
  for (const [index, order] of orders.entries()) fields.push(await compute(order, index));
  const [result] = fields;
  if (!combine) return result;
  const parts = orders.map(() => 0);
  for (let place = 0; place < result.length; place++) {
    for (let part = 0; part < parts.length; part++) parts[part] = fields[part][place];
    result[place] = combine(parts);
  }
  return result;
}
