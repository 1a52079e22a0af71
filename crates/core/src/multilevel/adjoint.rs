//! The weights of the nodes at a point. The value there is a linear form on some patches' coefficients. Each patch
//! gives part of its form to its nodes and passes the rest to its parents, from the finest level back to the trunk.

use super::descent::{Descent, batches};
use super::factors::cover;
use super::hierarchy::Hierarchy;
use super::lanes::{Lanes, each_lane};
use super::plan::{Plan, Priors, Verdict, ridges};
use super::points::{Probe, rising};
use super::prior::Prior;
use super::root::cells_across;
use super::survey::{Sample, Survey};
use super::system::System;
use super::terms::MAX_DEGREE;
use crate::Result;
use crate::base::{Tally, require};

/// A smaller form is dropped.
const NEGLIGIBLE: f64 = 1e-14;

/// A patch, by its place in its level, with the factor of each of its coefficients.
type Form = (usize, Vec<f64>);

pub struct Adjoint<'a> {
    hierarchy: &'a Hierarchy,
    plan: &'a Plan,
    descent: Descent<'a>,
    system: System,
    priors: Priors,
    stages: Vec<Prior>,
}

impl<'a> Adjoint<'a> {
    /// `hierarchy` is what the plan made of the sample.
    pub fn new(hierarchy: &'a Hierarchy, sample: Sample<'a>, plan: &'a Plan) -> Result<Self> {
        let terms = &hierarchy.terms;
        let mut descent = Descent::new(Survey::new(sample, terms), None)?;
        descent.keeps_levels = true;
        require(plan.replay(&mut descent)?.is_some(), "cells")?;
        let stages =
            (0..plan.trunk.len().min(terms.degree + 1)).map(|degree| Priors::of_trunk(terms, degree)).collect();
        Ok(Self { hierarchy, plan, descent, system: System::new(terms.count()), priors: Priors::default(), stages })
    }

    /// Adds `scale` times the weights at a point, by row.
    pub fn add(&mut self, point: &[f64], scale: f64, tally: &mut Tally) -> Result<()> {
        let (terms, mut forms) = (&self.hierarchy.terms, self.forms_at(point, scale));
        while let Some(mut own) = forms.pop() {
            let (depth, descent) = (forms.len() + 1, &mut self.descent);
            let (decay, verdicts) = &self.plan.levels[depth - 1];
            own.retain(|(_, form)| form.iter().map(|factor| factor.abs()).sum::<f64>() > NEGLIGIBLE);
            give(descent, &mut self.system, depth, self.priors.get(terms, *decay), verdicts, &mut own, tally)?;
            let Some(coarser) = forms.last_mut() else {
                for (prior, verdict) in self.stages.iter().zip(&self.plan.trunk).rev() {
                    give(descent, &mut self.system, 1, prior, &[*verdict], &mut own, tally)?;
                }
                break;
            };
            for (patch, form) in own {
                let parents = descent.parents(depth, patch);
                for side in
                    (0..terms.corners()).filter(|side| side & !parents.midway == 0 && parents.shares[*side] > 0.0)
                {
                    let mut passed = form.clone();
                    for axis in 0..terms.dimension {
                        let shift = (parents.midway >> axis & 1) as f64 * (0.5 - (side >> axis & 1) as f64);
                        descent.inheritance.pull_back(axis, shift, &mut passed);
                    }
                    let parent = parents.patches[side] as usize - descent.levels[depth - 2].first;
                    add_form(coarser, parent, passed.iter().map(|factor| factor * parents.shares[side]));
                }
            }
        }
        Ok(())
    }

    /// The forms of the patches that count at a point, for each level from the first.
    fn forms_at(&self, point: &[f64], mut open: f64) -> Vec<Vec<Form>> {
        let (terms, mut probe) = (&self.hierarchy.terms, Probe::new(self.hierarchy));
        let mut forms = vec![Vec::new(); self.plan.levels.len()];
        for depth in Vec::from_iter(rising(probe.levels(point))).into_iter().rev() {
            (0..terms.dimension).for_each(|axis| probe.prepare(depth, axis, 0));
            let (corners, factors) = (self.hierarchy.cells.corners(probe.path[depth]), &probe.factors);
            for (corner, &patch) in corners.iter().enumerate().filter(|(_, patch)| **patch != 0) {
                let part = |axis: usize, power: usize| factors[axis][0][power].as_array()[corner >> axis & 1];
                let term =
                    |powers: &[usize; 3]| (0..terms.dimension).fold(open, |all, axis| all * part(axis, powers[axis]));
                let patch = patch as usize - self.descent.levels[depth - 1].first;
                add_form(&mut forms[depth - 1], patch, terms.exponents.iter().map(term));
            }
            open *= 1.0 - (cover(corners, [&factors[1][0], &factors[2][0]]) * factors[0][0][0]).reduce_add();
        }
        forms
    }
}

fn add_form(forms: &mut Vec<Form>, patch: usize, factors: impl Iterator<Item = f64>) {
    match forms.iter_mut().find(|form| form.0 == patch) {
        Some((_, form)) => form.iter_mut().zip(factors).for_each(|(sum, factor)| *sum += factor),
        None => forms.push((patch, factors.collect())),
    }
}

/// Gives the nodes of some patches their weights, and takes from each form what those weights do to a polynomial. So the
/// rounding errors of a weight multiply only the node's residual, as they do in the fit.
fn give(
    descent: &mut Descent,
    system: &mut System,
    depth: usize,
    prior: &Prior,
    verdicts: &[Verdict],
    forms: &mut [Form],
    tally: &mut Tally,
) -> Result<()> {
    let (terms, sample, cells) = (descent.terms, descent.survey.sample, cells_across(depth));
    let (mut side, mut monomials) = (vec![Lanes::ZERO; terms.count()], vec![0.0; terms.count()]);
    for batch in batches(forms.len()) {
        let blocks = batch.map(|at| descent.block(depth, forms[at].0));
        descent.survey.gather(blocks.each_ref(), None, &mut descent.sums)?;
        system.load(&descent.survey.moments, &descent.sums, &side);
        side.iter_mut().enumerate().for_each(|(term, slot)| *slot = each_lane(|lane| forms[batch[lane]].1[term]));
        system.set_side(&side);
        system.solve(prior, ridges(batch.map(|at| verdicts[forms[at].0])));
        for (lane, ((_, form), block)) in forms[batch[0]..].iter_mut().zip(&blocks).enumerate() {
            for &row in block.bins.iter().flat_map(|&bin| descent.survey.rows(bin)) {
                let mut powers = [[1.0; MAX_DEGREE + 1]; 3];
                for (axis, powers) in powers.iter_mut().enumerate().take(terms.dimension) {
                    let at = sample.places.at(row, axis) * cells - block.corner[axis];
                    (0..terms.degree).for_each(|power| powers[power + 1] = powers[power] * at);
                }
                let mut weight = 0.0;
                for ((slot, &[x, y, z]), solved) in monomials.iter_mut().zip(&terms.exponents).zip(&system.correction) {
                    *slot = powers[0][x] * powers[1][y] * powers[2][z];
                    weight += *slot * solved.as_array()[lane];
                }
                weight *= sample.weight(row);
                form.iter_mut().zip(&monomials).for_each(|(factor, monomial)| *factor -= weight * monomial);
                tally.add(row, weight);
            }
        }
    }
    Ok(())
}
