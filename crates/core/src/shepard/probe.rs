//! How each local function of a layer depends on the values at the nodes, found by building it from unit data.

use crate::base::{Tally, admit_entries};
use crate::blend::{Layer, Support};
use crate::geometry::squared_distance;
use crate::local::{Builder, Patch};
use crate::nodes::{Data, Nodes};
use crate::polynomial::{Jet, Scalar};
use crate::{MAX_DIMENSION, Result, memory};

/// Responses are forgotten between points once they take this many numbers (64 MB). Points come in spatial order, so
/// few are needed again.
const MAX_REMEMBERED: usize = 1 << 23;

/// Each source of a patch takes a solve that reads all of them. This many readings take about half a minute.
const MAX_READINGS: f64 = 1e9;

/// Where a patch's sources and their responses start, and how many sources it has.
#[derive(Clone, Copy)]
struct Entry {
    sources: u32,
    responses: u32,
    count: u32,
}

pub struct Probe<'a> {
    pub layer: &'a Layer,
    pub nodes: &'a Nodes,
    /// The weight of each node in the point at hand.
    pub tally: Tally,
    builder: Box<dyn Builder>,
    patch: Patch<'a>,
    /// Zeros between probes.
    unit: Data,
    /// The same two for the estimator, if the builder reads estimated derivatives.
    estimation: Option<Box<(Patch<'a>, Data)>>,
    entries: Vec<Option<Entry>>,
    sources: Vec<u32>,
    /// For each source, the coefficients and then the λ of the local function that is made from 1 at it.
    responses: Vec<f64>,
    /// What those multiply at the point at hand.
    features: Vec<f64>,
}

impl<'a> Probe<'a> {
    pub fn new(layer: &'a Layer, nodes: &'a Nodes, mut builder: Box<dyn Builder>) -> Result<Self> {
        let mut unit = Data::of_values(memory::filled(0.0, nodes.count())?);
        let mut estimation = None;
        if let Some(estimates) = builder.estimates().filter(|estimates| estimates.count() > 0) {
            estimates.clear(&mut unit)?;
            let values = Data::of_values(memory::filled(0.0, nodes.count())?);
            estimation = Some(Box::new((Patch::new(nodes, 0), values)));
        }
        let (patch, entries) =
            (Patch::new(nodes, builder.usual_neighbors()), memory::filled(None, layer.patches.count())?);
        let (sources, responses, features) = (Vec::new(), Vec::new(), Vec::new());
        Ok(Self {
            layer,
            nodes,
            tally: Tally::new(nodes.count())?,
            builder,
            patch,
            unit,
            estimation,
            entries,
            sources,
            responses,
            features,
        })
    }

    /// Whether every point needs every patch.
    fn is_global(&self) -> bool {
        self.layer.patches.weight.support == Support::Global
    }

    pub fn start_point(&mut self) {
        if self.responses.len() > MAX_REMEMBERED && !self.is_global() {
            self.entries.fill(None);
            self.sources.clear();
            self.responses.clear();
        }
    }

    /// Adds to the tally `share` times the weights of one local function at a point of the frame.
    pub fn add(&mut self, index: usize, point: &[f64], share: f64) -> Result<()> {
        let entry = match self.entries[index] {
            Some(entry) => entry,
            None => self.measure(index)?,
        };
        let (layer, patches) = (self.layer, &*self.layer.patches);
        let mut local = [0.0; MAX_DIMENSION];
        patches.space.chart(patches.centre(index), patches.radii[index]).locate(point, &mut local);
        self.features.resize(layer.basis.terms(), 0.0);
        layer.basis.monomials(&local, share, &mut self.features);
        if let Some((kernel, sites, _)) = layer.spline(index) {
            let squared = |&site: &u32| Jet::constant(squared_distance(point, patches.site(site)));
            self.features.extend(sites.iter().map(|site| share * kernel.jet(squared(site)).value));
        }
        let sources = &self.sources[entry.sources as usize..][..entry.count as usize];
        let responses = self.responses[entry.responses as usize..].chunks_exact(self.features.len());
        for (&source, response) in sources.iter().zip(responses) {
            self.tally.add(source, response.iter().zip(&self.features).map(|(a, b)| a * b).sum());
        }
        Ok(())
    }

    fn measure(&mut self, index: usize) -> Result<Entry> {
        let (sources, responses) = (self.sources.len(), self.responses.len());
        if !self.patch.revisit(&self.layer.patches, index) {
            self.builder.stencil(&mut self.patch, &self.unit)?;
        }
        self.builder.factor(&self.patch, &self.unit, &mut [])?;
        // Some builders list the nodes that they read only as they solve.
        self.respond()?;
        self.responses.truncate(responses);
        let Patch { stencil, members, node, .. } = &self.patch;
        let mut read = memory::with_capacity(stencil.len() + members.len() + 1)?;
        read.extend(stencil.iter().chain(*members).chain([&(*node as u32)]));
        read.sort_unstable();
        read.dedup();
        if self.is_global() && (read.len() as f64).powi(2) * self.entries.len() as f64 > MAX_READINGS {
            fail!(
                LimitExceeded,
                "Weights for {} polynomials under global weights, each fitted to {} points, are past the limit on work. \
                 Fit with support: 'local', or use withValues.",
                self.entries.len(),
                read.len()
            );
        }

        for source in read {
            self.unit.values[source as usize] = 1.0;
            self.respond_to(source)?;
            self.unit.values[source as usize] = 0.0;
            self.measure_estimates(source as usize)?;
        }
        let count = (self.sources.len() - sources) as u32;
        Ok(*self.entries[index].insert(Entry { sources: sources as u32, responses: responses as u32, count }))
    }

    /// Adds the responses to the values from which the derivatives at `node` are estimated.
    fn measure_estimates(&mut self, node: usize) -> Result<()> {
        let (Some(estimates), Some((patch, unit))) = (self.builder.estimates(), self.estimation.as_deref_mut()) else {
            return Ok(());
        };
        let count = estimates.count();
        patch.move_to(node);
        estimates.factor(patch, unit)?;
        let mut read = memory::copied(&patch.stencil)?;
        read.push(node as u32);
        // A last set of zeros leaves the data as it was.
        let mut derivatives = memory::filled(0.0, (read.len() + 1) * count)?;
        for (&source, derivatives) in read.iter().zip(derivatives.chunks_exact_mut(count)) {
            unit.values[source as usize] = 1.0;
            estimates.estimate(patch, unit, true, derivatives)?;
            unit.values[source as usize] = 0.0;
        }
        for (k, derivatives) in derivatives.chunks_exact(count).enumerate() {
            if let Some(estimates) = self.builder.estimates() {
                estimates.assign(&mut self.unit, node, derivatives);
            }
            if let Some(&source) = read.get(k) {
                self.respond_to(source)?;
            }
        }
        Ok(())
    }

    /// Solves the same patch again, and files the result as a response to `source`.
    fn respond_to(&mut self, source: u32) -> Result<()> {
        memory::reserve(&mut self.sources, 1)?;
        self.sources.push(source);
        self.respond()
    }

    fn respond(&mut self) -> Result<()> {
        let (start, terms) = (self.responses.len(), self.layer.basis.terms());
        admit_entries(start)?;
        memory::reserve(&mut self.responses, terms)?;
        self.responses.resize(start + terms, 0.0);
        self.builder.solve(&mut self.patch, &self.unit, &mut self.responses[start..])?;
        memory::reserve(&mut self.responses, self.patch.lambdas.len())?;
        self.responses.extend_from_slice(&self.patch.lambdas);
        Ok(())
    }
}
