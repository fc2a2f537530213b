//! The number formats of the equaliser.

use crate::analysis::elimination::Elimination;
use crate::analysis::program::{Kind, Work};
use crate::cores::common::model::steps::input_loss_db;
use crate::fixedpoint::{Format, NamedFormat};
use crate::link::{Link, Soft};
use crate::rtl::datapath::WIDEST_OPERAND;

/// What the input's rounding may cost at the SNR that a width is chosen for.
const INPUT_LOSS_DB: f64 = 0.06;
/// A column's energy seldom passes its mean by more than this, even where all its gains fade together.
const GRAM_HEADROOM: f64 = 10.0;
/// A matched filter also holds what the other symbols leak into it.
const MATCHED_HEADROOM: f64 = 16.0;

/// Clipping is noise that N0 does not tell of, and the filter magnifies it. So such a codeword's LLRs end here.
const SATURATED_LLR: f64 = 1.0;
/// With no decoder behind it, a core works at a far higher SNR. So its formats have this many more fraction bits.
const HARD_FINER: i32 = 3;
/// A soft core's formats give up this many fraction bits if a product then takes one multiplier.
const SOFT_SPARE: i32 = 2;

/// The least width that costs little this far above the working SNR.
pub fn default_width(link: &Link, above_working_db: f64) -> u32 {
    let noise_variance = link.noise_variance(link.working_snr_db() + above_working_db);
    (8..16).find(|&width| input_loss_db(link, width, noise_variance) <= INPUT_LOSS_DB).unwrap_or(16)
}

/// The most steps of an LLR whose codeword is `saturated`.
pub fn most_when_saturated(soft: Soft) -> i64 {
    ((SATURATED_LLR / soft.value(1)).ceil() as i64).min(soft.full_scale())
}

pub struct Formats {
    pub input: Format,
    correlation: Format,
    pub gram: Format,
    pub ratio: Format,
    pub matched: Format,
    /// Holds the constant factors.
    pub weight: Format,
    /// Those above first, and then the core's own.
    pub named: Vec<NamedFormat>,
}

impl Formats {
    /// The defaults, for a core to add its own to and a user to override.
    pub fn defaults(link: &Link, plan: &Elimination, input: Format) -> Vec<NamedFormat> {
        let mean_energy = link.rx as f64 * link.code.mean_energy() / link.code.symbols() as f64;
        let bits_for = |largest: f64| (largest.log2().ceil() as i32 + 1).clamp(2, 12) as u32;
        // The Gram matrix is in levels, so it shrinks as the constellation grows.
        let finer = (0.3 / plan.gram_scale).log2().round().max(0.0) as u32;
        let squared = 2 * input.fraction;
        let gram =
            Format::signed(bits_for(GRAM_HEADROOM * mean_energy * plan.gram_scale), (squared + finer - 1).min(22));
        let correlation =
            Format::signed(bits_for(GRAM_HEADROOM * mean_energy.max(link.rx as f64)), (squared - 3).min(20));
        let matched_bits = bits_for(MATCHED_HEADROOM * mean_energy * plan.gram_scale / link.constellation.unit());
        let matched = Format::signed(matched_bits, (squared - 3).min(20));
        let named = [
            ("correlation", "sums of products of the gains", correlation),
            ("gram", "the Gram matrix in levels, and what elimination leaves of it", gram),
            ("ratio", "an entry over its pivot", Format::signed(5, (squared - 2).min(20))),
            ("matched", "the matched filters, and what elimination leaves of them", matched),
        ];
        let limited = named.map(|(name, holds, format)| {
            let room = WIDEST_OPERAND as i32 - format.width() as i32;
            let more = match link.soft {
                Some(_) if (-SOFT_SPARE..0).contains(&room) => room,
                Some(_) => 0,
                None => room.clamp(0, HARD_FINER),
            };
            let format = Format { fraction: format.fraction.saturating_add_signed(more), ..format };
            NamedFormat::new(name, holds, format, 2..=12, 3..=22).at_most(27)
        });
        limited.into()
    }

    pub fn new(plan: &Elimination, input: Format, named: Vec<NamedFormat>) -> Self {
        let [correlation, gram, ratio, matched] = std::array::from_fn(|place| named[place].format);
        let weights = plan.program.nodes.iter().flat_map(|node| match &node.work {
            Work::Weighted(terms) => terms.as_slice(),
            _ => &[],
        });
        let largest = weights.map(|term| term.1.abs()).fold(1.0, f64::max);
        let weight = Format::signed((1.001 * largest).log2() as u32 + 2, ratio.fraction.max(16));
        Self { input, correlation, gram, ratio, matched, weight, named }
    }

    pub fn of(&self, kind: Kind) -> Format {
        match kind {
            Kind::Gain | Kind::Received => self.input,
            Kind::Ridge => self.gram.magnitude().rounding_down(),
            Kind::Correlation => self.correlation,
            Kind::Gram => self.gram,
            Kind::Pivot => self.gram.magnitude(),
            Kind::Ratio => self.ratio,
            Kind::Matched => self.matched,
        }
    }

    /// A column is lost in the rounding if less is left of it than this many steps of `gram` and its energy over two to this
    /// power. A weak pivot before it magnifies those steps, by the column's energy over that pivot.
    pub fn least_independent(&self) -> (i64, u32) {
        (4, self.ratio.fraction - 2)
    }
}
