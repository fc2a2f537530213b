//! Where every field of a detector's beats is.

use super::beat::{InputBeat, NOISE, Part, WORD_BITS};
use super::{Decision, Equalised, Ofdm, Options, Revision, Slots, SoftFormat, Status};
use crate::link::{Link, Observation};
use crate::rtl::bus::BusValue;
use crate::rtl::prelude::*;
use crate::rtl::stream::axis::{AxisIn, AxisOut, Beat};
use num_complex::Complex64;

/// Bits of `m_axis_tuser` above the user's own. Those that no flag uses are zero.
pub const STATUS_BITS: u32 = 8;
/// Holds what brings Y of a smaller constellation to the levels of the largest.
pub const ORDER_SCALE: Format = Format::unsigned(1, 15);
/// Each I and Q of a symbol's estimate, and its SINR. On the port an SINR has 32 bits.
pub const ESTIMATE: Format = Format::signed(3, 13);
pub const SINR: Format = Format::unsigned(16, 8);
const SINR_FIELD: Format = Format::unsigned(24, 8);
/// Holds the amplitude of level 1.
pub const UNIT: Format = Format::unsigned(1, 16);
/// Holds what brings a guest's H to the scale of its host.
pub const GUEST_GAIN: Format = Format::unsigned(4, 12);
/// The most doublings of a codeword that is normalised.
pub const MOST_SHIFT: u32 = 7;
/// Normalising keeps each I and Q of H within this many integer bits, the sign included.
pub const NORMAL_BITS: u32 = 2;
/// An N0 of zero counts as this far above the working SNR, so that rounding errors do not pass for certainty.
const ZERO_NOISE_ABOVE_WORKING_DB: f64 = 15.0;

#[derive(Clone, Debug)]
pub struct StreamFormat {
    pub link: Link,
    /// All that makes a codeword. The [ports](super::ports::Ports) of a core with `slots` or `ofdm` have it in parts.
    pub beat: InputBeat,
    pub slots: Option<Slots>,
    /// What the detector stores of a channel.
    state: Layout,
    pub ofdm: Option<Ofdm>,
    /// Whether its results are those of one carrier each.
    pub(super) is_by_carrier: bool,
    /// Whether a sample at either end of its 16 bits counts as saturated. Where the core takes all 16, that is
    /// the only sign of a sample that was clipped on its way in.
    pub flags_rails: bool,
    pub symbols: usize,
    /// Of the largest constellation.
    pub symbol_bits: usize,
    /// In an OFDM core, the user's own go past the detector.
    pub user_bits: u32,
    pub normalises: bool,
    /// For a core that ends in the LLR scaler.
    pub soft: Option<SoftFormat>,
    /// For a core that regularises with N0: what stands in for an N0 of zero, in steps of [`NOISE`].
    pub noise_for_zero: Option<u32>,
    /// For a core whose pipelines place their own registers.
    pub target_mhz: Option<u32>,
}

impl StreamFormat {
    pub fn new(link: &Link, options: &mut Options, sample_format: Format, soft: Option<SoftFormat>) -> Self {
        let (symbols, symbol_bits) = (link.code.symbols(), link.constellation.bits());
        Self {
            link: link.clone(),
            beat: Self::beat(link, sample_format, soft.is_some() || link.equalises),
            slots: Slots::of(options),
            state: Layout::default(),
            ofdm: Ofdm::of(options),
            is_by_carrier: false,
            flags_rails: sample_format.width() == WORD_BITS && Revision::of(options) != Revision::First,
            symbols,
            symbol_bits,
            user_bits: options.user_bits.filter(|_| options.ofdm.is_none()).unwrap_or(1),
            normalises: options.normalise.is_some(),
            soft,
            noise_for_zero: None,
            target_mhz: options.target_mhz,
        }
    }

    /// For a core whose pipelines place their own registers.
    pub fn cut_for(self, mhz: u32) -> Self {
        Self { target_mhz: Some(mhz), ..self }
    }

    fn beat(link: &Link, sample_format: Format, has_noise: bool) -> InputBeat {
        InputBeat::new(link, sample_format, link.code.time, |part| match part {
            Part::Channel | Part::Received => true,
            Part::NoiseVariance => has_noise,
            Part::SymbolBits => !link.smaller.is_empty(),
            Part::Code => !link.guests.is_empty(),
            Part::Slot => false,
        })
    }

    /// With what the block `prepare` would store.
    pub fn storing(self, state: Layout) -> Self {
        Self { state, ..self }
    }

    /// What a slot holds. One that was never loaded is all zero.
    pub fn prepared(&self) -> Layout {
        let doublings = self.normalises.then(|| Format::index(MOST_SHIFT as usize + 1));
        let flags = self.state.clone().flag("saturated").flag("singular").flag("loaded");
        self.with_levels(flags).optional("code", self.code()).optional("doublings", doublings)
    }

    /// The detector's `s_axis_tdata`.
    pub fn detector_input(&self) -> Layout {
        match self.slots {
            None => self.beat.layout.clone(),
            Some(_) => self.prepared().then(&self.beat.layout, &[Part::Received.group()]),
        }
    }

    /// A codeword's place among the link's guests, if it has any.
    pub fn code(&self) -> Option<Format> {
        (!self.link.guests.is_empty()).then(|| Format::index(self.link.guests.len()))
    }

    /// For a core that takes N0 with hard decisions too.
    pub fn regularised(self) -> Self {
        let stand_in = self.link.noise_variance(self.link.working_snr_db() + ZERO_NOISE_ABOVE_WORKING_DB);
        Self {
            beat: Self::beat(&self.link, self.beat.sample_format, true),
            noise_for_zero: Some(NOISE.steps_near(stand_in).clamp(1, u32::MAX.into()) as u32),
            ..self
        }
    }

    pub fn has_noise(&self) -> bool {
        !self.beat.place(Part::NoiseVariance).is_empty()
    }

    pub fn user(&self) -> Format {
        Format::bits(self.user_bits)
    }

    /// A codeword's place among the link's constellations, if there are several.
    pub fn order(&self) -> Option<Format> {
        (!self.link.smaller.is_empty()).then(|| Format::index(self.link.smaller.len() + 1))
    }

    /// For each order, the factor of Y in steps of [`ORDER_SCALE`]. With it, a smaller constellation is
    /// the inner points of the largest.
    pub fn order_scales(&self) -> impl Iterator<Item = i64> {
        self.link.constellations().map(|own| ORDER_SCALE.steps_near(self.link.constellation.unit() / own.unit()))
    }

    /// `layout`, and what travels with a codeword in a core that has several orders or codes, soft output or slots.
    pub fn with_context(&self, layout: Layout) -> Layout {
        self.with_origin(self.with_levels(layout))
    }

    fn with_levels(&self, layout: Layout) -> Layout {
        layout.optional("order", self.order()).optional("margin", self.soft.as_ref().map(|soft| soft.margin))
    }

    /// These go all the way to the output.
    fn with_origin(&self, layout: Layout) -> Layout {
        layout.optional("code", self.code()).optional("no_channel", self.slots.map(|_| Format::bits(1)))
    }

    /// The names of the flags on the port.
    fn flags(&self) -> &'static [&'static str] {
        &Status::NAMES[..if self.is_by_carrier { 6 } else { 3 + usize::from(self.slots.is_some()) }]
    }

    pub fn labels(&self) -> Layout {
        Layout::default().array("symbol", self.symbols, Format::bits(self.symbol_bits as u32))
    }

    fn with_llrs(&self, layout: Layout, width: impl Fn(u32) -> u32) -> Layout {
        let bits = self.link.soft.map(|soft| width(soft.bits));
        layout.only_if(bits.is_some(), |layout| {
            layout.array("llr", self.symbols * self.symbol_bits, Format::signed(bits.unwrap_or(0), 0))
        })
    }

    fn with_equalised(&self, layout: Layout, sinr: Format) -> Layout {
        layout.only_if(self.link.equalises, |layout| {
            let axes = (0..self.symbols).flat_map(|symbol| ["i", "q"].map(|axis| format!("estimate_{symbol}_{axis}")));
            axes.fold(layout, |layout, name| layout.push("estimate", name, ESTIMATE)).array("sinr", self.symbols, sinr)
        })
    }

    /// `m_axis_tdata`: each symbol's bits, zeros up to a whole byte, each bit's LLR in whole bytes, the estimates and their SINRs.
    pub fn decisions(&self) -> Layout {
        let padding = (self.labels().width().next_multiple_of(8) - self.labels().width()) as u32;
        let hard = self.labels().optional("zero", (padding > 0).then_some(Format::bits(padding)));
        self.with_equalised(self.with_llrs(hard, |bits| bits.next_multiple_of(8)), SINR_FIELD)
    }

    /// `m_axis_tuser`.
    pub fn sideband(&self) -> Layout {
        let flags = self.flags().iter().copied().fold(Layout::default().field("user", self.user()), Layout::flag);
        flags.field("zero", Format::bits(STATUS_BITS - self.flags().len() as u32))
    }

    fn hard_result(&self) -> Layout {
        let tagged = self.labels().field("user", self.user());
        let flagged = match self.is_by_carrier {
            true => Status::NAMES.into_iter().fold(tagged, Layout::flag),
            false => self.with_origin(Status::NAMES[..3].iter().copied().fold(tagged, Layout::flag)),
        };
        self.with_equalised(flagged.flag("last"), SINR)
    }

    /// A result on its way to the output buffer.
    pub fn result(&self) -> Layout {
        self.with_llrs(self.hard_result(), |bits| bits)
    }

    /// What a detector finds. With no LLR scaler behind it, that is the result. Otherwise it has each slot's
    /// `lead` in place of the LLRs: how much further the nearest codeword with the other bit is.
    pub fn findings(&self) -> Layout {
        let Some(soft) = &self.soft else { return self.result().array("lead", 0, Format::bits(0)) };
        self.with_levels(self.hard_result()).array("lead", self.symbols * self.symbol_bits, soft.distance)
    }

    pub fn input_port(&self) -> AxisIn {
        AxisIn::new(&self.detector_input(), &Layout::number(self.user()))
    }

    pub fn output_port(&self) -> AxisOut {
        AxisOut::new(&self.decisions(), &self.sideband())
    }

    /// The words of an observation's beat.
    pub fn words(&self, observation: &Observation) -> Vec<i16> {
        self.beat.words(observation)
    }

    pub fn output_beat(&self, decided: &Decision, user: u64, last: bool) -> Beat {
        Beat { data: self.output_data(decided), user: user | decided.status.bits() << self.user_bits, last }
    }

    pub fn output_data(&self, decided: &Decision) -> BusValue {
        let (labels, width) = (self.llr_offset(), self.llr_width());
        let mut data = BusValue::zero(self.equalised_places(if self.link.equalises { self.symbols } else { 0 })[2]);
        for (symbol, &label) in decided.labels.iter().enumerate() {
            data.set(symbol * self.symbol_bits, self.symbol_bits, label.into());
        }
        let steps = self.llr_steps(&decided.llrs).into_iter().enumerate();
        steps.for_each(|(bit, steps)| data.set(labels + bit * width, width, steps as u64));
        for (symbol, Equalised { estimate, sinr }) in decided.equalised.iter().enumerate() {
            let places = self.symbol_places(symbol);
            for ((place, format), value) in places.into_iter().zip([estimate.re, estimate.im, *sinr]) {
                data.set(place, format.width() as usize, format.steps_near(value) as u64);
            }
        }
        data
    }

    pub fn read_equalised(&self, beat: &Beat) -> Vec<Equalised> {
        let of_symbol = |symbol: usize| {
            let [i, q, sinr] = self.symbol_places(symbol).map(|(place, format)| {
                let bits = beat.data.get(place, format.width() as usize) as i64;
                format.value(if format.signed { (bits as i16).into() } else { bits }).to_num()
            });
            Equalised { estimate: Complex64::new(i, q), sinr }
        };
        (0..self.symbols).filter(|_| self.link.equalises).map(of_symbol).collect()
    }

    /// Where the estimates of so many symbols begin, where their SINRs do, and where those end.
    fn equalised_places(&self, symbols: usize) -> [usize; 3] {
        let estimates = self.llr_offset() + self.symbols * self.symbol_bits * self.llr_width();
        let sinrs = estimates + 2 * symbols * ESTIMATE.width() as usize;
        [estimates, sinrs, sinrs + symbols * SINR_FIELD.width() as usize]
    }

    /// Of a symbol's I, Q and SINR.
    fn symbol_places(&self, symbol: usize) -> [(usize, Format); 3] {
        let [estimates, sinrs, _] = self.equalised_places(self.symbols);
        let axis = |axis: usize| (estimates + (2 * symbol + axis) * ESTIMATE.width() as usize, ESTIMATE);
        [axis(0), axis(1), (sinrs + symbol * SINR_FIELD.width() as usize, SINR_FIELD)]
    }

    /// Each symbol's LLRs as whole numbers, with zeros for the bits that a smaller constellation lacks.
    pub fn llr_steps(&self, llrs: &[f64]) -> Vec<i64> {
        let Some(soft) = self.link.soft else { return Vec::new() };
        if llrs.is_empty() {
            return vec![0; self.symbols * self.symbol_bits];
        }
        let padded = |own: &[f64], bit: usize| own.get(bit).map_or(0, |&llr| soft.steps(llr));
        let symbols = llrs.chunks(llrs.len() / self.symbols);
        symbols.flat_map(|own| (0..self.symbol_bits).map(move |bit| padded(own, bit))).collect()
    }

    /// The labels, the LLRs of symbols that have `bits` bits, and the flags.
    pub fn read_output(&self, beat: &Beat, bits: usize) -> (Vec<u8>, Vec<f64>, Status) {
        let label = |symbol| beat.data.get(symbol * self.symbol_bits, self.symbol_bits) as u8;
        let (labels, width) = (self.llr_offset(), self.llr_width());
        let llrs = self.link.soft.into_iter().flat_map(|soft| {
            let places = (0..self.symbols * self.symbol_bits).filter(|place| place % self.symbol_bits < bits);
            let signed = move |steps: u64| (steps as i64) << (64 - width) >> (64 - width);
            places.map(move |place| soft.value(signed(beat.data.get(labels + place * width, width))))
        });
        ((0..self.symbols).map(label).collect(), llrs.collect(), Status::from_bits(beat.user >> self.user_bits))
    }

    fn llr_offset(&self) -> usize {
        (self.symbols * self.symbol_bits).next_multiple_of(8)
    }

    fn llr_width(&self) -> usize {
        self.link.soft.map_or(0, |soft| soft.bits.next_multiple_of(8) as usize)
    }
}
