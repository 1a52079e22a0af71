//! The crate as a Rust program sees it.

use scatterfit_core::{Code, Derivative, MaskOptions, Method, Options, Samples, Support, Surface};
use std::sync::Arc;

fn plane(points: &[f64]) -> Vec<f64> {
    points.chunks(2).map(|point| 1.0 + 2.0 * point[0] - 3.0 * point[1]).collect()
}

fn samples() -> Samples {
    let mut random = fastrand::Rng::with_seed(1);
    let points: Vec<f64> = (0..400).map(|_| random.f64()).collect();
    Samples::new(2, points.clone(), plane(&points))
}

fn qshep() -> Options {
    Options { method: Method::Qshep, ..Options::default() }
}

#[test]
fn threads_share_a_surface() {
    let surface = Surface::fit(samples(), qshep()).unwrap();
    let corners = [0.25, 0.5, 0.75, 0.5, 0.25, 0.75, 0.75, 0.75];
    let task = |factor: f64| {
        let scaled = surface.with_values(samples().data.values.iter().map(|value| factor * value).collect()).unwrap();
        let grid = scaled.values_on_grid(&[[0.25, 0.75], [0.5, 0.75]], &[2, 2]).unwrap();
        assert!(grid.iter().zip(plane(&corners)).all(|(found, exact)| (found - factor * exact).abs() < 1e-10));
        assert!((scaled.derivative(&corners, &[0, 1]).unwrap()[0] + 3.0 * factor).abs() < 1e-9);
        // The layers outside the data are built by whichever thread needs them first.
        surface.values(&[9.0, 9.0]).unwrap()[0]
    };
    let far =
        std::thread::scope(|scope| [1.0, 2.0, 3.0].map(|k| scope.spawn(move || task(k))).map(|t| t.join().unwrap()));
    assert!(far[0].is_finite() && far == [far[0]; 3]);
}

#[test]
fn bad_samples_are_errors() {
    let code = |change: &dyn Fn(&mut Samples)| {
        let mut samples = samples();
        change(&mut samples);
        Surface::fit(samples, qshep()).err().map(|error| error.code)
    };
    assert_eq!(code(&|samples| samples.dimension = 0), Some(Code::InvalidDimension));
    assert_eq!(code(&|samples| samples.dimension = 3), Some(Code::LengthMismatch));
    assert_eq!(code(&|samples| samples.data.values.truncate(5)), Some(Code::LengthMismatch));
    assert_eq!(code(&|samples| samples.data.values[3] = f64::INFINITY), Some(Code::InvalidData));
    assert_eq!(code(&|samples| Arc::make_mut(&mut samples.points)[3] = f64::NAN), Some(Code::InvalidData));
    assert_eq!(code(&|samples| *samples = Samples::new(2, Vec::new(), Vec::new())), Some(Code::NoData));
    assert_eq!(code(&|samples| samples.sigma = Some(Arc::new(vec![-1.0; 200]))), Some(Code::InvalidData));
    let derivative = Derivative { order: vec![1], values: vec![0.0; 200] };
    assert_eq!(code(&|samples| samples.data.derivatives.push(derivative.clone())), Some(Code::InvalidData));
}

#[test]
fn bad_options_are_errors_that_name_them() {
    let mask = |ring| Some(MaskOptions { polygon: Some(Arc::new(vec![vec![ring]])), ..MaskOptions::default() });
    for (option, options) in [
        ("power", Options { power: Some(f64::NAN), ..qshep() }),
        ("neighbors", Options { neighbors: Some(0), ..qshep() }),
        ("support", Options { support: Some(Support::Nearest), ..qshep() }),
        ("degree", Options { degree: Some(3), ..qshep() }),
        ("degree", Options { method: Method::Lidstone, degree: Some(2), ..qshep() }),
        ("scale", Options { scale: Some(vec![1.0]), ..qshep() }),
        ("bounds", Options { bounds: Some([Some(1.0), Some(0.0)]), ..qshep() }),
        ("mask.polygon", Options { mask: mask(vec![f64::NAN; 6]), ..qshep() }),
    ] {
        let error = Surface::fit(samples(), options).err().unwrap();
        assert_eq!((error.code, error.option), (Code::InvalidOption, Some(option)));
    }
}

#[test]
fn bad_queries_are_errors() {
    let surface = Surface::fit(samples(), qshep()).unwrap();
    assert_eq!(surface.values(&[0.5]).unwrap_err().code, Code::LengthMismatch);
    assert_eq!(surface.gradient(&[0.5, f64::NAN]).unwrap_err().code, Code::InvalidData);
    assert_eq!(surface.weights(&[0.5]).unwrap_err().code, Code::LengthMismatch);
    assert_eq!(surface.derivative(&[0.5, 0.5], &[0, 0, 1]).unwrap_err().code, Code::InvalidOption);
    assert_eq!(surface.values_on_grid(&[[0.0, 1.0]; 2], &[0, 2]).unwrap_err().code, Code::InvalidOption);
    assert_eq!(surface.values_on_grid(&[[0.0, 1.0]; 2], &[usize::MAX; 2]).unwrap_err().code, Code::OutOfMemory);
    assert!(surface.values(&[]).unwrap().is_empty());
}
