//! What an input beat carries, and where. The model, the hardware and the vectors all ask here.

use crate::fixedpoint::Format;
use crate::link::{Link, Observation, with_columns};
use crate::rtl::bus::BusValue;
use crate::rtl::layout::Layout;
use num_complex::Complex64;
use std::ops::Range;

/// A beat is a row of *words* of this many bits. Each sample has one of its own.
pub const WORD_BITS: u32 = 16;
/// N0, in two words.
pub const NOISE: Format = Format::unsigned(8, 24);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Channel,
    Received,
    NoiseVariance,
    /// The bits in a symbol of this codeword.
    SymbolBits,
    /// The place of its code in the core's list.
    Code,
    /// The number of a stored channel.
    Slot,
}

impl Part {
    const ALL: [Self; 6] =
        [Self::Channel, Self::Received, Self::NoiseVariance, Self::SymbolBits, Self::Code, Self::Slot];

    /// Its group of fields on the bus.
    pub fn group(self) -> &'static str {
        ["h", "y", "noise_variance", "symbol_bits", "code", "slot"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub struct InputBeat {
    /// `s_axis_tdata`.
    pub layout: Layout,
    /// The range that a core takes from a sample's word; it saturates the rest.
    pub sample_format: Format,
    /// For each kind of part, its words. One that the beat lacks has none.
    places: [Range<usize>; Part::ALL.len()],
    /// What `symbol_bits` is for each order.
    symbol_bits: Vec<i16>,
    rx: usize,
    /// The place of the code of an observation that names none.
    usual_code: usize,
}

impl InputBeat {
    /// With those parts for which `carries` holds, and so many `time` slots of Y.
    pub fn new(link: &Link, sample_format: Format, time: usize, carries: impl Fn(Part) -> bool) -> Self {
        let word = Format::signed(WORD_BITS - sample_format.fraction, sample_format.fraction);
        let matrix = |mut layout: Layout, group: &str, columns: usize| {
            for (row, column) in (0..link.rx).flat_map(|row| (0..columns).map(move |column| (row, column))) {
                for axis in ["i", "q"] {
                    layout = layout.push(group, format!("{group}_{row}_{column}_{axis}"), word);
                }
            }
            layout
        };
        let mut layout = Layout::default();
        let places = Part::ALL.map(|part| {
            let first = layout.width() / WORD_BITS as usize;
            layout = std::mem::take(&mut layout).only_if(carries(part), |layout| match part {
                Part::Channel => matrix(layout, part.group(), link.code.tx),
                Part::Received => matrix(layout, part.group(), time),
                Part::NoiseVariance => layout.field(part.group(), NOISE),
                Part::SymbolBits | Part::Code | Part::Slot => layout.field(part.group(), Format::bits(WORD_BITS)),
            });
            first..layout.width() / WORD_BITS as usize
        });
        let symbol_bits = link.constellations().map(|constellation| constellation.bits() as i16).collect();
        Self { layout, sample_format, places, symbol_bits, rx: link.rx, usual_code: link.guest_place(None) }
    }

    pub fn word_count(&self) -> usize {
        self.layout.width() / WORD_BITS as usize
    }

    #[inline]
    pub fn place(&self, part: Part) -> Range<usize> {
        self.places[part as usize].clone()
    }

    /// The words of H and Y.
    #[inline]
    pub fn samples(&self) -> Range<usize> {
        self.place(Part::Channel).start..self.place(Part::Received).end
    }

    #[inline]
    pub fn carries(&self, part: Part) -> bool {
        !self.place(part).is_empty()
    }

    /// Appends an observation at the core's scale: rounded, with a half going outward, and saturated.
    #[inline]
    pub fn append_words(&self, observation: &Observation, words: &mut Vec<i16>) {
        let one = f64::from(1u32 << self.sample_format.fraction);
        for part in Part::ALL.into_iter().filter(|&part| self.carries(part)) {
            let mut append_matrix = |matrix: &[Complex64]| match self.place(part).len() / 2 {
                entries if entries == matrix.len() => append_rounded(words, matrix, one),
                entries => append_rounded(words, &with_columns(matrix, self.rx, entries / self.rx), one),
            };
            match part {
                Part::Channel => append_matrix(&observation.channel),
                Part::Received => append_matrix(&observation.received),
                Part::Code => words.push(observation.code.unwrap_or(self.usual_code) as i16),
                Part::Slot => words.push(0),
                Part::NoiseVariance => {
                    let noise = NOISE.steps_near(observation.noise_variance).min(u32::MAX.into());
                    words.extend([noise as i16, (noise >> WORD_BITS) as i16]);
                }
                // An order past the list gives a value that the core does not know.
                Part::SymbolBits => {
                    let order = observation.order.unwrap_or(self.symbol_bits.len() - 1);
                    words.push(self.symbol_bits.get(order).copied().unwrap_or(0));
                }
            }
        }
    }

    pub fn words(&self, observation: &Observation) -> Vec<i16> {
        let mut words = Vec::with_capacity(self.word_count());
        self.append_words(observation, &mut words);
        words
    }

    /// Copies the parts that both have from the words of `source` to these.
    pub fn take_from(&self, words: &mut [i16], (source, given): (&Self, &[i16])) {
        for part in Part::ALL.into_iter().filter(|&part| self.place(part).len() == source.place(part).len()) {
            words[self.place(part)].copy_from_slice(&given[source.place(part)]);
        }
    }

    /// A part of one word, if the beat has it.
    #[inline]
    pub fn number(&self, words: &[i16], part: Part) -> Option<usize> {
        words[self.place(part)].first().map(|&word| usize::from(word as u16))
    }

    /// Sets it, if the beat has it.
    pub fn set_number(&self, words: &mut [i16], part: Part, number: usize) {
        words[self.place(part)].fill(number as i16);
    }

    /// All that these words say.
    pub fn observation(&self, words: &[i16]) -> Observation {
        let bits = words[self.place(Part::SymbolBits)].first();
        let rest = Observation {
            noise_variance: NOISE.value(self.noise_steps(words).into()).to_num(),
            order: self.symbol_bits.iter().position(|own| Some(own) == bits),
            code: self.number(words, Part::Code),
            ..Observation::default()
        };
        self.with_samples(&rest, words)
    }

    /// N0 in steps of [`NOISE`], or zero if the beat has none.
    #[inline]
    pub fn noise_steps(&self, words: &[i16]) -> u32 {
        words[self.place(Part::NoiseVariance)]
            .iter()
            .rev()
            .fold(0, |high, &low| high << WORD_BITS | u32::from(low as u16))
    }

    /// `observation` with the H and Y of these words.
    pub fn with_samples(&self, observation: &Observation, words: &[i16]) -> Observation {
        let sample = |word: i16| self.sample_format.value(word.into()).to_num();
        let matrix =
            |part| words[self.place(part)].chunks(2).map(|iq| Complex64::new(sample(iq[0]), sample(iq[1]))).collect();
        Observation { channel: matrix(Part::Channel), received: matrix(Part::Received), ..*observation }
    }

    /// An observation with H and Y as a core takes them: rounded to its steps, and saturated.
    pub fn quantised(&self, observation: &Observation) -> Observation {
        let ((least, greatest), mut words) = (self.sample_format.step_range(), self.words(observation));
        words[self.samples()].iter_mut().for_each(|word| *word = (*word).clamp(least as i16, greatest as i16));
        self.with_samples(observation, &words)
    }
}

/// Each I and Q times `one`. `as` would check the range of one number at a time, so this takes whole numbers from their bits.
#[inline]
fn append_rounded(words: &mut Vec<i16>, matrix: &[Complex64], one: f64) {
    const WHOLE: f64 = (1u64 << 52) as f64;
    let word = |&sample: &f64| {
        let size = (sample * one).abs();
        let size = if size < 32768.0 { size } else { 32768.0 };
        // The sum takes a half to the even number, which may be the lower.
        let even = size + WHOLE;
        let steps = even.to_bits() as i32 + i32::from(size - (even - WHOLE) == 0.5);
        if sample < 0.0 { -steps as i16 } else { steps.min(i16::MAX.into()) as i16 }
    };
    words.extend(bytemuck::cast_slice(matrix).iter().map(word));
}

/// Words as a bus has them, the first lowest.
pub fn packed(words: &[i16]) -> BusValue {
    let bits = WORD_BITS as usize;
    let mut data = BusValue::zero(words.len() * bits);
    words.iter().enumerate().for_each(|(place, &word)| data.set(place * bits, bits, word as u64));
    data
}
