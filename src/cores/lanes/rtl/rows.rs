//! The steps toward R and Q^H y that are the same whether or not the channel is stored.

use crate::analysis::pick::Pick;
use crate::cores::lanes::design::Design;
use crate::cores::lanes::formats::ANTENNA_GAIN;
use crate::fixedpoint::Carrier;
use crate::rtl::datapath::{dot, sum};
use crate::rtl::inverse_root::LENGTH_BITS;
use crate::rtl::prelude::*;
use crate::rtl::stages::Stages;

/// The inner rows of R, and what its outer rows are made from.
pub struct Triangle<'g> {
    pub gain: Value<'g>,
    pub coupling: Vec<Value<'g>>,
    pub fine_coupling: Vec<Value<'g>>,
    pub swapped: Value<'g>,
    pub silent: Value<'g>,
    pub outer_energy: Value<'g>,
}

impl<'g> Triangle<'g> {
    pub fn for_the_search(&self, design: &Design, stages: &mut Stages<'g>) -> Fields<'g> {
        let format = design.formats.triangle;
        let gain = stages.store(self.gain, format, "gain").wrap(format.magnitude());
        let coupling: Vec<_> = self.coupling.iter().map(|&entry| stages.store(entry, format, "coupling")).collect();
        fields! { gain, coupling, swapped: self.swapped }
    }
}

/// The integer bits of an entry of R or Q^H y. Inputs with a wider range, and a Y that was shifted up, are longer.
pub fn length_bits(Design { formats, .. }: &Design) -> u32 {
    LENGTH_BITS + formats.input.integer - 4 + (-formats.y_shift).max(0) as u32
}

/// H as the plain code has it. For that code itself, this is only wires.
pub fn plain_gains<'g>(design: &Design, stages: &mut Stages<'g>, channel: &[Value<'g>]) -> Vec<Value<'g>> {
    let Design { spelling, formats, .. } = design;
    let gain = |place: usize| {
        let antenna = place / 2 % 4;
        let gain = channel[place / 8 * 8 + 2 * spelling.antennas[antenna] + place % 2];
        let steps = formats.antenna_gains[antenna];
        if ANTENNA_GAIN.value(steps) == 1 {
            return gain;
        }
        let signed = if steps < 0 { (-gain).named("h_negated") } else { gain };
        stages.store(signed.times_steps(steps.abs(), ANTENNA_GAIN, "h_weighted"), formats.input, "h_plain")
    };
    (0..channel.len()).map(gain).collect()
}

pub fn plain_received<'g>(design: &Design, received: &[Value<'g>]) -> Vec<Value<'g>> {
    received.iter().map(|sample| sample.scaled(-design.formats.y_shift)).collect()
}

/// Each layer's gains: four for each receive antenna.
pub fn layers<'g>(channel: &[Value<'g>]) -> [Vec<Value<'g>>; 2] {
    [0, 1].map(|layer| channel.chunks(4).skip(layer).step_by(2).flatten().copied().collect())
}

/// The operands of four sums in a row with the same gains, which stay at the multipliers while the other factors take turns.
pub fn correlations<'g>(gains: &[Value<'g>], others: &[Value<'g>], table: &[[Pick; 4]; 4]) -> [Vec<Value<'g>>; 4] {
    let terms = |picks: [Pick; 4]| {
        gains.iter().enumerate().flat_map(move |(k, &gain)| [gain, picks[k % 4].of(&others[k / 4 * 4..])])
    };
    table.map(|picks| terms(picks).collect())
}

/// The operands of an energy.
pub fn squares<'g>(gains: &[Value<'g>]) -> Vec<Value<'g>> {
    gains.iter().flat_map(|&gain| [gain, gain]).collect()
}

/// R33^2, and whether the channel is singular.
pub fn outer_energy<'g>(design: &Design, stages: &mut Stages<'g>, rows: &Triangle<'g>) -> (Value<'g>, Value<'g>) {
    let (graph, formats) = (stages.graph, &design.formats);
    graph.step("R33 squared, and whether the channel is singular.");
    let tasks = rows.fine_coupling.iter().map(|&r| vec![r, r]);
    let squares = graph.fold_products("r13", tasks, |operands| vec![dot("square", operands)]).concat();
    let exact = (rows.outer_energy - sum("coupled_energy", &squares)).at_most_fraction(Carrier::FRAC_NBITS);
    let exact = exact.named("r33_squared_exact");
    let rounding_noise = (rows.outer_energy + graph.constant(1)).scaled(-(formats.singular_shift() as i32));
    let dependent = exact.at_most(rounding_noise.named("rounding_noise")).named("layers_dependent");
    let not_negative = exact.is_negative().select(graph.constant(0), exact).named("r33_squared_positive");
    let energy = stages.store(not_negative, formats.schur.magnitude(), "r33_squared");
    (energy, (dependent | rows.silent).named("singular"))
}

/// R33 v3 and R33 v4: the outer matched filters, less what the inner layer explains.
pub fn outer_centres<'g>(
    design: &Design,
    stages: &mut Stages<'g>,
    coupling: &[Value<'g>],
    [centres, outer_matched]: [&[Value<'g>]; 2],
) -> Vec<Value<'g>> {
    let Design { formats, structure, .. } = design;
    stages.graph.step("Take what the inner layer explains out of the outer matched filters.");
    // Saturating the negation keeps the multipliers' operands at the width of `factor`.
    let negated: Vec<_> = coupling.iter().map(|&r| (-r).quantise(formats.factor).0.named("minus_r13")).collect();
    let entry = |pick: Pick| if pick.negative { negated[pick.index] } else { coupling[pick.index] };
    let operands: Vec<_> =
        (0..16).flat_map(|term| [centres[term % 4], entry(structure.coupling[term % 4][term / 4])]).collect();
    // With turns to spare, each sum is formed in parts, on fewer multipliers.
    let parts = 1 << (design.interval / 4).max(1).ilog2().min(2);
    let tasks = operands.chunks(8 / parts).map(Vec::from);
    let shares = stages.graph.fold("explained", tasks, |operands| vec![dot("sum", operands)]).concat();
    let explained = shares.chunks(parts).map(|shares| sum("explained", shares));
    let tasks = outer_matched.iter().zip(explained).map(|(&matched, explained)| vec![matched, explained]);
    stages.fold("r33_v3", tasks, formats.schur, |task| {
        (task[0].called("matched") - task[1].called("explained")).named("exact")
    })
}
