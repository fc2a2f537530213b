//! Test vectors: hex files with a line for each beat.

use super::description::Description;
use super::destination::Destination;
use super::rhythm::Rhythm;
use super::stimulus::Cases;
use crate::cores::common::top::{Compared, Cue, Event, compare};
use crate::detector::Detector;
use crate::error::{Error, Result};
use crate::fixedpoint::Quantiser;
use crate::interface::beat::{WORD_BITS, packed};
use crate::interface::{Core, Options};
use crate::io::generated::{Generated, Trailer, is_untouched};
use crate::io::staged::Complete;
use crate::jobs::levels::Levels;
use crate::rtl::bus::BusValue;
use crate::rtl::layout::Layout;
use crate::rtl::sim::driver::{Pace, Transfer};
use crate::rtl::stream::axis::Beat;
use serde::Serialize;
use std::path::PathBuf;

pub const FORMAT_VERSION: u32 = 1;
const STAGES: &str = "stages.csv";
/// The golden decoder's least budget where long searches are left out. A core cuts short a channel that it takes for
/// singular, and distances that it rounds to ties, where a search in floating point may take minutes.
const GOLDEN_STEPS: u64 = 100_000;

/// What a set of test vectors holds.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct VectorReport {
    /// Where the files are.
    #[serde(serialize_with = "crate::io::lossy_path")]
    pub folder: PathBuf,
    /// All codewords.
    pub codewords: u64,
    /// Corner cases, which come first.
    pub corner_cases: u64,
    /// Directed codewords, which follow them.
    pub directed: u64,
    /// The SNR per receive antenna of the random codewords.
    pub snr_db: Option<f64>,
    /// What a recording was multiplied by.
    pub gain: Option<f64>,
    /// Codewords with more search steps than this were left out.
    pub longest_search: Option<u64>,
    /// Random or recorded codewords on which the model and the golden decoder agree.
    pub golden_agreements: u64,
    /// Their share. `None` if there are no such codewords. The others do not count, as many are ties.
    pub golden_agreement: Option<f64>,
    /// What in a recording may have spoilt the decisions, each with its remedy.
    pub warnings: Vec<String>,
}

pub fn mismatch(codewords: u64) -> Error {
    Error::Check(format!(
        "the simulated core differs from its model on {codewords} codewords, so nothing was written; this is a \
         fault in stbc, so please report it with the command"
    ))
}

pub fn write(
    detector: &Detector,
    description: &Description,
    cases: &Cases,
    destination: &Destination,
) -> Result<(VectorReport, Vec<Complete>)> {
    let top = detector.top_level()?;
    let (core, ports) = (top.core, &top.ports);
    let is_load = |cue: &Cue| matches!(cue.event, Event::Load(_));
    let counts = (!ports.is_plain()).then(|| {
        cases
            .script(&top)
            .fold([0u64; 2], |[beats, loads], cue| if is_load(&cue) { [beats, loads + 1] } else { [beats + 1, loads] })
    });
    let begin_with = |lines: Option<u64>, name: &str, content: &str, layout: &str| -> Result<Generated> {
        let mut file = destination.file(name)?;
        file.put(&format!(
            "// stbc test vectors, format-version: {FORMAT_VERSION}\n// core: {}, core-id: {}\n// options: {}\n\
             // codewords: {}{}\n// {content}\n// layout, highest bits first: {layout}\n",
            description.summary,
            description.core_id,
            description.flags,
            cases.total(),
            lines.map(|lines| format!(", lines: {lines}")).unwrap_or_default(),
        ));
        Ok(file)
    };
    let begin =
        |name: &str, content: &str, layout: &str| begin_with(counts.map(|[beats, _]| beats), name, content, layout);
    let input = BeatColumns { port: "s_axis", user_bits: ports.sideband().width(), data: ports.input.layout.clone() };
    let output =
        BeatColumns { port: "m_axis", user_bits: ports.output.sideband().width(), data: ports.output.decisions() };
    let timing_layout = "idle (4 digits) _ stall (4) _ accepted (10) _ offered (10), in cycles";
    let mut inputs = begin("input.hex", "The input beats.", &input.layout())?;
    let mut expected = begin("expected.hex", "The output beats of the bit-accurate model.", &output.layout())?;
    let budget = golden_budget(detector, cases)?;
    let bounded = budget.map(|steps| Detector::new(&Options { budget: Some(steps), ..detector.options().clone() }));
    let bounded = bounded.transpose()?;
    let within = budget.map(|steps| format!(" within {steps} steps")).unwrap_or_default();
    let mut golden = begin(
        "golden.hex",
        &format!("The floating-point decoder's decisions{within}, for reference."),
        &output.data_layout(),
    )?;
    let mut full_rate = begin("timing_full_rate.hex", "Cycles with no idles and no stalls.", timing_layout)?;
    let mut paced = begin("timing_paced.hex", "Cycles with random idles and stalls.", timing_layout)?;

    // One from an earlier run must not stay beside other vectors.
    let has_stages = cases.stages || is_untouched(&destination.folder.join(STAGES));
    let mut stages = has_stages.then(|| destination.file(STAGES)).transpose()?;
    if let Some(file) = &mut stages {
        file.put(&format!(
            "# stbc stages, format-version: 1, core-id: {}\ncodeword,stage,index,value\n",
            description.core_id
        ));
    }

    let mut load_files = Vec::new();
    if let Some([_, loads]) = counts.filter(|_| ports.slots.is_some()) {
        let columns = BeatColumns { port: "s_axis_channel", user_bits: 0, data: ports.channel.layout.clone() };
        let layout =
            format!("beats before it (10 digits) _ first beat that waits for it (10) _ {}", columns.data_layout());
        load_files.push(begin_with(Some(loads), "channels.hex", "The loads of the slots.", &layout)?);
        put_loads(cases.script(&top), &mut load_files[0]);
        for name in ["channels_full_rate.hex", "channels_paced.hex"] {
            load_files.push(begin_with(Some(loads), name, "The cycles of the loads.", "accepted (10 digits)")?);
        }
    }
    let mut put_load_cycles = |file: usize, transfer: &Transfer| {
        transfer.loads.iter().for_each(|cycle| load_files[file].put(&format!("{cycle:010x}\n")));
    };

    let chosen = cases.corners.len() as u64;
    let (mut mismatches, mut golden_agreements, mut previous_kind) = (0, 0, "");
    let mut rhythm = Rhythm::default();
    // Where beats are not codewords, the golden decoder gets the words that the model got.
    let mut unrounded = cases.observations().filter(|_| ports.is_plain());
    let write_beat = |compared: Compared| {
        mismatches += u64::from(!compared.matches());
        let Compared { index, sent, codeword: number, transfer, answer, expected: result } = compared;
        let kind = number.map_or("sent again, or meant to fail", |number| cases.kind(number));
        if std::mem::replace(&mut previous_kind, kind) != kind {
            inputs.put(&format!("// from {} {index}: {kind}\n", if ports.is_plain() { "codeword" } else { "line" }));
        }
        inputs.put(&input.line(&sent));
        expected.put(&output.line(&result));
        full_rate.put(&timing_line(Pace::default(), &transfer));
        put_load_cycles(1, &transfer);
        rhythm.note(&transfer);
        let Some(codeword) = answer.codeword else {
            return golden.put(&format!("{}\n", result.data.hex(output.data.width())));
        };
        let observation = unrounded.next().unwrap_or_else(|| core.stream().beat.observation(&codeword.words));
        let reference = bounded.as_ref().unwrap_or(detector).golden().decode(&observation);
        let shown = ports.share_of_beat(&reference, codeword.code, answer.phase);
        golden.put(&format!("{}\n", ports.output.output_data(&shown).hex(output.data.width())));
        if let Some(file) = stages.as_mut().filter(|_| answer.closes) {
            file.put(&stage_rows(core, index, &codeword.words));
        }
        let counts = answer.closes && number.is_some_and(|number| number >= chosen);
        golden_agreements += u64::from(counts && reference.labels == codeword.decision.labels);
    };
    compare(&top, cases.script(&top), |_| Pace::default(), None, write_beat)?;
    let pace = |index| match cases.given_paces() {
        Some(paces) => paces[index as usize % paces.len()],
        None => rhythm.random_pace(cases.seed, index),
    };
    compare(&top, cases.script(&top), pace, None, |compared| {
        paced.put(&timing_line(pace(compared.index), &compared.transfer));
        put_load_cycles(2, &compared.transfer);
        mismatches += u64::from(!compared.matches());
    })?;
    let measured = cases.level_check.iter().flat_map(|check| cases.observations().map(|one| check.measure(&[one])));
    let levels = measured.fold(Levels::default(), Levels::plus);
    cases.check_reading()?;
    if mismatches > 0 && cases.given_paces().is_none() {
        return Err(mismatch(mismatches));
    }

    let report = VectorReport {
        folder: destination.folder.clone(),
        codewords: cases.total(),
        corner_cases: chosen - cases.directed,
        directed: cases.directed,
        snr_db: cases.snr_db,
        gain: cases.gain,
        longest_search: cases.longest_search,
        golden_agreements,
        golden_agreement: (cases.count > 0).then(|| golden_agreements as f64 / cases.count as f64),
        warnings: cases.warnings(&levels),
    };
    let files = [inputs, expected, golden, full_rate, paced]
        .into_iter()
        .chain(load_files)
        .map(|file| file.seal(Trailer::VERILOG));
    Ok((report, files.chain(stages.map(|file| file.seal(Trailer::MAKE))).collect::<Result<_>>()?))
}

fn put_loads(script: impl Iterator<Item = Cue>, file: &mut Generated) {
    let mut beats = 0;
    for Cue { event, beside_next, .. } in script {
        let Event::Load(words) = event else {
            beats += 1;
            continue;
        };
        let data = packed(&words).hex(words.len() * WORD_BITS as usize);
        file.put(&format!("{beats:010x}_{:010x}_{data}\n", beats + u64::from(beside_next)));
    }
}

/// `None` if its searches are short enough as they are, or are the user's to bound.
fn golden_budget(detector: &Detector, cases: &Cases) -> Result<Option<u64>> {
    let can_be_huge = detector.core()?.sample_sizes().longest_search.is_some();
    let steps = cases.longest_search.filter(|_| can_be_huge).map(|steps| steps.max(GOLDEN_STEPS));
    let is_a_budget = |&steps: &u64| Options { budget: Some(steps), ..Options::default() }.budget().check().is_ok();
    Ok(steps.filter(is_a_budget).filter(|&steps| steps < detector.options().budget.unwrap_or(u64::MAX)))
}

fn stage_rows(core: &dyn Core, codeword: u64, words: &[i16]) -> String {
    let mut quantiser = Quantiser { stages: Some(Vec::new()), ..Quantiser::default() };
    core.model_with(words, &mut quantiser);
    let rows = quantiser.stages.iter().flatten().flat_map(|(stage, values)| {
        values
            .iter()
            .enumerate()
            .map(move |(index, value)| format!("{codeword},{stage},{index},{}\n", value.to_num::<f64>()))
    });
    rows.collect()
}

fn timing_line(pace: Pace, transfer: &Transfer) -> String {
    format!("{:04x}_{:04x}_{:010x}_{:010x}\n", pace.idle, pace.stall, transfer.accepted, transfer.offered)
}

/// How one stream's beats are written.
struct BeatColumns {
    port: &'static str,
    user_bits: usize,
    data: Layout,
}

impl BeatColumns {
    fn data_layout(&self) -> String {
        let fields: Vec<_> =
            self.data.fields().iter().rev().map(|field| format!("{}:{}", field.name, field.format)).collect();
        format!("{}_tdata ({} digits) = {}", self.port, self.data.width().div_ceil(4), fields.join(" "))
    }

    fn layout(&self) -> String {
        format!(
            "{0}_tlast (1 digit) _ {0}_tuser ({1} digits) _ {2}",
            self.port,
            self.user_bits.div_ceil(4),
            self.data_layout()
        )
    }

    fn line(&self, beat: &Beat) -> String {
        format!(
            "{}_{}_{}\n",
            u8::from(beat.last),
            BusValue::from(beat.user).hex(self.user_bits),
            beat.data.hex(self.data.width())
        )
    }
}
