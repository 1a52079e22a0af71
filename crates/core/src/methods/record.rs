//! All that the rest of the crate knows of a method.

use super::{Method, Options};
use crate::Result;
use crate::function::{Fitted, Problem};
use crate::local::Builder;
use crate::nodes::{Data, Nodes, Samples};
use std::ops::RangeInclusive;

/// Each of these resolves the defaults of the method's own options as it goes.
#[derive(Clone, Copy)]
pub enum Fit {
    /// A weighted mean of local functions, which this builder makes.
    Blend(fn(&mut Options, &Nodes, &Data) -> Result<Box<dyn Builder>>),
    /// A function of another kind.
    Whole(fn(&mut Options, Problem) -> Result<Fitted>),
    /// One of the other methods, chosen from the data.
    Choice,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Derivatives {
    Ignored,
    Used,
    /// A row with a derivative and no value is a node too.
    Suffice,
}

pub struct Record {
    pub fit: Fit,
    /// Its options, beside those of every method and, for a blend, those of the weights.
    pub options: &'static [&'static str],
    /// The sphere counts as 2.
    pub dimensions: RangeInclusive<usize>,
    pub derivatives: Derivatives,
    pub takes_sigma: bool,
    pub takes_covariates: bool,
    /// The default of `mergeClose`.
    pub merges_close: bool,
    /// Whether every result is a mean of the values, which only rounding could take out of their range.
    pub is_mean: bool,
    /// Whether a blend's local functions see a node only as a neighbour, so that leaving it out changes few of them.
    pub is_direct: bool,
}

impl Record {
    /// A method for values alone, in any dimension.
    pub const fn new(fit: Fit, options: &'static [&'static str]) -> Self {
        Self {
            fit,
            options,
            dimensions: 1..=crate::MAX_DIMENSION,
            derivatives: Derivatives::Ignored,
            takes_sigma: false,
            takes_covariates: false,
            merges_close: false,
            is_mean: false,
            is_direct: false,
        }
    }
}

impl Method {
    /// The options that it takes beside those of every method, as the manual spells them.
    pub fn options(self) -> impl Iterator<Item = &'static str> {
        let weights: &[_] =
            if matches!(self.record().fit, Fit::Whole(_)) { &[] } else { &["power", "support", "neighbors"] };
        weights.iter().chain(self.record().options).copied()
    }

    /// Refuses samples that it cannot use.
    pub(crate) fn admit(self, samples: &Samples) -> Result<()> {
        let (taken, dimension) = (&self.record().dimensions, samples.dimension);
        if !taken.contains(&dimension) {
            let link = if taken.start() + 1 == *taken.end() { "or" } else { "to" };
            let lower =
                if taken.start() < taken.end() { format!("{}-D {link} ", taken.start()) } else { String::new() };
            fail!(
                InvalidDimension,
                "The method '{self}' takes points in {lower}{}-D, but these are in {dimension}-D. 'least-squares', 'taylor' \
                 and 'birkhoff' take any dimension.",
                taken.end()
            );
        }
        self.admit_field("sigma", samples.sigma.is_some(), |record| record.takes_sigma)?;
        self.admit_field("covariates", !samples.covariates.is_empty(), |record| record.takes_covariates)
    }

    fn admit_field(self, field: &str, is_given: bool, takes: fn(&Record) -> bool) -> Result<()> {
        if is_given && !takes(self.record()) {
            let mut remedy = String::new();
            for method in Self::ALL.iter().filter(|method| takes(method.record())) {
                remedy += &format!("{} '{method}'", if remedy.is_empty() { ", or choose" } else { " or" });
            }
            fail!(Unsupported, "The method '{self}' cannot use {field}. Remove that from the data{remedy}.");
        }
        Ok(())
    }
}
