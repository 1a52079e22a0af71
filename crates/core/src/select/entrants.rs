//! Fits kriging and the multilevel method for `'auto'`, and finds their errors.

use super::Selection;
use super::race::Entrant;
use crate::covariance::Observations;
use crate::function::Problem;
use crate::geometry::{Search, squared_distance};
use crate::mask::Mask;
use crate::methods::{Method, Options, kriging, multilevel};
use crate::multilevel::{Lookout, Prospect};
use crate::nodes::{Domain, Samples};
use crate::stages::find_outliers;
use crate::uncertainty::map_places;
use crate::{Result, memory};
use std::sync::Arc;

/// With fewer nodes, errors at held-out ones say nothing.
pub const LEAST_TO_VALIDATE: usize = 4;
/// Kriging leaves out each of up to this many nodes in turn. Of more it takes a sample, since each then costs a solve.
const ALL_SINGLES: usize = 1500;
const SINGLES: usize = 300;
/// The places of the map that are looked at: enough to find a small hole, but fewer among many nodes, where each costs more.
const PLACES: [usize; 2] = [256, 2048];
const PLACES_TIMES_NODES: usize = 30_000_000;

/// A node to leave out, in the frame, with the radius of its ball if it has one.
type Ball = (Vec<f64>, Option<f64>);

/// Given `balls`, it is tried on those.
#[cold]
pub fn krige(common: &Options, problem: Problem, balls: Option<&[Ball]>) -> Result<Entrant> {
    let requested = Options { method: Method::Kriging, tolerance: None, ..common.clone() };
    let mut resolved = requested.clone();
    let (kriging, learned) = kriging::krige(&mut resolved, Problem { learned: &[], ..problem })?;
    let (data, mut singles, mut errors) = (&kriging.data, Vec::new(), Vec::new());
    let [low, high] = data.range();
    if data.count() >= LEAST_TO_VALIDATE && low < high {
        let mut search = Search::default();
        for (middle, radius) in balls.unwrap_or_default() {
            let node = search.closest(&data.nodes.tree, middle, f64::INFINITY, None).map_or(0, |own| own.index);
            errors.push(kriging.held_out(node as usize, radius.unwrap_or(0.0))?[0]);
            singles.extend(errors.last().filter(|_| radius.is_none()));
        }
        if balls.is_none() || data.count() <= ALL_SINGLES {
            let sample = data.sample(if data.count() <= ALL_SINGLES { ALL_SINGLES } else { SINGLES });
            singles =
                kriging.left_out(&Vec::from_iter(sample.map(|node| node as u32)))?.iter().map(|own| own[0]).collect();
        }
    }
    Ok(Entrant {
        requested,
        resolved,
        fitted: kriging.fitted(learned),
        singles,
        errors,
        absences: Vec::new(),
        map_error: None,
    })
}

/// The nodes as the multilevel method sees them, with the places of the map.
pub struct Levels<'a> {
    prospect: &'a Prospect<'a>,
    problem: Problem<'a>,
    /// In the frame.
    places: Vec<f64>,
    lookout: Lookout,
}

impl<'a> Levels<'a> {
    #[cold]
    pub fn new(prospect: &'a Prospect<'a>, problem: Problem<'a>, mask: Option<&Mask>) -> Result<Self> {
        // The hull of some thousands of rows is nearly that of all.
        let (all, rows) = (problem.samples, prospect.typical_rows());
        let points = rows.iter().flat_map(|&row| all.point(row as usize)).copied().collect();
        let (samples, domain) = (
            Samples::new(all.dimension, points, vec![0.0; rows.len()]),
            Domain { dropped: 0, ..problem.domain.clone() },
        );
        let places = domain.frame.place(&map_places(
            Problem { samples: &samples, domain: &domain, learned: &[] },
            mask,
            (PLACES_TIMES_NODES / prospect.count()).clamp(PLACES[0], PLACES[1]),
        )?)?;
        Ok(Self { lookout: prospect.look_out(&places)?, prospect, problem, places })
    }

    pub fn has_gaps(&self) -> bool {
        self.lookout.has_gaps
    }

    #[cold]
    pub fn fit(&self, common: Options) -> Result<Entrant> {
        // On rough values a tolerance would have it refine down to the single nodes.
        let tolerance = common.tolerance.filter(|_| !self.prospect.texture.is_rough);
        let requested = Options { method: Method::Multilevel, tolerance, ..common };
        let mut resolved = requested.clone();
        let (fitted, settings) = multilevel::fit_from(self.prospect, &mut resolved)?;
        let (absences, map_error) = match fitted.range {
            [low, high] if low < high => self.prospect.assess(&self.lookout, &fitted, &settings)?,
            _ => (Vec::new(), 0.0),
        };
        let singles = absences.iter().filter(|absence| absence.place.is_none()).map(|absence| absence.error).collect();
        let errors = absences.iter().map(|absence| absence.error).collect();
        Ok(Entrant { requested, resolved, fitted, singles, errors, absences, map_error: Some(map_error) })
    }

    /// What its fit has left out, for another method to try.
    #[cold]
    pub fn balls(&self, entrant: &Entrant) -> Vec<Ball> {
        let ball = |row: u32, place: Option<usize>| {
            let middle = self.problem.domain.frame.place(self.problem.samples.point(row as usize)).unwrap_or_default();
            let radius =
                place.map(|at| squared_distance(&self.places[at * middle.len()..][..middle.len()], &middle).sqrt());
            (middle, radius)
        };
        entrant.absences.iter().map(|absence| ball(absence.row, absence.place)).collect()
    }

    /// Adds the gross errors. They are judged as for any method, but among the suspects' neighbours and a sample alone.
    #[cold]
    pub fn conclude(&self, selection: Selection) -> Result<Selection> {
        let (mut rows, mut outliers, all) = (self.prospect.suspect_rows()?, Vec::new(), self.problem.samples);
        if !rows.is_empty() {
            rows.extend(self.prospect.typical_rows());
            rows.sort_unstable();
            rows.dedup();
            let points = memory::collected(
                (0..rows.len() * all.dimension)
                    .map(|at| all.point(rows[at / all.dimension] as usize)[at % all.dimension]),
            )?;
            let of_rows = |column: &[f64]| memory::collected(rows.iter().map(|&row| column[row as usize]));
            let sigma = all.sigma.as_ref().map(|sigma| of_rows(sigma).map(Arc::new)).transpose()?;
            let samples = Samples { sigma, ..Samples::new(all.dimension, points, of_rows(&all.data.values)?) };
            let nodes = Options::default().nodes(&samples, &Domain { dropped: 0, ..self.problem.domain.clone() })?;
            outliers = find_outliers(&Observations::new(Arc::new(nodes), &samples)?, &samples)?;
            outliers.iter_mut().for_each(|row| *row = rows[*row as usize]);
        }
        Ok(Selection { outliers: Some(outliers), ..selection })
    }
}
