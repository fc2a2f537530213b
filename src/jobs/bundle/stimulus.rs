//! Which codewords go into a set of test vectors.

use super::{corner_cases, directed};
use crate::cores::common::top::{Cue, Manner, Script, Top};
use crate::detector::{Detector, Model};
use crate::error::{Error, Result, refuse};
use crate::interface::{Core, options};
use crate::jobs::Draws;
use crate::jobs::levels::{LevelCheck, Levels};
use crate::link::{Batch, Fitted, Observation, RandomChannel, Recording};
use crate::rtl::sim::driver::Pace;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use std::cell::Cell;
use std::path::PathBuf;

/// Codewords drawn to see whether enough of them have a short search, and how many must.
const TRIAL_DRAWS: u64 = 200;
const LEAST_SHORT_DRAWS: usize = 4;
/// A codeword that is drawn again comes from this far along, past any count.
const REDRAW_STRIDE: u64 = 1 << 40;
/// Codewords in memory at a time.
const BATCH: usize = 1024;
/// A link with a channel decoder works about this far below the SNR of an uncoded one.
const CODING_GAIN_DB: f64 = 9.0;
const MOST_DIRECTED: u64 = 10_000;
/// The search steps of a directed codeword, for a core with no limit of its own.
const LONGEST_DIRECTED: u64 = 100_000;

/// The codewords of a set of test vectors. The default is the corner cases, directed ones, and then random ones.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stimulus {
    /// The random codewords. Its seed also sets the directed ones, the idles and the stalls, and its count limits a recording.
    /// With soft output, the default SNR is that of a coded link.
    pub draws: Draws,
    /// Whether the corner cases precede the random codewords.
    pub corner_cases: bool,
    /// How many codewords to search for, on the boundaries between results, where a small fault shows.
    /// `None` takes the core's default, but no more than the count of `draws`, and none without `corner_cases`.
    pub directed: Option<u64>,
    /// A user's data, in place of all the other codewords.
    pub recording: Option<Recording>,
    /// Multiplies the recording. `None` brings its channel to the core's nominal level.
    pub gain: Option<f64>,
    /// Leaves out corner cases and random codewords with more search steps than this, so that the
    /// vectors stay quick to simulate. `None` takes the core's default.
    pub longest_search: Option<u64>,
    /// Also writes `stages.csv`, with the model's R, z and candidate lists for each codeword.
    pub stages: bool,
    /// Has [`build`](crate::build) measure speed on a tenth of the codewords, and measure no loss, neither
    /// against ML nor against the input level. The core and its vectors stay the same.
    pub quick: bool,
}

impl Stimulus {
    pub(super) fn draws_for(&self, detector: &Detector) -> Draws {
        let link = detector.link();
        let coded = link.soft.map(|_| link.working_snr_db() - CODING_GAIN_DB);
        Draws { snr_db: self.draws.snr_db.or(coded), ..self.draws }
    }

    /// A stored channel should be seen to last.
    fn draws_for_vectors(&self, detector: &Detector) -> Draws {
        let mut draws = self.draws_for(detector);
        draws.fading.reuse = draws.fading.reuse.or(detector.options().channel_slots.map(|_| 3));
        draws
    }
}

impl Default for Stimulus {
    fn default() -> Self {
        Self {
            draws: Draws::default(),
            corner_cases: true,
            directed: None,
            recording: None,
            gain: None,
            longest_search: None,
            stages: false,
            quick: false,
        }
    }
}

impl Stimulus {
    pub(super) fn files(&self) -> Vec<PathBuf> {
        self.recording.as_ref().map_or_else(Vec::new, Recording::files)
    }
}

enum Source<'a> {
    Random(RandomChannel<'a>, Filter<'a>),
    Recorded(Box<Fitted>),
    /// All are among the corners, and have these idles and stalls.
    Given(Vec<Pace>),
}

/// Passes the codewords whose search is short enough.
#[derive(Clone, Copy)]
struct Filter<'a> {
    core: &'a dyn Core,
    longest_search: Option<u64>,
}

impl Filter<'_> {
    fn first_short(self, channel: &RandomChannel, index: u64) -> Observation {
        let mut draws = (0..).map(|redraws| channel.draw(index + redraws * REDRAW_STRIDE).observation);
        draws.find(|observation| self.passes(observation)).expect("endless draws")
    }

    fn passes(self, observation: &Observation) -> bool {
        self.longest_search
            .is_none_or(|steps| self.core.model_within(&self.core.stream().words(observation), steps).is_some())
    }
}

/// A checked stimulus, which can be gone through any number of times.
pub struct Cases<'a> {
    /// The corner cases, and then the directed codewords.
    pub corners: Vec<(&'static str, Observation)>,
    /// How many of those are directed.
    pub directed: u64,
    /// Codewords after the corner cases.
    pub count: u64,
    pub snr_db: Option<f64>,
    pub gain: Option<f64>,
    pub longest_search: Option<u64>,
    pub seed: u64,
    pub stages: bool,
    /// For a recording.
    pub level_check: Option<LevelCheck>,
    source: Source<'a>,
    /// Why the reading of a recording ended early.
    failure: Cell<Option<Error>>,
}

impl<'a> Cases<'a> {
    pub fn new(detector: &'a Detector, stimulus: &'a Stimulus) -> Result<Self> {
        let Stimulus { draws, gain, .. } = stimulus;
        let seed = draws.seed;
        let Some(recording) = &stimulus.recording else {
            if gain.is_some() {
                refuse!("--gain scales a recording: add --channel and --received, or leave it out");
            }
            return Self::generated(detector, stimulus);
        };
        if stimulus.directed.is_some_and(|directed| directed > 0) {
            refuse!("--directed makes codewords of its own: leave it out, or leave out --channel and --received");
        }
        let fitted = recording.fit(detector.link(), *gain)?;
        let recorded = fitted.codewords;
        let count = draws.count_or(recorded, 1)?.min(recorded);
        Ok(Self {
            corners: Vec::new(),
            directed: 0,
            count,
            snr_db: None,
            gain: fitted.gain,
            longest_search: None,
            seed,
            stages: stimulus.stages,
            level_check: Some(LevelCheck::new(detector, Model::Fixed, &fitted)?),
            source: Source::Recorded(fitted.into()),
            failure: Cell::default(),
        })
    }

    /// Codewords on which the hardware may differ from its model.
    pub fn given(kind: &'static str, codewords: Vec<(Observation, Pace)>, longest_search: Option<u64>) -> Self {
        let (corners, paces) = codewords.into_iter().map(|(observation, pace)| ((kind, observation), pace)).unzip();
        Self {
            corners,
            directed: 0,
            count: 0,
            snr_db: None,
            gain: None,
            longest_search,
            seed: 0,
            stages: true,
            level_check: None,
            source: Source::Given(paces),
            failure: Cell::default(),
        }
    }

    pub fn given_paces(&self) -> Option<&[Pace]> {
        if let Source::Given(paces) = &self.source { Some(paces) } else { None }
    }

    fn generated(detector: &'a Detector, stimulus: &Stimulus) -> Result<Self> {
        let (core, draws) = (detector.core()?, stimulus.draws_for_vectors(detector));
        let (sizes, channel) = (core.sample_sizes(), draws.channel(detector)?);
        let filter = Filter { core, longest_search: stimulus.longest_search.or(sizes.longest_search) };
        let mut corners = if stimulus.corner_cases { corner_cases::all(detector, core) } else { Vec::new() };
        corners.retain(|(_, observation)| filter.passes(observation));
        // It can take as long as all the others, so a set whose size is chosen goes without.
        if stimulus.corner_cases && [stimulus.longest_search, stimulus.directed, draws.count] == [None; 3] {
            let found =
                directed::spending_the_budget(detector, sizes.longest_search, &mut ChaCha8Rng::seed_from_u64(0));
            corners.extend(found.map(|observation| ("the whole budget", observation)));
        }
        let usual = if stimulus.corner_cases { sizes.directed.min(draws.count.unwrap_or(u64::MAX)) } else { 0 };
        let wanted = stimulus.directed.unwrap_or(usual);
        if wanted > MOST_DIRECTED {
            refuse!("--directed {wanted} is out of range: use 0 to {MOST_DIRECTED}");
        }
        let count = draws.count_or(sizes.vectors, 0)?;

        let mut short = (0..TRIAL_DRAWS).filter(|&index| filter.passes(&channel.draw(index).observation));
        if let Some(steps) = filter.longest_search.filter(|_| count > 0 && short.nth(LEAST_SHORT_DRAWS - 1).is_none()) {
            let remedy = match options::named("budget").is_taken_by(detector.family().name) {
                true => "raise --snr or --longest-search, or set a --budget",
                false => "leave out --longest-search, since this core's latency is fixed",
            };
            refuse!("at this SNR hardly any search ends within {steps} steps: {remedy}");
        }
        // The search runs the model many times for each find, so a user's limit can only shorten it.
        let steps = sizes.longest_search.unwrap_or(LONGEST_DIRECTED).min(filter.longest_search.unwrap_or(u64::MAX));
        let found = directed::search(core, wanted as usize, steps, draws.seed);
        if corners.is_empty() && found.is_empty() && count == 0 {
            refuse!(
                "with --count 0 no codeword is left: raise --count, or leave out --no-corners and --longest-search"
            );
        }
        let directed = found.len() as u64;
        corners.extend(found.into_iter().map(|observation| ("directed", observation)));
        Ok(Self {
            corners,
            directed,
            count,
            snr_db: Some(draws.snr_for(detector)),
            gain: None,
            longest_search: filter.longest_search,
            seed: draws.seed,
            stages: stimulus.stages,
            level_check: None,
            source: Source::Random(channel, filter),
            failure: Cell::default(),
        })
    }

    /// How they are sent. Reloads and broken packets come with the corner cases.
    pub fn script<'s>(&'s self, top: &'s Top) -> impl Iterator<Item = Cue> + 's {
        let manner = if self.corners.is_empty() { Manner::Plain } else { Manner::Awkward(self.seed) };
        Script::new(top.core, &top.ports, self.observations().map(|one| top.core.stream().words(&one)), manner)
    }

    pub fn total(&self) -> u64 {
        self.corners.len() as u64 + self.count
    }

    /// What kind of codeword stands at `index`.
    pub fn kind(&self, index: u64) -> &'static str {
        match (self.corners.get(index as usize), &self.source) {
            (Some((name, _)), _) => name,
            (None, Source::Random(..) | Source::Given(_)) => "random",
            (None, Source::Recorded(_)) => "recorded",
        }
    }

    /// If a recording cannot be read, they end early, and [`Self::check_reading`] says why.
    pub fn observations(&self) -> impl Iterator<Item = Observation> + '_ {
        let batch = |first: u64| {
            let indices = first..self.count.min(first + BATCH as u64);
            match &self.source {
                Source::Random(channel, filter) => {
                    Some(indices.map(|index| filter.first_short(channel, index)).collect())
                }
                Source::Given(_) => None,
                Source::Recorded(recording) => {
                    let mut batch = Batch::default();
                    let read = recording.read(indices, &mut batch);
                    read.map_err(|error| self.failure.set(Some(error))).ok().map(|()| batch.observations)
                }
            }
        };
        let others = (0..self.count).step_by(BATCH).map_while(batch).flatten();
        self.corners.iter().map(|(_, observation)| observation.clone()).chain(others)
    }

    /// About a recording whose codewords had these levels.
    pub fn warnings(&self, levels: &Levels) -> Vec<String> {
        match (&self.source, &self.level_check) {
            (Source::Recorded(recording), Some(check)) => [recording.doubts.clone(), check.warnings(levels)].concat(),
            _ => Vec::new(),
        }
    }

    pub fn check_reading(&self) -> Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }
}
