//! Lines of nothing but plain numbers, which are most of any large table, from bytes straight to doubles.
//!
//! Each is the double nearest to its digits. Up to 2⁵³ and 10²², one operation is exact (Clinger, "How to read floating
//! point numbers accurately"). Beyond, the product with a power of a tenth is taken to 71 bits (Dekker, "A floating-point
//! technique for extending the available precision"), and a line whose last bit is still in doubt is left to the caller.

use crate::{Result, memory};

/// The two spellings that have a point. A doubtful one, such as 1.234, may be thousands.
const CERTAIN: u8 = 1;
const DOUBTFUL: u8 = 2;

const MOST_DIGITS: usize = 19;
/// No run of digits or blanks is followed past this place in a cell.
const LONGEST: usize = 200;
const EXACT: usize = 22;
const POWERS: [f64; EXACT + 1] = {
    let (mut powers, mut exponent) = ([1.0; EXACT + 1], 1);
    while exponent <= EXACT {
        powers[exponent] = 10.0 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};
/// 2⁻⁶⁹. A product is off by less than half of this share: a tail is below 2⁻²⁵, and takes two roundings for each tenth.
const DOUBT: f64 = f64::EPSILON / 131_072.0;

/// The powers of a tenth, each as its first 26 bits and the rest.
type Tenths = [[f64; 2]; 2 * EXACT + 1];

/// Two of these have an exact product.
#[inline(always)]
fn first_bits(number: f64) -> f64 {
    f64::from_bits(number.to_bits() >> 27 << 27)
}

fn tenths() -> Tenths {
    let mut tenths = [[1.0, 0.0]; 2 * EXACT + 1];
    for exponent in 1..tenths.len() {
        let [head, tail] = tenths[exponent - 1];
        let next = first_bits((head + tail) / 10.0);
        tenths[exponent] = [next, (head - 10.0 * next + tail) / 10.0];
    }
    tenths
}

/// `digits` / 10^`places`. The way goes by their `count`, which can be foreseen better than their size.
#[inline(always)]
fn decimal(digits: u64, count: usize, places: i32, tenths: &Tenths) -> Option<f64> {
    let size = places.unsigned_abs() as usize;
    if (count < 16 || places <= 0 && digits < 1 << 53) && size <= EXACT {
        let whole = digits as i64 as f64;
        return Some(if places < 0 { whole * POWERS[size] } else { whole / POWERS[size] });
    }
    let [head, tail] = *tenths.get(places as usize)?;
    let (upper, lower) = ((digits >> 11) as i64 as f64 * 2048.0, f64::from(digits as i32 & 2047));
    let first = first_bits(upper + lower);
    let (product, rest) = (first * head, (upper - first + lower) * head + (upper + lower) * tail);
    let result = product + (rest + DOUBT * product);
    (result == product + (rest - DOUBT * product)).then_some(result)
}

/// The text from the start of a cell. Its place stays below 256, and is masked so that no read needs a check.
struct Cursor<'a> {
    bytes: &'a [u8; PlainLines::PADDING],
    at: usize,
}

impl Cursor<'_> {
    #[inline(always)]
    fn peek(&self) -> u8 {
        self.bytes[self.at & 255]
    }

    /// Without a branch, since signs cannot be foreseen.
    #[inline(always)]
    fn is_negative(&mut self) -> bool {
        let byte = self.peek();
        self.at += usize::from((byte == b'-') | (byte == b'+'));
        byte == b'-'
    }

    /// Appends a run of digits to `number`, and returns how many there were.
    #[inline(always)]
    fn digits(&mut self, number: &mut u64) -> usize {
        let start = self.at;
        while self.peek().is_ascii_digit() && self.at < LONGEST {
            *number = number.wrapping_mul(10).wrapping_add(u64::from(self.peek() - b'0'));
            self.at += 1;
        }
        self.at - start
    }

    /// The same for a long run, eight at a time. The last few take no branch. It stops short after 31.
    #[inline(always)]
    fn many_digits(&mut self, number: &mut u64) -> usize {
        const SHIFTS: [u64; 8] = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];
        let start = self.at;
        loop {
            let eight = self.bytes[self.at & 255..].first_chunk().unwrap_or(&[0; 8]);
            let word = u64::from_le_bytes(*eight) ^ 0x3030_3030_3030_3030;
            let others = (word.wrapping_add(0x7676_7676_7676_7676) | word) & 0x8080_8080_8080_8080;
            if others != 0 || self.at - start == 24 {
                let count = (others | 1 << 63).trailing_zeros() / 8;
                let last = sum_of_digits(word << 8 << (56 - 8 * count));
                *number = number.wrapping_mul(SHIFTS[count as usize]).wrapping_add(last);
                self.at += count as usize;
                return self.at - start;
            }
            *number = number.wrapping_mul(100_000_000).wrapping_add(sum_of_digits(word));
            self.at += 8;
        }
    }

    /// A number and its spelling. It may stop short of the last of very many digits.
    #[inline(always)]
    fn number(&mut self, tenths: &Tenths) -> Option<(f64, u8)> {
        let sign = u64::from(self.is_negative()) << 63;
        let (start, mut digits, mut fraction, mut spelling) = (self.at, 0, 0, 0);
        let whole = self.digits(&mut digits);
        if self.peek() == b'.' {
            self.at += 1;
            fraction = self.many_digits(&mut digits);
            let may_be_thousands = fraction == 3 && (1..=3).contains(&whole) && self.bytes[start & 255] != b'0';
            spelling = if may_be_thousands { DOUBTFUL } else { CERTAIN };
        }
        let count = whole + fraction;
        if count == 0
            || (count > MOST_DIGITS && count - leading_zeros(&self.bytes[start & 255..]).min(count) > MOST_DIGITS)
        {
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
        Some((f64::from_bits(decimal(digits, count, places, tenths)?.to_bits() | sign), spelling))
    }

    /// Passes over spaces and `also`, and says whether there were any.
    #[inline(always)]
    fn blanks(&mut self, also: u8) -> bool {
        let start = self.at;
        while (self.peek() == b' ' || self.peek() == also) && self.at < LONGEST {
            self.at += 1;
        }
        self.at > start
    }
}

/// The number whose eight digits are these bytes, from the lowest.
#[inline(always)]
fn sum_of_digits(word: u64) -> u64 {
    let pairs = (word.wrapping_mul(2561) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = pairs.wrapping_mul(6_553_601);
    u64::from(u32::from((fours >> 16) as u16) * 10_000 + (fours >> 48) as u32)
}

#[inline(always)]
fn leading_zeros(bytes: &[u8]) -> usize {
    bytes.iter().filter(|&&byte| byte != b'.').take_while(|&&byte| byte == b'0').count()
}

#[derive(Default)]
pub struct PlainLines {
    /// The text, and then `PADDING` zeros.
    pub bytes: Vec<u8>,
    /// Of the first line that has not been read.
    pub offset: usize,
    /// Each column of the last read starts at a multiple of `stride`.
    pub values: Vec<f64>,
    pub spellings: Vec<u8>,
    pub stride: usize,
}

impl PlainLines {
    pub const PADDING: usize = 256 + 8;

    /// Reads lines until one is not plain, and returns how many. `known` has the spellings that each column may have.
    /// A space as the delimiter stands for any run of spaces and tabs.
    pub fn read(&mut self, delimiter: u8, known: &[u8]) -> Result<usize> {
        self.stride = self.bytes.len() / (2 * known.len().max(1)) + 1;
        let cells = self.stride * known.len();
        if self.values.len() < cells {
            (self.values, self.spellings) = (memory::filled(0.0, cells)?, memory::filled(0, cells)?);
        }
        let (blank, mut at) = (if delimiter == b' ' { b'\t' } else { b' ' }, self.offset);
        let (text, values, spellings) = (&self.bytes[..], &mut self.values[..cells], &mut self.spellings[..cells]);
        let tenths = tenths();
        for row in 0..self.stride {
            let mut cell = row;
            for known in known {
                let Some(bytes) = text.get(at..).and_then(<[u8]>::first_chunk) else { return Ok(row) };
                let mut cursor = Cursor { bytes, at: 0 };
                if cursor.peek() <= b' ' {
                    cursor.blanks(blank);
                }
                let Some((value, spelling)) = cursor.number(&tenths).filter(|number| number.1 & !known == 0) else {
                    return Ok(row);
                };
                (values[cell], spellings[cell]) = (value, spelling);
                cell += self.stride;
                let end = if cell < cells { delimiter } else { b'\n' };
                if cursor.peek() != end {
                    let was_blank = cursor.blanks(blank);
                    cursor.at += usize::from(end == b'\n' && cursor.peek() == b'\r');
                    if end == b' ' && was_blank {
                        cursor.at -= 1;
                    } else if cursor.peek() != end {
                        return Ok(row);
                    }
                }
                at += cursor.at + 1;
            }
            self.offset = at;
        }
        Ok(0)
    }
}
