//! Small sets of rows that stand for millions.

use super::fit::Prospect;
use super::survey::Survey;
use super::terms::Terms;
use crate::Result;
use crate::base::{in_runs, sort_by};
use crate::statistics::median;

/// A value stands out if it is beyond those of the nodes before and after it along the curve by this share of the
/// values' standard deviation, and by this many times the usual step.
const FAR: f64 = 0.8;
const UNUSUAL: f64 = 5.0;
/// The most that are looked into.
const MOST_SUSPECTS: usize = 2000;
/// Each comes with the nodes within this many times the distance to its nearest, and so on until there are enough.
const WIDER: f64 = 1.5;
const COMPANY: usize = 24;

impl Prospect<'_> {
    /// Rows that are spread as the nodes are.
    pub fn typical_rows(&self) -> Vec<u32> {
        self.layout.typical().map(|row| row as u32).collect()
    }

    /// The rows whose values stand out, with their neighbours. It is empty if none do.
    #[cold]
    pub fn suspect_rows(&self) -> Result<Vec<u32>> {
        let (mut rows, terms) = (Vec::new(), Terms::new(self.layout.charts[0].root.dimension, 0)?);
        for sample in (0..self.layout.charts.len()).map(|chart| self.layout.sample(chart)) {
            let pairs = sample.order.windows(2).step_by(1 + sample.order.len() / 4096);
            let step = median(&mut pairs.map(|pair| (sample.value(pair[0]) - sample.value(pair[1])).abs()));
            let (least, mut suspects) = ((FAR * self.layout.deviation()).max(UNUSUAL * step), Vec::new());
            let (mut before, mut own) = (f64::NAN, sample.value(sample.order[0]));
            in_runs(sample.order.len(), &mut |nodes| {
                for node in nodes {
                    let after = sample.order.get(node + 1).map_or(before, |&row| sample.value(row));
                    if (own - after).abs() > least && (own - before.max(after)).max(before.min(after) - own) > least {
                        suspects.push(((own - after).abs(), node));
                    }
                    (before, own) = (own, after);
                }
            });
            sort_by(&mut suspects, |a, b| b.0.total_cmp(&a.0))?;
            let mut survey = Survey::new(sample, &terms);
            for &(_, node) in suspects.iter().take(MOST_SUSPECTS) {
                let (at, start, mut reach) = (survey.place(node), rows.len(), 0.0);
                while rows.len() < start + COMPANY && f64::is_finite(reach) {
                    rows.truncate(start);
                    reach = WIDER * survey.nearest(at, reach)?.1;
                    survey.search(at, reach, &mut |node, _| {
                        rows.push(sample.order[node]);
                        if rows.len() < start + 4 * COMPANY { reach } else { -1.0 }
                    })?;
                }
            }
        }
        Ok(rows)
    }
}
