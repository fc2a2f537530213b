//! What needs Y: the zero-forcing estimate, the column switch, and R12 and z in the order that it chooses.

use super::channel::{Channel, Square, rotated};
use crate::analysis::pick::permuted_dot;
use crate::cores::common::model::steps::{levels_from, nearest_level};
use crate::cores::paradec::design::{Design, HALF};
use crate::cores::paradec::formats::CONSTANT;
use crate::cores::paradec::structure::{ColumnOrder, group_and_member};
use crate::fixedpoint::{Carrier, Quantiser, sum_of_products};
use crate::interface::ColumnSwitch;
use crate::link::level_as;
use std::array::from_fn;

/// `[half][layer][group]`.
type Sixteen = [[[Carrier; 4]; 2]; 2];

/// The triangular system, in the order that the column switch chose.
pub struct System {
    /// The 2 x 2 block that every inner group has, and that of every outer group.
    pub blocks: [Square; 2],
    pub coupling: [[Carrier; HALF]; HALF],
    pub z: [[Carrier; HALF]; 2],
    /// Each outer symbol's levels, by distance from its zero-forcing estimate.
    pub visiting_orders: [&'static [usize]; HALF],
    pub order: ColumnOrder,
    /// The sliced zero-forcing estimate, in the natural order.
    pub nearest: [usize; 2 * HALF],

    pub singular: bool,
}

pub fn of(design: &Design, channel: &Channel, received: &[Carrier], quantiser: &mut Quantiser) -> System {
    let formats = &design.formats;
    let matched = matched_filters(design, channel, received, quantiser);
    let complements = complements(design, channel, &matched, quantiser);
    let estimate = zero_forcing(design, channel, &complements, quantiser);
    let nearest = estimate.map(|value| nearest_level(design.side(), value, Carrier::ONE));
    let order = column_switch(design, &estimate, &nearest);

    let correlations = channel.correlations.map(|rho| formats.unit.rounding_down().round(rho));
    let mut coupling = [[Carrier::ZERO; HALF]; HALF];
    for (row, column) in (0..HALF).step_by(2).flat_map(|row| (0..HALF).map(move |column| (row, column))) {
        let ((group, i), (other, j)) = (group_and_member(row), group_and_member(column));
        let through = |layer: usize| {
            let pick = design.structure.correlation(order.source(0, group), layer, order.source(1, other).1);
            (pick.of(&correlations), channel.weights[layer][i][j])
        };
        let entry = quantiser.store(formats.triangle, sum_of_products(Carrier::ZERO, [0, 1].map(through)));
        // The matrix is complex, so the row of an imaginary part mirrors that of its real part.
        coupling[row][column] = entry;
        coupling[row + 1][column ^ 1] = if column % 2 == 1 { -entry } else { entry };
    }

    let z = from_fn(|place| {
        from_fn(|real| {
            let (group, member) = group_and_member(real);
            let (half, group) = order.source(place, group);
            let centres = [&matched, &complements][place][half];
            let layers = centres.map(|layer| formats.centre.rounding_down().round(layer[group]));
            quantiser.store(formats.z, rotated(&channel.rotation, member, layers))
        })
    });
    let outer_estimate = |real: usize| estimate[2 * order.symbol((HALF + real) / 2) + real % 2];
    System {
        blocks: channel.blocks,
        coupling,
        z,
        visiting_orders: from_fn(|real| levels_from(design.side(), outer_estimate(real), Carrier::ONE)),
        order,
        nearest,
        singular: channel.singular,
    }
}

/// The matched filters of the columns of length 1.
fn matched_filters(design: &Design, channel: &Channel, received: &[Carrier], quantiser: &mut Quantiser) -> Sixteen {
    let Design { formats, structure, .. } = design;
    let mut matched = Sixteen::default();
    for (layers, received) in channel.gains.iter().zip(received.chunks(8)) {
        let derotated: [[Carrier; 2]; 4] = from_fn(|slot| {
            let [cos, sin] = formats.derotation[slot].map(|steps| CONSTANT.value(steps));
            let (i, q) = (received[2 * slot], received[2 * slot + 1]);
            [i * cos - q * sin, i * sin + q * cos].map(|part| quantiser.store(formats.derotated, part))
        });
        let codewords = [0, 1].map(|first| [derotated[first], derotated[first + 2]]);
        for (half, layer, group) in (0..16).map(|index| (index / 8, index / 4 % 2, index % 4)) {
            let (picks, samples) = (&structure.matched[half][layer][group], codewords[half ^ layer].as_flattened());
            matched[half][layer][group] += permuted_dot(&layers[layer], picks, samples);
        }
    }
    matched.map(|half| {
        from_fn(|layer| half[layer].map(|value| quantiser.over_root(formats.matched, value, channel.roots[layer])))
    })
}

/// What is left of either half when the other is projected out.
fn complements(design: &Design, channel: &Channel, matched: &Sixteen, quantiser: &mut Quantiser) -> Sixteen {
    let Design { formats, structure, .. } = design;
    let mut centre = |half: usize, layer: usize, group: usize| {
        let others = matched[1 - half][1 - layer].iter().enumerate();
        let picks = |other| structure.correlation((half, group), layer, other).of(&channel.correlations);
        let explained = others.map(|(other, value)| (picks(other), -value));
        let rest = quantiser.store(formats.matched, sum_of_products(matched[half][layer][group], explained));
        quantiser.store(formats.centre, rest * channel.inverse_kappa)
    };
    from_fn(|half| from_fn(|layer| from_fn(|group| centre(half, layer, group))))
}

/// It only steers the search, so its saturation raises no flag.
fn zero_forcing(
    design: &Design,
    channel: &Channel,
    complements: &Sixteen,
    quantiser: &mut Quantiser,
) -> [Carrier; 2 * HALF] {
    let (formats, gains) = (&design.formats, channel.zero_forcing_gains);
    from_fn(|real| {
        let (group, member) = group_and_member(real % HALF);
        let rotated =
            [0, 1].map(|layer| quantiser.clip(formats.estimate, complements[real / HALF][layer][group] * gains[layer]));
        quantiser.clip(
            formats.estimate,
            (0..2).map(|layer| rotated[layer] * CONSTANT.value(formats.golden[layer][member])).sum(),
        )
    })
}

fn column_switch(design: &Design, estimate: &[Carrier], nearest: &[usize]) -> ColumnOrder {
    let error = |real: usize| estimate[real] - level_as::<Carrier>(design.side(), nearest[real]);
    let pair_errors: [Carrier; 4] =
        from_fn(|pair| (4 * pair..4 * pair + 4).map(|real| error(real) * error(real)).sum());
    let halves =
        design.switch != ColumnSwitch::None && pair_errors[0] + pair_errors[1] >= pair_errors[2] + pair_errors[3];
    let tree = &pair_errors[if halves { 0 } else { 2 }..];
    ColumnOrder { halves, pairs: design.switch == ColumnSwitch::TwoByTwo && tree[1] < tree[0] }
}
