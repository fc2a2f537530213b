//! Shares a recording among the threads, in an order that lets one preparation of a channel serve many codewords.

use super::rows::Rows;
use crate::detector::{Detector, Model};
use crate::error::{Result, refuse};
use crate::interface::Decision;
use crate::jobs::levels::{LevelCheck, Levels};
use crate::link::{Batch, Fitted, Link, Recording};
use rayon::prelude::*;
use serde::Serialize;
use std::ops::Range;

/// The codewords that a thread decodes at a time. A short recording is cut finer, so that every thread gets some.
/// One of no more than the least is decoded on the caller's thread.
pub const LEAST_PIECE: u64 = 16;
const MOST_PIECE: u64 = 1024;
const PIECES: u64 = 128;
/// Each piece builds a core to simulate, which takes as long as some tens of codewords.
const LEAST_SIMULATED_PIECE: u64 = 128;
/// Where channels take turns, a window holds up to this many turns, and is decoded channel by channel.
const TURNS: u64 = 32;
const MOST_WINDOW: u64 = 1 << 15;
/// Windows for each thread whose totals wait to be joined.
const ROUND: usize = 256;

/// What [`detect`](crate::detect) did.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct DetectSummary {
    /// Codewords decoded.
    pub codewords: u64,
    /// The leading axes that they run through, the last one fastest. A lone codeword may have none.
    pub shape: Vec<usize>,
    /// The implementation that decoded.
    pub model: Model,
    /// What H and Y were multiplied by. It is NaN, and null in JSON, where each codeword had its own gain.
    pub gain: f64,
    /// Codewords with the flag [`saturated`](crate::Status::saturated).
    pub saturated: u64,
    /// Codewords with the flag [`budget_reached`](crate::Status::budget_reached).
    pub budget_reached: u64,
    /// Codewords with the flag [`singular`](crate::Status::singular).
    pub singular: u64,
    /// What in the data may have spoilt the decisions, each with its remedy.
    pub warnings: Vec<String>,
}

/// A recording that suits a detector and a model.
pub struct Decoding {
    fitted: Fitted,
    model: Model,
    check: LevelCheck,
    piece: u64,
    /// The codewords from one use of a channel to its next, where a window has room for two.
    period: Option<u64>,
}

/// Consecutive codewords, and their sums.
#[derive(Default)]
struct Decoded {
    decisions: Vec<Decision>,
    gains: Vec<f64>,
    levels: Levels,
}

/// Hears of each piece's codewords once they are done. An error ends the decoding.
pub type Watch<'a> = &'a (dyn Fn(u64) -> Result<()> + Sync);
/// Gets the decisions from some codeword on.
type Write<'a> = &'a (dyn Fn(u64, &[Decision]) -> Result<()> + Sync);

impl Decoding {
    /// Without a `gain`, one brings H to a mean power of 1.
    pub fn new(detector: &Detector, recording: &Recording, model: Model, gain: Option<f64>) -> Result<Self> {
        let fitted = recording.fit(detector.link(), gain)?;
        let fitted = match model {
            // A gain cannot improve its decisions, but an extreme one could overflow it.
            Model::Float => fitted.at_nominal_level(),
            _ => detector.core().map(|_| fitted)?,
        };
        if detector.family().needs_noise_variance && !fitted.knows_noise() {
            refuse!("--detector {} needs the noise level: add --noise-var N0", detector.family().name);
        }
        let least = if model == Model::Rtl { LEAST_SIMULATED_PIECE } else { LEAST_PIECE };
        let piece = (fitted.codewords / PIECES).next_power_of_two().clamp(least, MOST_PIECE);
        let period = fitted.channel_period().filter(|period| (2..=MOST_WINDOW / 2).contains(period));
        let period = period.filter(|_| fitted.codewords > piece);
        Ok(Self { check: LevelCheck::new(detector, model, &fitted)?, fitted, model, piece, period })
    }

    /// The leading axes of the results.
    pub fn shape(&self) -> &[usize] {
        &self.fitted.shape
    }

    /// All that there are along those.
    pub fn codewords(&self) -> u64 {
        self.fitted.codewords
    }

    /// The symbols and the bits of one codeword.
    pub fn row_lengths(&self) -> [usize; 2] {
        [self.link().code.symbols(), self.link().bits_per_codeword()]
    }

    /// With the constellation that was sent.
    pub(super) fn link(&self) -> &Link {
        &self.check.link
    }

    /// Decodes into `rows`, with the detector that it was made for.
    pub fn fill(&self, detector: &Detector, rows: Rows, watch: Watch) -> Result<DetectSummary> {
        self.run(detector, rows, watch, &|_, _| Ok(()))
    }

    pub(super) fn run(&self, detector: &Detector, mut rows: Rows, watch: Watch, write: Write) -> Result<DetectSummary> {
        let codewords = self.codewords();
        let size = self.period.map_or(self.piece, |period| (TURNS * period).clamp(self.piece, MOST_WINDOW));
        let mut windows = (0..codewords).step_by(size as usize).map(|first| {
            let taken = size.min(codewords - first);
            (first..first + taken, rows.split_off(taken as usize, (codewords - first) as usize))
        });
        let decode = |batch: &mut Batch, (window, rows): (Range<u64>, Rows)| {
            let Decoded { decisions, gains, levels } = match self.period {
                Some(period) => self.decode_by_channel(detector, window.clone(), period, watch)?,
                None => self.decode(detector, window.clone(), batch, watch)?,
            };
            write(window.start, &decisions)?;
            rows.fill(self.link(), &decisions, &gains);
            let mut flagged = [0u64; 3];
            for Decision { status, .. } in decisions {
                flagged[0] += u64::from(status.saturated);
                flagged[1] += u64::from(status.budget_reached);
                flagged[2] += u64::from(status.singular);
            }
            Ok((flagged, levels))
        };

        let (mut flagged, mut levels) = ([0; 3], Levels::default());
        loop {
            let round: Vec<_> = match codewords <= size {
                true => windows.by_ref().map(|window| decode(&mut Batch::default(), window)).collect::<Result<_>>()?,
                false => {
                    let round: Vec<_> = windows.by_ref().take(ROUND * rayon::current_num_threads()).collect();
                    round.into_par_iter().map_init(Batch::default, decode).collect::<Result<_>>()?
                }
            };
            if round.is_empty() {
                break;
            }
            // Sums of floats depend on their order, so the windows are joined one by one.
            for (more_flagged, more_levels) in round {
                flagged = std::array::from_fn(|flag| flagged[flag] + more_flagged[flag]);
                levels = levels.plus(more_levels);
            }
        }
        let [saturated, budget_reached, singular] = flagged;
        Ok(DetectSummary {
            codewords,
            shape: self.shape().into(),
            model: self.model,
            gain: self.fitted.gain.unwrap_or(f64::NAN),
            saturated,
            budget_reached,
            singular,
            warnings: [self.fitted.doubts.clone(), self.check.warnings(&levels)].concat(),
        })
    }

    fn decode(
        &self,
        detector: &Detector,
        codewords: impl Iterator<Item = u64> + Clone,
        batch: &mut Batch,
        watch: Watch,
    ) -> Result<Decoded> {
        self.fitted.read(codewords, batch)?;
        let decisions = detector.decode(self.model, &batch.observations)?;
        watch(decisions.len() as u64)?;
        let levels = self.check.measure(&batch.observations);
        Ok(Decoded { decisions, gains: batch.gains.clone(), levels })
    }

    fn decode_by_channel(&self, detector: &Detector, window: Range<u64>, period: u64, watch: Watch) -> Result<Decoded> {
        let uses = |first: u64| (first..window.end).step_by(period as usize);
        let order: Vec<_> = window.clone().take(period as usize).flat_map(uses).collect();
        let decode = |batch: &mut Batch, piece: &[u64]| self.decode(detector, piece.iter().copied(), batch, watch);
        let pieces: Vec<_> =
            order.par_chunks(self.piece as usize).map_init(Batch::default, decode).collect::<Result<_>>()?;

        let levels = pieces.iter().fold(Levels::default(), |sum, piece| sum.plus(piece.levels));
        let places = || order.iter().map(|codeword| (codeword - window.start) as usize);
        let gains = in_order(places(), pieces.iter().flat_map(|piece| piece.gains.iter().copied()));
        Ok(Decoded {
            decisions: in_order(places(), pieces.into_iter().flat_map(|piece| piece.decisions)),
            gains,
            levels,
        })
    }
}

/// Values that belong at `places`, in the order of those.
fn in_order<T: Clone>(places: impl ExactSizeIterator<Item = usize>, values: impl Iterator<Item = T>) -> Vec<T> {
    let mut placed = vec![None; places.len()];
    places.zip(values).for_each(|(place, value)| placed[place] = Some(value));
    placed.into_iter().flatten().collect()
}
