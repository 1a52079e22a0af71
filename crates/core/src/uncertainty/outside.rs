//! Errors outside the data. Held-out nodes have others around them, and so say nothing of these: a fit that is good to
//! nine digits inside may be good to none a little way out.

use crate::function::Ball;
use crate::geometry::{Tree, squared_distance, squared_gap};
use crate::statistics::{median, root_mean_square};

/// This share of the data's diagonal outside it, a surface is no better than the values' median.
const LOST: f64 = 0.11;
/// Within this share of the usual distance from the nodes, a place past their box is as good as one inside.
const RIM: f64 = 0.25;
/// A place is outside the hull if it is this many times as far from the nodes as any that was seen inside.
const FARTHER: f64 = 2.0;

pub struct Outside {
    /// Of the values about their median.
    deviation: f64,
    /// The usual distance from the nodes inside their hull, and the greatest.
    usual: f64,
    widest: f64,
}

impl Outside {
    /// `balls` are as wide as places of the map are far from the nodes.
    #[cold]
    pub fn new(values: &[f64], balls: &[Ball]) -> Self {
        let (some, radii) =
            (|| values.iter().step_by(1 + values.len() / 4096), || balls.iter().map(|ball| ball.radius));
        let middle = median(&mut some().copied());
        Self {
            deviation: root_mean_square(&mut some().map(|value| value - middle)),
            usual: median(&mut radii()),
            widest: radii().fold(0.0, f64::max),
        }
    }

    /// The least error to expect at a point that is `distance` from the nodes. It is 0 inside their hull.
    pub fn error(&self, nodes: &Tree, point: &[f64], distance: f64) -> f64 {
        let (low, high) = nodes.corners(0);
        let past_box = squared_gap((point, point), (low, high)).sqrt() - RIM * self.usual;
        let beyond = past_box.max(distance - FARTHER * self.widest);
        let share = if beyond > 0.0 { (beyond / (LOST * squared_distance(low, high).sqrt())).min(1.0) } else { 0.0 };
        self.deviation * share * share.sqrt()
    }
}
