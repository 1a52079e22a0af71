//! Lines of nothing but plain numbers, which are most of any large table, from bytes straight to doubles.
//!
//! Each is the double nearest to its digits. Up to 2⁵³ and 10²², one operation is exact (Clinger, "How to read floating
//! point numbers accurately"). Beyond, the quotient is corrected by its exact remainder (Dekker, "A floating-point
//! technique for extending the available precision"), and a line whose last bit is still in doubt is left to the caller.

use crate::{Result, memory};

/// The two spellings that have a point. A doubtful one, such as 1.234, may be thousands.
const CERTAIN: u8 = 1;
const DOUBTFUL: u8 = 2;

const MOST_DIGITS: usize = 19;
const EXACT: usize = 22;
const POWERS: [f64; EXACT + 1] = {
    let (mut powers, mut exponent) = ([1.0; EXACT + 1], 1);
    while exponent <= EXACT {
        powers[exponent] = 10.0 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};
/// Far above the error of the correction, relative to itself.
const DOUBT: f64 = 1e-9;

/// What rounding took from a product.
#[inline(always)]
fn product_error(a: f64, b: f64) -> f64 {
    let high = |x: f64| 134_217_729.0 * x - (134_217_729.0 * x - x);
    let (a_high, b_high) = (high(a), high(b));
    let (a_low, b_low) = (a - a_high, b - b_high);
    a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low
}

/// `digits` / 10^`places`.
#[inline(always)]
fn decimal(digits: u64, places: i32) -> Option<f64> {
    let size = places.unsigned_abs() as usize;
    if digits < 1 << 53 && size <= EXACT {
        let whole = digits as i64 as f64;
        return Some(if places < 0 { whole * POWERS[size] } else { whole / POWERS[size] });
    }
    if places < 0 {
        return None;
    }
    let (first, second) = (POWERS[size.min(EXACT)], *POWERS.get(size.saturating_sub(EXACT))?);
    let (divisor, divisor_error) = (first * second, if size > EXACT { product_error(first, second) } else { 0.0 });
    let (upper, lower) = ((digits >> 11) as i64 as f64 * 2048.0, f64::from(digits as i32 & 2047));
    let quotient = (upper + lower) / divisor;
    let left = (upper - quotient * divisor) + lower - product_error(quotient, divisor) - quotient * divisor_error;
    let correction = left / divisor;
    let result = quotient + correction * (1.0 + DOUBT);
    (result == quotient + correction * (1.0 - DOUBT)).then_some(result)
}

struct Cursor<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Cursor<'_> {
    #[inline(always)]
    fn peek(&self) -> u8 {
        self.bytes.get(self.at).copied().unwrap_or(0)
    }

    /// Without a branch, since signs cannot be foreseen.
    #[inline(always)]
    fn is_negative(&mut self) -> bool {
        let byte = self.peek();
        self.at += usize::from((byte == b'-') | (byte == b'+'));
        byte == b'-'
    }

    /// Appends a run of digits to `number`, eight bytes at a time, and returns how many there were.
    #[inline(always)]
    fn digits(&mut self, number: &mut u64) -> usize {
        const SHIFTS: [u64; 9] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
        let start = self.at;
        while let Some(eight) = self.bytes.get(self.at..).and_then(<[u8]>::first_chunk) {
            let word = u64::from_le_bytes(*eight) ^ 0x3030_3030_3030_3030;
            let others = (word.wrapping_add(0x7676_7676_7676_7676) | word) & 0x8080_8080_8080_8080;
            let count = others.trailing_zeros() as usize / 8;
            if count == 0 {
                break;
            }
            let mut sum = word << (64 - 8 * count);
            sum = (sum.wrapping_mul(2561) >> 8) & 0x00ff_00ff_00ff_00ff;
            sum = (sum.wrapping_mul(6_553_601) >> 16) & 0x0000_ffff_0000_ffff;
            *number = number.wrapping_mul(SHIFTS[count]).wrapping_add(sum.wrapping_mul(42_949_672_960_001) >> 32);
            self.at += count;
            if count < 8 {
                break;
            }
        }
        self.at - start
    }

    /// A number and its spelling.
    #[inline(always)]
    fn number(&mut self) -> Option<(f64, u8)> {
        let sign = u64::from(self.is_negative()) << 63;
        let (start, mut digits, mut fraction, mut spelling) = (self.at, 0, 0, 0);
        let whole = self.digits(&mut digits);
        if self.peek() == b'.' {
            self.at += 1;
            fraction = self.digits(&mut digits);
            let may_be_thousands = fraction == 3 && (1..=3).contains(&whole) && self.bytes[start] != b'0';
            spelling = if may_be_thousands { DOUBTFUL } else { CERTAIN };
        }
        let zeros =
            || self.bytes[start..self.at].iter().filter(|&&byte| byte != b'.').take_while(|&&byte| byte == b'0');
        let count = whole + fraction;
        if count == 0 || (count > MOST_DIGITS && (count > 2 * EXACT || count - zeros().count() > MOST_DIGITS)) {
            return None;
        }
        let mut places = fraction as i32;
        if self.peek() | 0x20 == b'e' {
            self.at += 1;
            let (is_negative, mut exponent) = (self.is_negative(), 0);
            if !(1..=3).contains(&self.digits(&mut exponent)) {
                return None;
            }
            places += if is_negative { exponent as i32 } else { -(exponent as i32) };
            spelling = spelling.min(CERTAIN);
        }
        Some((f64::from_bits(decimal(digits, places)?.to_bits() | sign), spelling))
    }

    /// Passes over spaces and `also`, and says whether there were any.
    #[inline(always)]
    fn blanks(&mut self, also: u8) -> bool {
        let start = self.at;
        while self.peek() == b' ' || self.peek() == also {
            self.at += 1;
        }
        self.at > start
    }
}

#[derive(Default)]
pub struct PlainLines {
    /// The text, and then eight zeros.
    pub bytes: Vec<u8>,
    /// Of the first line that has not been read.
    pub offset: usize,
    /// Each column of the last read starts at a multiple of `stride`.
    pub values: Vec<f64>,
    pub spellings: Vec<u8>,
    pub stride: usize,
}

impl PlainLines {
    /// Reads lines until one is not plain, and returns how many. `known` has the spellings that each column may have.
    /// A space as the delimiter stands for any run of spaces and tabs.
    pub fn read(&mut self, delimiter: u8, known: &[u8]) -> Result<usize> {
        self.stride = self.bytes.len() / (2 * known.len().max(1)) + 1;
        let cells = self.stride * known.len();
        if self.values.len() < cells {
            (self.values, self.spellings) = (memory::filled(0.0, cells)?, memory::filled(0, cells)?);
        }
        let mut cursor = Cursor { bytes: &self.bytes, at: self.offset };
        let blank = if delimiter == b' ' { b'\t' } else { b' ' };
        for row in 0..self.stride {
            for (column, known) in known.iter().enumerate() {
                cursor.blanks(blank);
                let Some((value, spelling)) = cursor.number().filter(|number| number.1 & !known == 0) else {
                    return Ok(row);
                };
                let (was_blank, is_last) = (cursor.blanks(blank), (column + 1) * self.stride == cells);
                cursor.at += usize::from(is_last && cursor.peek() == b'\r');
                if is_last || delimiter != b' ' {
                    if cursor.peek() != if is_last { b'\n' } else { delimiter } {
                        return Ok(row);
                    }
                    cursor.at += 1;
                } else if !was_blank {
                    return Ok(row);
                }
                self.values[column * self.stride + row] = value;
                self.spellings[column * self.stride + row] = spelling;
            }
            self.offset = cursor.at;
        }
        Ok(0)
    }
}
