//! Tells noise from detail that the points barely resolve.
//!
//! A wave with three or four points to its length fits no polynomial, so a low degree in a wide ball wins, as it does on
//! noise, and misses the wave's derivatives altogether. But noise differs as much between close points as between
//! farther ones, and a wave does not. So the variogram of the winner's residuals shows the wave.

use crate::Result;
use crate::geometry::{Neighbor, larger, smaller, squared_distance};
use crate::memory;
use crate::nodes::Nodes;

/// The variogram is that of this many of the nearest points, and needs at least the second number.
const POINTS: usize = 96;
const LEAST_POINTS: usize = 13;
/// The closest pairs, this many for each point and dimension, span about two spacings.
const PAIRS: usize = 3;
/// On noise alone, the variogram's highest class is seldom more than this times its lowest.
const CHANCE: f64 = 1.8;
/// The amplitude over the root of the variogram's excess, and the wave number times the typical lag.
const AMPLITUDE: f64 = 2.0;
const PHASE: f64 = 2.3;

/// A wave in the residuals, in the frame's units.
#[derive(Clone, Copy, Default)]
pub struct Ripple {
    amplitude: f64,
    wave_number: f64,
}

impl Ripple {
    /// `residuals` are at the ball's points, and hold noise of up to `noise`. `pairs` is a buffer.
    pub fn find(
        nodes: &Nodes,
        ball: &[Neighbor],
        residuals: &[f64],
        noise: f64,
        pairs: &mut Vec<Neighbor>,
    ) -> Result<Self> {
        let count = ball.len().min(POINTS);
        if count < LEAST_POINTS {
            return Ok(Self::default());
        }
        let point = |k: usize| nodes.point(ball[k].index as usize);
        pairs.clear();
        memory::reserve(pairs, count * count / 2)?;
        for a in 1..count {
            let pair =
                |b: usize| Neighbor { squared: squared_distance(point(a), point(b)), index: (a * POINTS + b) as u32 };
            pairs.extend((0..a).map(pair));
        }
        let used = count * (PAIRS * nodes.dimension()).min(pairs.len() / count);
        pairs.select_nth_unstable_by_key(used - 1, Neighbor::key);
        pairs[..used].sort_unstable_by_key(Neighbor::key);
        let semivariance = |class: &[Neighbor]| {
            let rise =
                |pair: &Neighbor| residuals[pair.index as usize / POINTS] - residuals[pair.index as usize % POINTS];
            class.iter().map(|pair| rise(pair) * rise(pair)).sum::<f64>() / (2 * class.len()) as f64
        };
        // The first class is halved, to come as near to a lag of 0 as it can.
        let mut lowest = smaller(semivariance(&pairs[..count / 2]), semivariance(&pairs[count / 2..count]));
        let mut highest = 0.0;
        for height in pairs[count..used].chunks(count).map(semivariance) {
            (lowest, highest) = (smaller(lowest, height), larger(highest, height));
        }
        let excess = larger(highest - CHANCE * lowest - noise * noise, 0.0);
        Ok(Self { amplitude: AMPLITUDE * excess.sqrt(), wave_number: PHASE / pairs[used / 4].squared.sqrt() })
    }

    /// The size of its derivatives of this order.
    pub fn derivative(&self, order: usize) -> f64 {
        (0..order).fold(self.amplitude, |size, _| size * self.wave_number)
    }
}
