//! Schnorr-Euchner order on one PAM axis: its levels by rising distance from a centre.
//!
//! The order changes only where the centre crosses a whole number. So it is a table, addressed by
//! a *cell*: the centre's whole part (its *zone*) above its sign bit. Where a core has several
//! constellations, the codeword's order stands above the zone, and a smaller one repeats its last level.

use super::orders::{Orders, Sides};
use super::slicer::{multiples, size_beyond, thresholds_passed};
use crate::link::level;
use crate::rtl::prelude::*;

fn zone_bits(sides: Sides) -> u32 {
    Format::index(sides.largest()).width()
}

fn zones(sides: Sides) -> std::ops::Range<usize> {
    0..((sides.count() - 1) << zone_bits(sides)) + sides.largest()
}

/// The levels by rising distance from a positive centre in `zone`.
fn order(sides: Sides, zone: usize) -> Vec<i64> {
    let (side, centre) = (sides.at(zone >> zone_bits(sides)), zone % (1 << zone_bits(sides)));
    let mut levels: Vec<_> = (0..side).map(|index| level(side, index)).collect();
    levels.sort_by_key(|level| (2 * centre as i64 + 1 - 2 * level).abs());
    levels.resize(sides.largest(), levels[side - 1]);
    levels
}

pub fn cell_format(sides: impl Into<Sides>) -> Format {
    Format::index(2 * zones(sides.into()).end)
}

/// The ROM: the index of the level that has `rank` in the order of `cell`.
pub fn level_index<'g>(sides: impl Into<Sides>, cell: Value<'g>, rank: Value<'g>) -> Value<'g> {
    let (sides, rank_bits) = (sides.into(), rank.width());
    cell.join(rank, rank_bits).lookup(|address| {
        let (cell, rank) = (address >> rank_bits, address % (1 << rank_bits));
        let level = order(sides, cell / 2)[rank.min(sides.largest() - 1)];
        (if cell % 2 == 1 { -level } else { level } + sides.largest() as i64 - 1) / 2
    })
}

/// Where the centre `value / gain` lies among the levels.
pub struct Located<'g> {
    pub cell: Value<'g>,
    zone: Value<'g>,
    /// How far `value` is outward of `gain` times the nearest level.
    pub offset: Value<'g>,
}

impl<'g> Located<'g> {
    pub fn of(side: usize, value: Value<'g>, gain: Value<'g>) -> Self {
        Self::among(Orders::only(side, value.graph()), value, gain)
    }

    fn among(orders: Orders<'g>, value: Value<'g>, gain: Value<'g>) -> Self {
        let sides = orders.sides;
        let own = orders.each(|side| thresholds_passed(value, gain, 1..side as i64));
        let zone = orders.chosen.join(own, zone_bits(sides)).reg("zone");
        let nearest = zones(sides).map(|zone| order(sides, zone)[0]);
        let cell = zone.join(value.is_negative().reg("negative"), 1).named("cell");
        let offset = size_beyond(value, gain, zone, nearest);
        Self { cell, zone, offset: offset.reg("offset") }
    }
}

/// An axis, ordered.
pub struct AxisOrder<'g> {
    pub cell: Value<'g>,
    /// For ranks from 1: how much further that level is than the nearest, or all that fits for a repeated one.
    pub excess: Vec<Value<'g>>,
}

/// Orders the levels `x` by `energy * x^2 - 2 * pull * x`, whose centre is `pull / energy`.
///
/// From the nearest level `n`, moving `m` levels outward adds
/// `4 (m^2 energy - m (|pull| - n energy))`, so no multiplier or divider is needed.
pub fn order_axis<'g>(orders: Orders<'g>, pull: Value<'g>, energy: Value<'g>, distance: Format) -> AxisOrder<'g> {
    let Located { cell, zone, offset } = Located::among(orders, pull, energy);
    let (sides, never) = (orders.sides, pull.graph().greatest(distance));
    let excess = (1..sides.largest()).map(|rank| {
        let moves = || zones(sides).map(|zone| order(sides, zone)).map(|order| (order[rank] - order[0]) / 2);
        let curve = zone.choose(&multiples(energy, moves().map(|m| m * m), "energy"));
        let slope = zone.choose(&multiples(offset, moves(), "offset"));
        let quarter = curve.reg(&format!("rank{rank}_curve")) - slope.reg(&format!("rank{rank}_slope"));
        let exact = quarter.reg(&format!("rank{rank}_exact")).scaled(2);
        orders
            .each(|side| if rank < side { exact.quantise(distance).0 } else { never })
            .reg(&format!("rank{rank}_excess"))
    });
    AxisOrder { excess: excess.collect(), cell }
}
