//! What every kind of fit gives: a function on the frame. The surface around it does the rest, from the caller's
//! units to bounds and masks.

use crate::Result;
use crate::base::Sparse;
use crate::geometry::Ticks;
use crate::nodes::{Domain, Nodes, Samples};
use crate::polynomial::Jet;
use std::any::Any;

/// What a method is to fit.
#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub samples: &'a Samples,
    pub domain: &'a Domain,
    /// Empty, or what an earlier fit by this method in this frame learned, to be used in place of learning again. It
    /// may come from a file: the numbers are finite, and the method must check the rest.
    pub learned: &'a [f64],
}

/// A function, and what the report says of it.
pub struct Fitted {
    pub function: Box<dyn Function>,
    /// The points that it was fitted to, after any merging, and their least and greatest value.
    pub count: usize,
    pub range: [f64; 2],
    pub interpolates: bool,
    /// The parameters that it took from the values. Given these, it is linear in the values.
    pub learned: Vec<f64>,
    pub warnings: Vec<String>,
}

/// A node to predict, with every node within a radius of it in the frame left out.
#[derive(Clone, Copy)]
pub struct Ball {
    pub node: usize,
    pub radius: f64,
}

/// How wrong a function may be.
pub trait Spread {
    /// The standard deviation of a new measurement at each point, less the function. Unless `with_noise`, it leaves out
    /// what is plainly an error of measurement. `covariates` may be empty, for those of a node nearby.
    fn deviations(&self, points: &[f64], covariates: &[f64], with_noise: bool, out: &mut [f64]) -> Result<()>;

    /// The interval with this probability, in deviations about the function.
    fn interval(&self, level: f64) -> Result<[f64; 2]>;
}

/// Points are in the frame, `Space::ambient` numbers each. A result depends only on its own point, so that work done
/// in parts is bit-identical to the whole. Where the function has no value it is NaN.
///
/// One that was read from a file is only asked to evaluate: the surface fits its rows again for the rest.
pub trait Function: Any + Send + Sync {
    fn values(&self, points: &[f64], out: &mut [f64]) -> Result<()>;

    /// For a fit to covariates, given those of each point in turn.
    fn values_given(&self, points: &[f64], _covariates: &[f64], out: &mut [f64]) -> Result<()> {
        self.values(points, out)
    }

    /// Values with their derivatives along two axes of the frame, as `geometry::moving_point` moves.
    fn jets(&self, points: &[f64], along: (usize, usize), out: &mut [Jet]) -> Result<()>;

    /// Values on a grid, first axis fastest.
    fn grid(&self, ticks: &Ticks, out: &mut [f64]) -> Result<()> {
        ticks.fill(out, &mut |points, out| self.values(points, out))
    }

    /// The derivative along one axis on a grid, if there is a faster way to it than by jets.
    fn slope_grid(&self, _ticks: &Ticks, _axis: usize, _out: &mut [f64]) -> Option<Result<()>> {
        None
    }

    /// Roughly the bytes that it holds.
    fn memory(&self) -> usize;

    /// Refuses to evaluate `count` points if that is past a limit on work.
    fn admit(&self, _count: usize) -> Result<()> {
        Ok(())
    }

    /// The matrix from the values of the problem's rows to those at `points`, with an empty row where it is NaN.
    fn weights(&self, _problem: Problem, _points: &[f64]) -> Result<Sparse> {
        fail!(Unsupported, "This surface is not linear in the values, so it has no weights. Use withValues.")
    }

    /// The row that a matrix names where the surface is NaN, if not the first that was kept.
    fn row_for_gaps(&self) -> Option<usize> {
        None
    }

    /// The fit to other values with the same gaps, if there is a faster way to it than the method's own.
    fn refit(&self, _problem: Problem) -> Result<Option<Fitted>> {
        Ok(None)
    }

    /// Its own variance, if it has one. Otherwise that comes from held-out errors.
    fn spread(&self) -> Option<&dyn Spread> {
        None
    }

    /// The prediction at the middle of each ball of these nodes, or NaN, if there is a faster way than to fit again.
    fn held_out(&self, _problem: Problem, _nodes: &Nodes, _balls: &[Ball]) -> Result<Option<Vec<f64>>> {
        Ok(None)
    }

    /// Predicts each row that it quickly can as a fit without that row would, and leaves the others NaN.
    fn leave_one_out(&self, _problem: Problem, _predictions: &mut [f64]) -> Result<()> {
        Ok(())
    }
}
