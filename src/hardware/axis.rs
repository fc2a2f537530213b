//! The AXI4-Stream interface that every core has.

use super::bus::Word;
use super::prelude::*;
use crate::link::Link;

/// Bits of `s_axis_tdata` for each I and each Q.
pub const LANE_BITS: u32 = 16;
/// Bits of `m_axis_tuser` above the user's own. Those that no flag uses are zero.
pub const STATUS_BITS: u32 = 8;

#[derive(LogicInterface)]
pub struct AxisIn {
    pub tvalid: Signal<In, Bit>,
    pub tready: Signal<Out, Bit>,
    pub tdata: Bus<In>,
    pub tuser: Bus<In>,
    pub tlast: Signal<In, Bit>,
}

#[derive(LogicInterface)]
pub struct AxisOut {
    pub tvalid: Signal<Out, Bit>,
    pub tready: Signal<In, Bit>,
    pub tdata: Bus<Out>,
    pub tuser: Bus<Out>,
    pub tlast: Signal<Out, Bit>,
}

/// A core's pins, for the simulation driver.
pub struct Pins<'a> {
    pub aclk: &'a mut Signal<In, Clock>,
    pub aresetn: &'a mut Signal<In, Bit>,
    pub s_axis: &'a mut AxisIn,
    pub m_axis: &'a mut AxisOut,
}

/// The top module of a core.
pub trait StreamCore: Block {
    fn pins(&mut self) -> Pins<'_>;

    /// The things that its cycles go to, for a core that does one at a time.
    fn activities(&self) -> &'static [&'static str] {
        &[]
    }

    /// Which of them the present cycle of a simulation goes to.
    fn activity(&self) -> Option<usize> {
        None
    }
}

/// The flags that come with each decision.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// An input or an inner value did not fit its number format.
    pub saturated: bool,
    /// The budget ended the search while a better decision was still possible.
    pub budget_reached: bool,
    /// The channel cannot separate the symbols, so no search was made.
    pub singular: bool,
}

impl Status {
    /// The flags' names, lowest bit first.
    pub(crate) const NAMES: [&str; 3] = ["saturated", "budget_reached", "singular"];

    fn bits(self) -> u64 {
        u64::from(self.saturated) | u64::from(self.budget_reached) << 1 | u64::from(self.singular) << 2
    }

    fn from_bits(bits: u64) -> Self {
        Self { saturated: bits & 1 != 0, budget_reached: bits & 2 != 0, singular: bits & 4 != 0 }
    }
}

/// What crosses a stream in one transfer.
#[derive(Clone, Debug, PartialEq)]
pub struct Beat {
    pub data: Word,
    pub user: u64,
    pub last: bool,
}

/// Where every field of a core's beats is.
#[derive(Clone, Debug)]
pub struct StreamFormat {
    /// The lanes of `s_axis_tdata`, in the groups `h` and `y`.
    pub samples: Layout,
    /// The range that the core takes from a lane; it saturates the rest.
    pub sample_format: Format,
    pub symbols: usize,
    pub symbol_bits: usize,
    pub user_bits: u32,
}

impl StreamFormat {
    pub fn new(link: &Link, sample_format: Format, user_bits: u32) -> Self {
        let lane = Format::signed(LANE_BITS - sample_format.fraction, sample_format.fraction);
        let mut samples = Layout::default();
        for (matrix, columns) in [("h", link.code.tx), ("y", link.code.time)] {
            for entry in 0..link.rx * columns {
                for part in ["i", "q"] {
                    let name = format!("{matrix}_{}_{}_{part}", entry / columns, entry % columns);
                    samples = samples.push(matrix, name, lane);
                }
            }
        }
        let (symbols, symbol_bits) = (link.code.symbols(), link.constellation.bits());
        Self { samples, sample_format, symbols, symbol_bits, user_bits }
    }

    pub fn user(&self) -> Format {
        Format::bits(self.user_bits)
    }

    /// `m_axis_tdata`: each symbol's bits, then zeros up to a whole byte.
    pub fn decisions(&self) -> Layout {
        let layout = Layout::default().array("symbol", self.symbols, Format::bits(self.symbol_bits as u32));
        match layout.width().next_multiple_of(8) - layout.width() {
            0 => layout,
            padding => layout.field("zero", Format::bits(padding as u32)),
        }
    }

    /// `m_axis_tuser`.
    pub fn sideband(&self) -> Layout {
        let flags = Status::NAMES.into_iter().fold(Layout::default().field("user", self.user()), Layout::flag);
        flags.field("zero", Format::bits(STATUS_BITS - Status::NAMES.len() as u32))
    }

    /// A result on its way to the output buffer.
    pub fn result(&self) -> Layout {
        let symbols = Layout::default().array("symbol", self.symbols, Format::bits(self.symbol_bits as u32));
        Status::NAMES.into_iter().fold(symbols.field("user", self.user()), Layout::flag).flag("last")
    }

    pub fn input_port(&self) -> AxisIn {
        AxisIn {
            tvalid: Signal::default(),
            tready: Signal::default(),
            tdata: Bus::new(self.samples.width()),
            tuser: Bus::new(self.user_bits as usize),
            tlast: Signal::default(),
        }
    }

    pub fn output_port(&self) -> AxisOut {
        AxisOut {
            tvalid: Signal::default(),
            tready: Signal::default(),
            tdata: Bus::new(self.decisions().width()),
            tuser: Bus::new(self.sideband().width()),
            tlast: Signal::default(),
        }
    }

    /// The lane for a real sample at the core's scale: rounded, with a half going outward, and saturated.
    #[inline]
    pub fn lane(&self, sample: f64) -> i16 {
        (sample * f64::from(1u32 << self.sample_format.fraction) + 0.5f64.next_down().copysign(sample)) as i16
    }

    pub fn lanes(&self, samples: impl Iterator<Item = f64>) -> Vec<i16> {
        samples.map(|sample| self.lane(sample)).collect()
    }

    /// The beat of codeword `index`. Its `tuser` and `tlast` follow a pattern that moves every bit.
    pub fn input_beat(&self, index: u64, lanes: &[i16]) -> Beat {
        let mut data = Word::zero(self.samples.width());
        for (field, &lane) in self.samples.fields().iter().zip(lanes) {
            data.set(field.offset, LANE_BITS as usize, lane as u64);
        }
        let (user, last) = self.tags(index);
        Beat { data, user, last }
    }

    /// The beat that answers [`Self::input_beat`] with this decision.
    pub fn output_beat(&self, index: u64, labels: &[u8], status: Status) -> Beat {
        let (user, last) = self.tags(index);
        Beat { data: self.pack_labels(labels), user: user | status.bits() << self.user_bits, last }
    }

    pub fn pack_labels(&self, labels: &[u8]) -> Word {
        let mut data = Word::zero(self.symbols * self.symbol_bits);
        for (symbol, &label) in labels.iter().enumerate() {
            data.set(symbol * self.symbol_bits, self.symbol_bits, label.into());
        }
        data
    }

    pub fn read_output(&self, beat: &Beat) -> (Vec<u8>, Status) {
        let label = |symbol| beat.data.get(symbol * self.symbol_bits, self.symbol_bits) as u8;
        ((0..self.symbols).map(label).collect(), Status::from_bits(beat.user >> self.user_bits))
    }

    fn tags(&self, index: u64) -> (u64, bool) {
        // An odd factor keeps any 2^user_bits consecutive codewords distinct.
        (index.wrapping_mul(0x9e37_79b1) & ((1 << self.user_bits) - 1), index % 7 == 6)
    }
}
