//! Lays rings in longitude and latitude out on the map from −180° to 180°. Edges are straight on that map, as in
//! GeoJSON (RFC 7946), and a ring that crosses its seam appears at both sides.

use super::polygon::Outline;
use crate::geometry::{larger, smaller};
use crate::{Result, memory};

/// A ring round a pole is closed at this latitude, beyond the map, so that the pole itself is well inside.
const PAST_POLE: f64 = 91.0;

/// No way of writing longitudes goes further from 0 than two turns, and no real ring is wider than that.
const MAX_LONGITUDE: f64 = 720.0;

/// A longitude on the map. One that is there already keeps every bit.
pub fn wrapped(longitude: f64) -> f64 {
    longitude - 360.0 * (longitude / 360.0 + 0.5).floor()
}

pub fn add_ring(outline: &mut Outline, ring: &[[f64; 2]], is_hole: bool) -> Result<()> {
    let ring = if ring.len() > 1 && ring.first() == ring.last() { &ring[1..] } else { ring };
    let vertex = |k: usize| ring[k % ring.len()];
    let follows_meridian = |k: usize| vertex(k)[0] == vertex(k + 1)[0];

    // The whole turns to add to each vertex, and to the first on coming back to it, so that edges take the short way.
    let mut turns = memory::with_capacity(ring.len() + 1)?;
    let (mut turn, mut west, mut east, mut northing) = (0.0, f64::INFINITY, f64::NEG_INFINITY, 0.0);
    for k in 0..=ring.len() {
        let [longitude, latitude] = vertex(k);
        if k > 0 {
            let step = longitude - vertex(k - 1)[0];
            // A whole turn that starts or ends a stretch of the seam is the side of a box round the world.
            let is_side = step.abs() == 360.0 && (follows_meridian(k) || follows_meridian(k + ring.len() - 2));
            let jump = if step.abs() > 180.0 && !is_side { step - wrapped(step) } else { 0.0 };
            turn -= (jump / 360.0).round();
            northing += (step - jump).abs() * (latitude + vertex(k - 1)[1]);
        }
        turns.push(turn);
        (west, east) = (smaller(west, longitude + 360.0 * turn), larger(east, longitude + 360.0 * turn));
        if latitude.abs() >= PAST_POLE || longitude.abs() > MAX_LONGITUDE || east - west > MAX_LONGITUDE {
            fail!(
                InvalidOption("mask.polygon"),
                "mask.polygon goes past a pole, or more than twice round the Earth, at [{longitude}, {latitude}]. With \
                 coordinates: 'lonlat', give its vertices as [longitude, latitude] in degrees."
            );
        }
    }

    let mut laid = memory::with_capacity(ring.len() + 3)?;
    for shift in ((-180.0 - east) / 360.0).ceil() as i32..=((180.0 - west) / 360.0).floor() as i32 {
        laid.clear();
        laid.extend((0..=ring.len()).map(|k| [vertex(k)[0] + 360.0 * (turns[k] + f64::from(shift)), vertex(k)[1]]));
        if turn != 0.0 {
            // The ring goes round the Earth, and encloses the pole that it is nearer to.
            let pole = PAST_POLE.copysign(northing);
            laid.extend([[laid[ring.len()][0], pole], [laid[0][0], pole]]);
        }
        outline.add(&laid, is_hole, ring.len())?;
    }
    Ok(())
}
