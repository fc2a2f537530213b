//! Cycle-accurate simulation of a core against its model.

use super::Draws;
use super::bundle::stimulus::{Cases, Stimulus};
use crate::cores::common::top::{Compared, Manner, Script, Top, compare};
use crate::detector::Detector;
use crate::error::{Error, Result};
use crate::io::staged::{self, Staged};
use crate::link::{Matrices, Observation, Recording};
use crate::rtl::sim::driver::{Pace, Transfer};
use crate::rtl::sim::waveform::Waveform;
use serde::Serialize;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::path::Path;

/// By default an OFDM core gets the codewords of so many symbols, up to a limit.
const SYMBOLS: u64 = 20;
const MOST_FOR_SYMBOLS: u64 = 30_000;
/// With a waveform, the default count is divided by this, to keep the file near 10 MB.
const WAVEFORM_DIVISOR: u64 = 100;
/// Codewords drawn at a time.
const BATCH: usize = 1024;

/// What a simulation at full rate measured: the source never idles and the sink never stalls.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct SimReport {
    /// Codewords simulated.
    pub codewords: u64,
    /// The SNR per receive antenna of random codewords.
    pub snr_db: Option<f64>,
    /// Their channel, in words.
    pub fading: Option<String>,
    /// Results in which the hardware differs from the fixed-point model in any bit or flag.
    pub mismatches: u64,
    /// The sustained distance between results.
    pub cycles_per_codeword: f64,
    /// The sustained distance that no input can exceed: a bound, and no measurement.
    /// With stored channels it includes their loads, as often as they came in this simulation.
    pub cycles_per_codeword_worst: u64,
    /// Decided bits for each clock cycle. Times the clock in MHz, it is Mb/s.
    pub bits_per_cycle: f64,
    /// From the acceptance of a codeword to the offer of its result, queueing included.
    /// For an OFDM core it runs from a codeword's last input beat to its last result, in the densest bursts that the core promises to take.
    pub latency: Latency,
    /// For an OFDM core: whether it refused a beat of those bursts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overrun: Option<bool>,
    /// Mean search steps, as the detector's paper counts them.
    pub effort: f64,
    /// What `effort` counts.
    pub effort_unit: String,
    /// Where a codeword's cycles go on average, for a core that does one thing at a time.
    pub cycles: BTreeMap<String, f64>,
}

/// Latencies in clock cycles.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Latency {
    /// The shortest seen.
    pub min: u64,
    /// The mean.
    pub mean: f64,
    /// The least that 99% of the codewords stayed within.
    pub p99: u64,
    /// The longest seen.
    pub max: u64,
    /// What no input can exceed while the output is not stalled.
    pub bound: u64,
    /// Each latency seen, rising, with its number of codewords.
    pub histogram: Vec<(u64, u64)>,
}

/// Simulates a core in rust_hdl on random codewords, and compares it with its model.
///
/// With `vcd`, every signal is recorded to that file. The default count depends on the core, and
/// is a hundred times less with a waveform.
///
/// ```
/// use stbc_hdl::{Detector, Draws, Options};
///
/// let mut draws = Draws::default();
/// (draws.count, draws.snr_db) = (Some(100), Some(18.0));
/// let report = stbc_hdl::simulate(&Detector::new(&Options::default())?, &draws, None)?;
/// assert!(report.mismatches == 0 && report.latency.max <= report.latency.bound);
/// # Ok::<(), stbc_hdl::Error>(())
/// ```
pub fn simulate(detector: &Detector, draws: &Draws, vcd: Option<&Path>) -> Result<SimReport> {
    simulate_counting(detector, draws, None, vcd, |_| {})
}

/// The same, with `measured` channels in place of the fading. As each codeword begins, `count_one` gets the number of them all.
pub fn simulate_counting(
    detector: &Detector,
    draws: &Draws,
    measured: Option<&Matrices>,
    vcd: Option<&Path>,
    count_one: impl Fn(u64),
) -> Result<SimReport> {
    let (top, channel) = (detector.top_level()?, draws.channel(detector)?);
    let count = draws.count_or(usual_count(&top) / if vcd.is_some() { WAVEFORM_DIVISOR } else { 1 }, 1)?;
    let runs = 1 + u64::from(top.ports.ofdm.is_some());
    let failure = Cell::new(None);
    let batch = |first: u64| {
        let sent = channel.transmit_each(first..count.min(first + BATCH as u64), measured, std::iter::empty());
        sent.map_err(|error| failure.set(Some(error))).ok()
    };
    let sent = || (0..count).step_by(BATCH).map_while(batch).flatten();
    let observations = || sent().inspect(|_| count_one(runs * count)).map(|sent| sent.observation);
    let report = with_waveform(detector, vcd, |waveform| {
        let report = measure_each(detector, observations, draws.fading.reuse, waveform)?;
        failure.take().map_or(Ok(report), Err)
    })?;
    let fading = if measured.is_some() { "measured channels".into() } else { draws.fading.to_string() };
    Ok(SimReport { snr_db: Some(draws.snr_for(detector)), fading: Some(fading), ..report })
}

/// Simulates a core on a user's H and Y, which `gain` multiplies. Without it, H is brought to the nominal level.
pub fn simulate_recording(
    detector: &Detector,
    recording: &Recording,
    gain: Option<f64>,
    count: Option<u64>,
    vcd: Option<&Path>,
) -> Result<SimReport> {
    let stimulus = Stimulus {
        recording: Some(recording.clone()),
        gain,
        draws: Draws { count, ..Draws::default() },
        ..Stimulus::default()
    };
    let cases = Cases::new(detector, &stimulus)?;
    with_waveform(detector, vcd, |waveform| {
        let report = measure_each(detector, || cases.observations(), None, waveform)?;
        cases.check_reading().map(|()| report)
    })
}

/// An OFDM core's rate shows only over several symbols.
pub fn usual_count(top: &Top) -> u64 {
    let symbols = top.ports.ofdm.map_or(0, |ofdm| (SYMBOLS * ofdm.carriers as u64).min(MOST_FOR_SYMBOLS));
    top.core.sample_sizes().simulation.max(symbols)
}

fn with_waveform(
    detector: &Detector,
    vcd: Option<&Path>,
    run: impl FnOnce(Option<&mut Waveform>) -> Result<SimReport>,
) -> Result<SimReport> {
    let mut file = vcd.map(|path| Staged::replacing(path, "VCD", b"$")).transpose()?;
    let mut waveform = file.as_mut().map(|file| Waveform::new(file, detector.top()));
    let report = run(waveform.as_mut())?;
    if let Some((waveform, path)) = waveform.zip(vcd) {
        waveform.finish().map_err(Error::at(path))?;
    }
    staged::publish(file.into_iter().map(Staged::complete).collect::<Result<_>>()?)?;
    Ok(report)
}

/// Runs at least one codeword at full rate. An OFDM core runs them again in the bursts that it is built for, since at full
/// rate its latency would be that of a full queue. Each channel serves `reuse` codewords, if that is known.
pub fn measure_each<I: Iterator<Item = Observation>>(
    detector: &Detector,
    observations: impl Fn() -> I,
    reuse: Option<u32>,
    waveform: Option<&mut Waveform>,
) -> Result<SimReport> {
    let timing = detector.top_level()?.timing();
    let cycles_per_codeword_worst = timing.worst_with_loads(reuse.unwrap_or(1).into());
    let Some(bursts) = timing.bursts else {
        return Ok(SimReport { cycles_per_codeword_worst, ..measure(detector, observations(), waveform)? });
    };
    let full_rate = measure(detector, observations(), None)?;
    let paced = measure_in(Manner::InBursts(bursts), detector, observations(), waveform)?;
    let mismatches = full_rate.mismatches + paced.mismatches;
    Ok(SimReport { mismatches, cycles_per_codeword_worst, latency: paced.latency, overrun: paced.overrun, ..full_rate })
}

pub fn measure(
    detector: &Detector,
    observations: impl Iterator<Item = Observation>,
    waveform: Option<&mut Waveform>,
) -> Result<SimReport> {
    measure_in(Manner::Plain, detector, observations, waveform)
}

fn measure_in(
    manner: Manner,
    detector: &Detector,
    observations: impl Iterator<Item = Observation>,
    waveform: Option<&mut Waveform>,
) -> Result<SimReport> {
    let (top, link) = (detector.top_level()?, detector.link());
    let (stream, timing) = (top.core.stream(), top.timing());
    let mut histogram = BTreeMap::new();
    let (mut codewords, mut mismatches, mut effort, mut bits) = (0, 0, 0, 0);
    let (mut first, mut last_offered) = (None, 0);
    let script = Script::new(top.core, &top.ports, observations.map(|one| stream.words(&one)), manner);
    let count = |compared: Compared| {
        let Transfer { accepted, offered, .. } = compared.transfer;
        first.get_or_insert((accepted, offered));
        last_offered = offered;
        mismatches += u64::from(!compared.matches());
        if let Some(codeword) = compared.answer.codeword.filter(|_| compared.answer.closes) {
            let order = link.order_of(&stream.beat.observation(&codeword.words));
            bits += link.code_at(codeword.code).symbols() * link.constellation_at(order).bits();
            *histogram.entry(offered - accepted).or_insert(0) += 1;
            codewords += 1;
            effort += codeword.decision.effort;
        }
    };
    let run = compare(&top, script, |_| Pace::default(), waveform, count)?;
    let latency = Latency::of(histogram.into_iter().collect(), timing.latency_bound);
    let (first_accepted, first_offered) = first.unwrap_or_default();
    // Filling the pipeline is no part of a sustained rate, but one codeword has nothing else.
    let filled = if top.ports.is_plain() { first_accepted + latency.min } else { first_offered };
    let cycles_per_codeword = match codewords {
        1 => (last_offered - first_accepted) as f64,
        _ => (last_offered - filled) as f64 / (codewords - 1) as f64,
    };
    Ok(SimReport {
        codewords,
        snr_db: None,
        fading: None,
        mismatches,
        cycles_per_codeword,
        cycles_per_codeword_worst: timing.cycles_per_codeword_worst,
        bits_per_cycle: bits as f64 / codewords as f64 / cycles_per_codeword,
        latency,
        overrun: timing.bursts.map(|_| run.has_refused),
        effort: detector.mean_effort(effort, codewords),
        effort_unit: detector.family().effort_unit.name(),
        cycles: run
            .activities
            .into_iter()
            .map(|(name, cycles)| (name.into(), cycles as f64 / codewords as f64))
            .collect(),
    })
}

impl Latency {
    fn of(histogram: Vec<(u64, u64)>, bound: u64) -> Self {
        let total: u64 = histogram.iter().map(|(_, count)| count).sum();
        let reached_by = |codewords: u64| {
            let mut seen = 0;
            let bin = histogram.iter().find(|(_, count)| {
                seen += count;
                seen >= codewords
            });
            bin.map_or(0, |&(cycles, _)| cycles)
        };
        Self {
            min: reached_by(1),
            mean: histogram.iter().map(|(cycles, count)| cycles * count).sum::<u64>() as f64 / total as f64,
            p99: reached_by((total * 99).div_ceil(100)),
            max: reached_by(total),
            bound,
            histogram,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Latency;

    #[test]
    fn the_percentile_is_the_first_latency_that_covers_99_in_100() {
        let latency = Latency::of(vec![(10, 197), (20, 1), (30, 2)], 40);
        assert_eq!((latency.min, latency.p99, latency.max, latency.mean), (10, 20, 30, 10.25));
    }
}
