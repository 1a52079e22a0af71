//! How wrong a multilevel fit is where the map is drawn. Balls of nodes are left out, many at a time, and only the
//! patches over their middles are fitted again.

use super::Multilevel;
use super::aim::Aim;
use super::fit::{Learned, Prospect, Settings, descend};
use super::hierarchy::Hierarchy;
use super::learn::learn;
use super::points::Probe;
use super::survey::{Sample, Survey};
use super::terms::Terms;
use crate::base::sort_by;
use crate::function::Fitted;
use crate::polynomial::term_count;
use crate::statistics::root_mean_square;
use crate::{Result, memory};
use std::any::Any;

/// One fit leaves out at most this share of the nodes, unless it is for a single ball.
const LEFT_OUT: f64 = 0.05;
const MOST_FITS: usize = 3;
/// The balls of one fit are this many times their radii apart.
const APART: f64 = 1.5;
/// The nodes that are left out alone, and again the balls: as many as have this many terms in all, within limits.
const TERMS: usize = 4000;
const BALLS: [usize; 2] = [40, 256];
/// The map has gaps if its places are this many times as far from the nodes as those are from each other.
pub const GAPS: f64 = 2.2;
/// It has a hole if one place is this many times as far. Among random nodes none is.
const HOLE: f64 = 4.5;
/// The most places at which two fits are compared.
const COMPARED: usize = 256;
/// Fits that differ by less than this share of half the range converge fast, so the higher degree has the smaller error.
const CONVERGING: f64 = 1e-3;

/// A node that is left out with all others within a radius.
#[derive(Clone, Copy)]
pub struct Absence {
    pub row: u32,
    /// The place of the map whose distance from the node is the radius. Without one the node is alone.
    pub place: Option<usize>,
    /// The node's value less its prediction.
    pub error: f64,
    /// How far the surface moves at the node, scaled to the radius from the distance to the nodes that are left.
    shift: f64,
    node: usize,
    radius: f64,
    /// The place in the root cell.
    from: [f64; 3],
}

/// The places of a map, seen from the nodes.
pub struct Lookout {
    /// For each place, from the farthest.
    balls: Vec<Absence>,
    pub has_gaps: bool,
    has_hole: bool,
    /// How many of the places are in gaps.
    in_gaps: usize,
}

impl Absence {
    fn new(survey: &Survey, (node, radius): (usize, f64), place: Option<usize>) -> Self {
        Self { row: survey.sample.order[node], place, error: f64::NAN, shift: f64::NAN, node, radius, from: [0.0; 3] }
    }
}

/// This many numbers below `count`, spread evenly.
fn spread(count: usize, wanted: usize) -> impl Iterator<Item = usize> {
    let wanted = wanted.min(count) as u64;
    (0..wanted).map(move |turn| ((2 * turn + 1) * count as u64 / (2 * wanted)) as usize)
}

impl Prospect<'_> {
    /// `places` are in the frame.
    #[cold]
    pub fn look_out(&self, places: &[f64]) -> Result<Lookout> {
        let (chart, atlas) = (self.layout.main(), self.layout.atlas);
        let (sample, mut balls) = (self.layout.sample(chart), Vec::new());
        let (root, terms) = (sample.places.root, Terms::new(sample.places.root.dimension, 0)?);
        let mut survey = Survey::new(sample, &terms);
        for (index, place) in places.chunks_exact(if atlas.is_some() { 3 } else { root.dimension }).enumerate() {
            if atlas.is_none_or(|atlas| atlas.holds(chart, place, usize::MAX)) {
                let place = atlas.map_or(place.to_vec(), |atlas| atlas.place(chart, place).to_vec());
                let from = std::array::from_fn(|axis| place.get(axis).map_or(0.0, |&x| root.scale(axis, x)));
                let nearest = survey.nearest(from, -1.0)?;
                balls.push(Absence { from, ..Absence::new(&survey, nearest, Some(index)) });
            }
        }
        sort_by(&mut balls, |a, b| b.radius.total_cmp(&a.radius))?;
        let mut spacing = 0.0;
        for node in spread(sample.order.len(), BALLS[1]) {
            spacing += survey.nearest(survey.place(node), 0.0)?.1 / BALLS[1].min(sample.order.len()) as f64;
        }
        let has_gaps = root_mean_square(&mut balls.iter().map(|ball| ball.radius)) > GAPS * spacing;
        let wider = |times: f64| balls.iter().take_while(|ball| ball.radius > times * spacing).count();
        Ok(Lookout { has_gaps, has_hole: wider(HOLE) > 0, in_gaps: wider(GAPS), balls })
    }

    /// The absences that were tried on a fit with these settings, and the root mean square error to expect on its map.
    #[cold]
    pub fn assess(&self, lookout: &Lookout, fitted: &Fitted, settings: &Settings) -> Result<(Vec<Absence>, f64)> {
        let function = (&*fitted.function as &dyn Any).downcast_ref::<Multilevel>();
        let (Some(function), Some(learned)) = (function, Learned::read(&fitted.learned, &self.layout)) else {
            return Ok((Vec::new(), f64::NAN));
        };
        let (whole, (aim, _)) = (&function.charts[self.layout.main()], self.aim(settings, self.texture));
        let (absences, shift) = self.hold_out(lookout, whole, &aim)?;
        // A shift is what the surface loses with the nodes. At the nodes it is wrong by the noise that it took in.
        let taken_in = if aim.noise > 0.0 {
            (aim.noise * learned.freedom / self.count() as f64).sqrt()
        } else {
            // The misfit comes from sums, which cannot show the last digits.
            learned.misfit.min(root_mean_square(&mut absences.iter().map(|absence| absence.error)) / whole.spread)
        };
        // Among smooth values, one small hole can hold nearly all of the error.
        let is_across = lookout.has_gaps || lookout.has_hole && !self.texture.is_rough;
        let across = if is_across { self.disagreement(lookout, whole, &aim)? } else { 0.0 };
        Ok((absences, shift.hypot(whole.spread * taken_in).hypot(across)))
    }

    /// How far a fit of another degree is from this one in the gaps, as a mean over the whole map. Along a survey line even
    /// a wide ball is bridged with ease, so only this shows the error between lines.
    #[cold]
    fn disagreement(&self, lookout: &Lookout, whole: &Hierarchy, aim: &Aim) -> Result<f64> {
        let aim = Aim { degree: aim.degree.abs_diff(2), ..*aim };
        let places = Vec::from_iter(spread(lookout.in_gaps, COMPARED).map(|at| lookout.balls[at].from));
        let differences = self.refit_at(self.layout.sample(self.layout.main()), (whole, &aim), &places)?;
        let share = lookout.in_gaps as f64 / lookout.balls.len() as f64;
        let apart = root_mean_square(&mut differences.iter().map(|[own, other]| own - other)) * (0.5 * share).sqrt();
        Ok(apart * (apart / (CONVERGING * whole.spread)).min(1.0).powf(0.1))
    }

    /// At some places of the root cell, the values of the whole fit and of one to this sample.
    #[cold]
    fn refit_at(&self, sample: Sample, (whole, aim): (&Hierarchy, &Aim), places: &[[f64; 3]]) -> Result<Vec<[f64; 2]>> {
        let (other, _) =
            descend(sample, aim.degree, Some(places), |descent| learn(descent, &Aim { insists: false, ..*aim }))?;
        let (root, mut probes) = (&whole.root, [whole, &other].map(Probe::new));
        let both = |at: &[f64; 3]| {
            let (point, mut value) = ([0, 1, 2].map(|axis| root.origin[axis] + at[axis] / root.inverse[axis]), [0.0]);
            probes.each_mut().map(|probe| {
                probe.values(&point[..root.dimension], &mut value);
                value[0]
            })
        };
        Ok(places.iter().map(both).collect())
    }

    /// The absences that were tried, and the root mean square shift that they suggest over the map.
    #[cold]
    fn hold_out(&self, lookout: &Lookout, whole: &Hierarchy, aim: &Aim) -> Result<(Vec<Absence>, f64)> {
        let sample = self.layout.sample(self.layout.main());
        let (count, mut survey) = (sample.order.len(), Survey::new(sample, &whole.terms));
        let room = (LEFT_OUT * count as f64) as usize;
        let wanted = (TERMS / term_count(whole.root.dimension, aim.degree)).clamp(BALLS[0], BALLS[1]).min(room.max(8));
        // The widest ball is always tried, since the error is largest there.
        let balls =
            spread(lookout.balls.len(), wanted).chain(0..lookout.balls.len().min(1)).map(|at| lookout.balls[at]);
        let singles = spread(count, wanted).map(|node| Absence::new(&survey, (node, 0.0), None));
        let (mut waiting, mut tried) = (Vec::from_iter(balls.chain(singles)), Vec::new());
        sort_by(&mut waiting, |a, b| b.radius.total_cmp(&a.radius))?;
        for fits_left in (0..MOST_FITS).rev() {
            let (mut chosen, mut later, mut absent) = (Vec::<(Absence, f64)>::new(), Vec::new(), Vec::new());
            for (turn, ball) in waiting.into_iter().enumerate() {
                let at = survey.place(ball.node);
                let clearance = survey.nearest(at, ball.radius)?.1;
                let is_near = |(other, its): &(Absence, f64)| {
                    survey.distance(at, survey.place(other.node)) < APART * (clearance + its)
                };
                // Among few nodes, each fit takes its share of the wide balls and of the rest.
                let must_wait = 2 * wanted > room && turn % (fits_left + 1) != 0;
                if must_wait || ball.radius > 0.0 && absent.len() > 2 * room || chosen.iter().any(is_near) {
                    later.push(ball);
                } else if clearance.is_finite() {
                    chosen.push((ball, clearance));
                    survey.search(at, ball.radius, &mut |node, _| {
                        absent.push(node);
                        ball.radius
                    })?;
                }
            }
            if !chosen.is_empty() {
                self.predict(&survey, (whole, aim), absent, &mut chosen)?;
            }
            tried.extend(chosen.into_iter().map(|(ball, _)| ball));
            if 4 * later.len() < wanted {
                break;
            }
            waiting = later;
        }
        // Each place of the map is like the ball whose radius is nearest to its own.
        let mut balls = Vec::from_iter(tried.iter().filter(|ball| ball.place.is_some()));
        sort_by(&mut balls, |a, b| b.radius.total_cmp(&a.radius))?;
        let (mut squares, mut at) = (0.0, 0);
        for place in &lookout.balls {
            let is_nearer = |at: usize| {
                balls[at + 1].place == place.place || balls[at + 1].radius * balls[at].radius > place.radius.powi(2)
            };
            while at + 1 < balls.len() && is_nearer(at) {
                at += 1;
            }
            squares += balls.get(at).map_or(0.0, |ball| (ball.shift / whole.spread).powi(2));
        }
        Ok((tried, whole.spread * (squares / lookout.balls.len().max(1) as f64).sqrt()))
    }

    /// Fills in the errors of some balls, each with its clearance, whose nodes are `absent`.
    #[cold]
    fn predict(
        &self,
        survey: &Survey,
        (whole, aim): (&Hierarchy, &Aim),
        mut absent: Vec<usize>,
        balls: &mut [(Absence, f64)],
    ) -> Result<()> {
        let (sample, mut order) = (survey.sample, memory::with_capacity(survey.sample.order.len())?);
        absent.sort_unstable();
        let mut start = 0;
        for end in absent.into_iter().chain([sample.order.len()]) {
            order.extend_from_slice(&sample.order[start.min(end)..end]);
            start = end + 1;
        }
        let middles = Vec::from_iter(balls.iter().map(|(ball, _)| survey.place(ball.node)));
        let values = self.refit_at(Sample { order: &order, ..sample }, (whole, aim), &middles)?;
        for ((ball, clearance), [with, without]) in balls.iter_mut().zip(values) {
            ball.error = sample.values[ball.row as usize] - without;
            ball.shift = (with - without) * ball.radius / *clearance;
        }
        Ok(())
    }
}
