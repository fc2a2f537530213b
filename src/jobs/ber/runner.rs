//! Draws codewords and counts every curve's errors on them.

use super::SweepSettings;
use super::coded::{Coding, FRAME, snr_above_ebn0_db};
use super::counts::{Counts, Errors};
use super::report::Run;
use crate::detector::{Detector, Model};
use crate::error::{Result, refuse};
use crate::io::array::Scratch;
use crate::link::{Fading, Matrices, RandomChannel, Transmission};
use num_complex::Complex64;
use rayon::prelude::*;
use std::ops::Range;

/// A sweep can stop only at a multiple of this many codewords, or at its end.
const BLOCK: u64 = 1024;
/// What one thread takes at a time: little, since one slow detector's block can take minutes.
const PIECE: u64 = FRAME;
/// A block of packets has so many, and a piece one.
const PACKETS: u64 = 16;

pub struct Runner<'a> {
    curves: &'a [(&'a Detector, Model)],
    /// For each SNR and curve.
    channels: Vec<Vec<RandomChannel<'a>>>,
    /// For each curve, or none.
    codings: Vec<Coding<'a>>,
    seed: u64,
    measured: Option<Matrices>,
    /// In a sweep of packets: the count that one stands for, and what each path adds to each carrier.
    packets: Option<(u64, Vec<Vec<Complex64>>)>,
}

impl<'a> Runner<'a> {
    pub fn new(curves: &'a [(&'a Detector, Model)], settings: &SweepSettings, run: &Run) -> Result<Self> {
        let channel = |place_db, detector| {
            let (snr_db, _) = run.snr_and_ebn0_db(place_db, snr_above_ebn0_db(detector, run.code()));
            settings.draws.channel_of(Detector::sent_link(detector), snr_db)
        };
        let at = |&place_db| curves.iter().map(|&(detector, _)| channel(place_db, detector)).collect();
        let channels = run.axis_db().iter().map(at).collect::<Result<_>>()?;
        if settings.measured.is_some()
            && (Fading { estimation_error_db: None, level_db: 0.0, reuse: None, ..settings.draws.fading })
                != Fading::default()
        {
            refuse!("--channel replaces the fading: leave out --rician, --imbalance and the correlations");
        }
        let links: Vec<_> = curves.iter().map(|(detector, _)| detector.sent_link()).collect();
        let open = |path| Matrices::channels(path, settings.measured_axes.as_deref(), &links);
        let measured = settings.measured.as_deref().map(open).transpose()?;
        for &(detector, model) in curves {
            if model != Model::Float {
                detector.core()?;
            }
        }
        let codings = links.iter().filter_map(|link| Some(Coding::new(link, run.code()?))).collect();
        let packets = run.packets.map(|run| (run.codewords, run.packets.responses()));
        Ok(Self { curves, channels, codings, seed: settings.draws.seed, measured, packets })
    }

    /// Tells whether a stored sweep had the same measured channels, wherever their file was.
    pub fn checksum_of_channels(&self) -> Result<Option<String>> {
        let Some(measured) = &self.measured else { return Ok(None) };
        let count = measured.count();
        let (mut scratch, mut checksum) = (Scratch::default(), 0u64);
        for first in (0..count).step_by(BLOCK as usize) {
            for matrix in measured.read(first..count.min(first + BLOCK), &mut scratch)? {
                let words = matrix.iter().flat_map(|gain| [gain.re.to_bits(), gain.im.to_bits()]);
                checksum =
                    words.fold(checksum, |sum, word| (sum ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29));
            }
        }
        Ok(Some(format!("{count}:{checksum:016x}")))
    }

    /// For each of the first `blocks` of `codewords`, in order: every curve's counts.
    pub fn round(&self, snr: usize, codewords: Range<u64>, blocks: u64) -> Result<Vec<Vec<Counts>>> {
        // Building a core to simulate is dear, so then a thread takes a whole block.
        let simulates = self.curves.iter().any(|&(_, model)| model == Model::Rtl);
        let (piece, size) = self.packets.as_ref().map_or((PIECE, BLOCK), |&(each, _)| (each, PACKETS * each));
        let (piece, blocks) =
            if simulates { (size, blocks * rayon::current_num_threads() as u64) } else { (piece, blocks) };
        let nothing = || vec![Counts::default(); self.curves.len()];
        let block = |block: Range<u64>| {
            let pieces = parts(block, piece).collect::<Vec<_>>().into_par_iter().map(|piece| self.count(snr, piece));
            pieces.try_reduce(nothing, |a, b| Ok(a.into_iter().zip(b).map(|(a, b)| a.plus(b)).collect()))
        };
        parts(codewords, size).take(blocks as usize).collect::<Vec<_>>().into_par_iter().map(block).collect()
    }

    fn count(&self, snr: usize, codewords: Range<u64>) -> Result<Vec<Counts>> {
        let (mut labels, mut observations, mut counts) = (Vec::new(), Vec::new(), Vec::new());
        let mut frames: Vec<(Vec<u8>, Vec<u8>)> = Vec::new();
        for (index, (&(detector, model), channel)) in self.curves.iter().zip(&self.channels[snr]).enumerate() {
            let coding = self.codings.get(index);
            if index == 0 || !detector.has_link_of(self.curves[index - 1].0) {
                let each = self.packets.as_ref().map_or(FRAME, |&(each, _)| each);
                let numbers = codewords.start / each..codewords.end / each;
                frames = coding
                    .iter()
                    .flat_map(|coding| numbers.clone().map(|frame| coding.draw(self.seed, frame)))
                    .collect();
                let carried = frames.iter().flat_map(|(_, labels)| labels.chunks(detector.sent_link().code.symbols()));
                let sent = match coding.zip(self.packets.as_ref()) {
                    Some((coding, (_, responses))) => {
                        draw_packets(*channel, numbers, coding.codewords, responses, carried)
                    }
                    None => channel.transmit_each(codewords.clone(), self.measured.as_ref(), carried)?,
                };
                (labels, observations) = sent.into_iter().map(|sent| (sent.labels, sent.observation)).unzip();
            }
            let decisions = detector.decode(model, &observations)?;
            let each = labels.iter().zip(&decisions).map(|(sent, decision)| Counts::of(sent, decision));
            let mut total = each.fold(Counts::default(), Counts::plus);
            if let Some(coding) = coding {
                let decoded = frames.iter().zip(decisions.chunks(coding.codewords as usize));
                let errors: Vec<_> = decoded.map(|((data, _), decisions)| coding.errors(data, decisions)).collect();
                total.bits =
                    Errors { sum: errors.iter().sum(), squares: errors.iter().map(|count| count * count).sum() };
                if self.packets.is_some() {
                    let wrong = errors.iter().filter(|&&count| count > 0).count();
                    (total.packets, total.wrong_packets) = (Some(errors.len() as u64), Some(wrong as u64));
                }
            }
            counts.push(total);
        }
        Ok(counts)
    }
}

/// Each has `codewords`, which go through the carriers again and again.
fn draw_packets<'l>(
    channel: RandomChannel,
    packets: Range<u64>,
    codewords: u64,
    responses: &[Vec<Complex64>],
    mut carried: impl Iterator<Item = &'l [u8]>,
) -> Vec<Transmission> {
    let carriers = responses.len() as u64;
    let (channel, mut sent) = (channel.in_packets(carriers, (codewords / carriers) as u32), Vec::new());
    for packet in packets {
        let gains = channel.multipath(packet, responses);
        let indices = (packet * codewords..).take(codewords as usize).zip(gains.iter().cycle());
        sent.extend(indices.map(|(index, gains)| channel.transmit(index, Some(gains), carried.next())));
    }
    sent
}

/// A range, cut at the multiples of `size`.
fn parts(range: Range<u64>, size: u64) -> impl Iterator<Item = Range<u64>> {
    (range.start / size..range.end.div_ceil(size))
        .map(move |part| (part * size).max(range.start)..((part + 1) * size).min(range.end))
}
