//! Finds the nearest constellation point without dividing: by comparison with multiples of the gain.
//!
//! A value on a boundary goes to the level further out, and zero counts as positive.

use super::orders::{Orders, Sides};
use crate::link::{Link, level};
use crate::rtl::datapath::Carried;
use crate::rtl::prelude::*;

/// How many of the rising `factors`, times `gain`, are at most the magnitude of `value`.
pub fn thresholds_passed<'g>(value: Value<'g>, gain: Value<'g>, factors: impl Iterator<Item = i64>) -> Value<'g> {
    let graph = value.graph();
    let is_within = |factor: i64| {
        let limit = multiples(gain, [-factor].into_iter(), "gain")[0];
        Carried::size_of(value, gain.fraction()).plus(limit, &format!("past_x{factor}")).exact().is_negative()
    };
    factors.zip(1..).fold(graph.constant(0), |below, (factor, count)| {
        is_within(factor).named(&format!("within_x{factor}")).select(below, graph.constant(count))
    })
}

/// The size of `value`, less `gain` times the one of `factors` that `choice` picks.
pub fn size_beyond<'g>(
    value: Value<'g>,
    gain: Value<'g>,
    choice: Value<'g>,
    factors: impl Iterator<Item = i64>,
) -> Value<'g> {
    let nearest = choice.choose(&multiples(gain, factors.map(|factor| -factor), "gain")).named("minus_nearest");
    Carried::size_of(value, gain.fraction()).plus(nearest, "beyond").exact()
}

/// `factor * value` for each factor, registered. These take adders, not multipliers.
pub fn multiples<'g>(value: Value<'g>, factors: impl Iterator<Item = i64>, name: &str) -> Vec<Value<'g>> {
    let sign = |factor: i64| if factor < 0 { "minus" } else { "" };
    let multiple = |factor: i64| {
        // A power of two only moves the binary point, so the register is that of the odd part.
        let twos = if factor == 0 { 0 } else { factor.trailing_zeros() };
        if factor >> twos == 1 {
            return value.scaled(twos as i32);
        }
        value
            .times(factor >> twos)
            .reg(&format!("{name}_x{}{}", sign(factor), (factor >> twos).abs()))
            .scaled(twos as i32)
    };
    factors.map(multiple).collect()
}

/// `value` times the level at `index`, registered.
pub fn times_level<'g>(value: Value<'g>, index: Value<'g>, side: usize, name: &str) -> Value<'g> {
    index.choose(&multiples(value, (0..side).map(|index| level(side, index)), name)).reg(name)
}

/// The level at `index`, or minus that, as its ring above a bit that is set if it is positive.
pub fn ring_and_sign(index: Value, side: usize, is_negated: bool) -> Value {
    let (graph, bits) = (index.graph(), Format::index(side).width());
    let (ring, is_positive) = match side.is_power_of_two() {
        true => {
            let (is_positive, low) = (index.bit(bits - 1), index.field(0, Format::bits(bits - 1)));
            (is_positive.select(low, (graph.constant(-1) - low).field(0, Format::bits(bits - 1))), is_positive)
        }
        false => (
            index.lookup(|index| level(side, index.min(side - 1)).abs() / 2),
            index.lookup(|index| (index >= side / 2).into()),
        ),
    };
    ring.serving_as("ring").join(if is_negated { !is_positive } else { is_positive }, 1).serving_as("ring_and_sign")
}

/// Minus `value` times a level from [`ring_and_sign`], with one LUT for each bit.
pub fn minus_times_level<'g>(value: Value<'g>, level: Value<'g>, side: usize, name: &str) -> Carried<'g> {
    let sizes = multiples(value, (1..side as i64).step_by(2), name);
    let size = level.with_fraction(-1).raw().choose(&sizes).serving_as("size");
    Carried::negated_if(size, level.bit(0))
}

/// One axis of a sliced symbol.
#[derive(Clone, Copy)]
pub struct Sliced<'g> {
    /// The level's index, from the most negative.
    pub index: Value<'g>,
    /// What is left of the value, up to its sign.
    pub error: Value<'g>,
    /// The size of the value.
    pub magnitude: Value<'g>,
    /// The level, counted from the middle outward.
    pub ring: Value<'g>,
}

/// A value's sign and size, and which level from the middle outward is nearest to it.
#[derive(Clone, Copy)]
struct Polar<'g> {
    value: Value<'g>,
    negative: Value<'g>,
    magnitude: Value<'g>,
    ring: Value<'g>,
}

impl<'g> Polar<'g> {
    fn of(value: Value<'g>, gain: Value<'g>, orders: Orders<'g>) -> Self {
        let magnitude = value.abs().reg("magnitude");
        let ring = orders.each(|side| thresholds_passed(value, gain, (2..side as i64).step_by(2))).reg("ring");
        Self { value, negative: value.is_negative().reg("negative"), magnitude, ring }
    }

    fn sliced(self, gain: Value<'g>, rings: i64) -> Sliced<'g> {
        let index = self.ring.join(self.negative, 1).lookup(|cell| match cell as i64 {
            cell if cell % 2 == 1 => rings - 1 - cell / 2,
            cell => rings + cell / 2,
        });
        let levels = (0..rings).map(|ring| 2 * ring + 1);
        let error = size_beyond(self.value, gain, self.ring, levels);
        Sliced { index: index.reg("level"), error: error.reg("error"), magnitude: self.magnitude, ring: self.ring }
    }
}

/// The level that, times `gain`, is nearest to `value`.
pub fn slice_axis<'g>(value: Value<'g>, gain: Value<'g>, orders: Orders<'g>) -> Sliced<'g> {
    value.graph().unit(
        "slicer: The level that, times the gain, is nearest to the centre, and the error that it leaves.",
        || {
            let [value, gain, order] = called(&[value, gain, orders.chosen], ["centre", "gain", "order"]);
            Polar::of(value, gain, orders.with(order)).sliced(gain, orders.sides.largest() as i64 / 2)
        },
    )
}

/// The point that, times `gains`, is nearest to `parts`, the I and Q of a symbol. The cross needs equal gains.
pub fn slice<'g>(parts: [Value<'g>; 2], gains: [Value<'g>; 2], link: &Link, order: Value<'g>) -> [Sliced<'g>; 2] {
    const AXES: [&str; 2] = ["i", "q"];
    let (graph, rings) = (order.graph(), link.constellation.longest_side() as i64 / 2);
    if !link.constellation.is_cross() {
        return [0, 1]
            .map(|axis| graph.scope(AXES[axis], || slice_axis(parts[axis], gains[axis], Orders::new(link, order))));
    }
    let mut axes =
        [0, 1].map(|axis| graph.scope(AXES[axis], || Polar::of(parts[axis], gains[axis], Orders::new(link, order))));
    // In a missing corner, the axis that is less far out gives way; on a tie, Q does.
    let i_gives_way = axes[0].magnitude.less(axes[1].magnitude).reg("i_gives_way");
    let outermost = rings - 1;
    let corner = axes[0].ring.is(outermost) & axes[1].ring.is(outermost);
    for ((axis, gives_way), name) in axes.iter_mut().zip([i_gives_way, !i_gives_way]).zip(AXES) {
        axis.ring =
            (corner & gives_way).select(graph.constant(outermost - 1), axis.ring).reg(&format!("{name}_cross_ring"));
    }
    [0, 1].map(|axis| graph.scope(AXES[axis], || axes[axis].sliced(gains[axis], rings)))
}

/// The ROM that gives a point's bits from its I and Q level indices.
pub fn label<'g>([i, q]: [Value<'g>; 2], link: &Link, order: Value<'g>) -> Value<'g> {
    let bits = Format::index(link.constellation.longest_side()).width();
    let q = if link.constellation.is_real() { q.graph().constant(0) } else { q };
    let labels = link.constellations().map(|constellation| {
        let own = |axis: usize, index: usize| match constellation.axes[axis].side {
            1 => 0,
            side => index.wrapping_sub(Sides::from(link).lowest(side)),
        };
        let label = |point: usize| constellation.label_at(own(0, point >> bits), own(1, point % (1 << bits)));
        i.join(q, bits).lookup(|point| label(point).unwrap_or(0).into())
    });
    order.choose(&labels.collect::<Vec<_>>())
}
