//! A = UᵀU for positive definite matrices of tens to thousands of rows, in tiles of 4 × 4 that stay in registers.
//!
//! A panel is four columns, stored row after row. A matrix is the panels of its upper triangle one after another, so
//! panel p has 4(p + 1) rows. Four right sides are a panel too. No lane ever affects another, so a solution does not
//! depend on which others were found with it.

use wide::f64x4;

/// One row of a panel.
pub type Quad = f64x4;

/// Where panel `index` starts, which is also the length of a matrix of that many panels.
#[inline(always)]
pub fn start(index: usize) -> usize {
    2 * index * (index + 1)
}

#[inline(always)]
pub fn panel(matrix: &[Quad], index: usize) -> &[Quad] {
    &matrix[start(index)..start(index + 1)]
}

/// The entry in a row and a column, where the row is not the greater.
#[inline(always)]
pub fn entry(matrix: &mut [Quad], row: usize, column: usize) -> &mut f64 {
    &mut matrix[start(column / 4) + row].as_mut_array()[column % 4]
}

#[inline(always)]
pub fn lane(quad: &Quad, index: usize) -> Quad {
    Quad::splat(quad.as_array()[index])
}

/// The rows of aᵀb, over the length of the shorter panel.
#[inline(always)]
pub fn tile(a: &[Quad], b: &[Quad]) -> [Quad; 4] {
    let [mut p, mut q, mut r, mut s] = [Quad::ZERO; 4];
    for (a, &b) in a.iter().zip(b) {
        p += lane(a, 0) * b;
        q += lane(a, 1) * b;
        r += lane(a, 2) * b;
        s += lane(a, 3) * b;
    }
    [p, q, r, s]
}

/// Makes the rows and columns from `size` to the end of the last panel those of the identity.
pub fn pad(matrix: &mut [Quad], size: usize) {
    for column in size..size.next_multiple_of(4) {
        (0..column).for_each(|row| *entry(matrix, row, column) = 0.0);
        *entry(matrix, column, column) = 1.0;
    }
}

/// Overwrites a matrix with U, whose diagonal is stored inverted. Returns false at a pivot that is not above `least`.
pub fn factor(matrix: &mut [Quad], least: f64) -> bool {
    let mut index = 0;
    while start(index) < matrix.len() {
        let (done, rest) = matrix.split_at_mut(start(index));
        let (above, corner) = rest[..4 * index + 4].split_at_mut(4 * index);
        forward(done, above, 0);
        let known = tile(above, above);
        for i in 0..4 {
            let mut row = corner[i] - known[i];
            for earlier in &corner[..i] {
                row -= lane(earlier, i) * *earlier;
            }
            let pivot = row.as_array()[i];
            if pivot <= least || pivot.is_nan() {
                return false;
            }
            let inverse = 1.0 / pivot.sqrt();
            corner[i] = row * inverse;
            corner[i].as_mut_array()[i] = inverse;
        }
        index += 1;
    }
    true
}

/// Solves Uᵀx = b in place, with the leading block of the size of `x`, whose first 4 × `zeros` rows are zero.
#[inline(never)]
pub fn forward(upper: &[Quad], x: &mut [Quad], zeros: usize) {
    for index in zeros..x.len() / 4 {
        let (above, u) = panel(upper, index).split_at(4 * index);
        let (known, x) = x.split_at_mut(4 * index);
        let sums = tile(&above[4 * zeros..], &known[4 * zeros..]);
        let (u, x) = (&u[..4], &mut x[..4]);
        x[0] = (x[0] - sums[0]) * lane(&u[0], 0);
        x[1] = (x[1] - sums[1] - lane(&u[0], 1) * x[0]) * lane(&u[1], 1);
        x[2] = (x[2] - sums[2] - lane(&u[0], 2) * x[0] - lane(&u[1], 2) * x[1]) * lane(&u[2], 2);
        x[3] =
            (x[3] - sums[3] - lane(&u[0], 3) * x[0] - lane(&u[1], 3) * x[1] - lane(&u[2], 3) * x[2]) * lane(&u[3], 3);
    }
}

/// Solves Ux = b in place, with the leading block of the size of `x`.
#[inline(never)]
pub fn backward(upper: &[Quad], x: &mut [Quad]) {
    for index in (0..x.len() / 4).rev() {
        let (above, u) = panel(upper, index).split_at(4 * index);
        let (rest, x) = x.split_at_mut(4 * index);
        let (u, x) = (&u[..4], &mut x[..4]);
        let s = x[3] * lane(&u[3], 3);
        let r = (x[2] - lane(&u[2], 3) * s) * lane(&u[2], 2);
        let q = (x[1] - lane(&u[1], 3) * s - lane(&u[1], 2) * r) * lane(&u[1], 1);
        let p = (x[0] - lane(&u[0], 3) * s - lane(&u[0], 2) * r - lane(&u[0], 1) * q) * lane(&u[0], 0);
        x.copy_from_slice(&[p, q, r, s]);
        for (x, u) in rest.iter_mut().zip(above) {
            *x -= (lane(u, 0) * p + lane(u, 1) * q) + (lane(u, 2) * r + lane(u, 3) * s);
        }
    }
}
