import { defineFunction } from 'scatterfit/testing';

const WAVE_NUMBERS = [3, 2];

/** The largest size that a derivative of the wave can have. Error bounds need it exactly. */
export function derivativeLimit(order) {
  return order.reduce((product, times, axis) => product * WAVE_NUMBERS[axis] ** times, 1);
}

/** A Lipschitz constant of all the plane wave's derivatives of this order. */
export function lipschitz(order) {
  return derivativeLimit([order]) * Math.hypot(...WAVE_NUMBERS);
}

/** sin(1 + 3x), or sin(1 + 3x + 2y). */
export function wave(dimension) {
  return defineFunction('wave', dimension, (point, order) => {
    const phase = order.reduce((sum, times, axis) => sum + WAVE_NUMBERS[axis] * point[axis] + (times * Math.PI) / 2, 1);
    return derivativeLimit(order) * Math.sin(phase);
  });
}

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const range = (first, last) => Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);
export const factorial = (n) => range(1, n).reduce((product, k) => product * k, 1);
