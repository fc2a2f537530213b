//! Where word lengths must hold: on the user's channel and on a correlated one, with every code that the core takes.

use super::gauge::Gauge;
use crate::detector::Detector;
use crate::error::Result;
use crate::interface::Options;
use crate::jobs::Draws;
use crate::jobs::ber::Goal;

/// A gauge for each code.
pub struct Channels<'a> {
    pub given: Vec<Gauge<'a>>,
    /// Without the codes that cannot be measured there.
    pub correlated: Vec<Gauge<'a>>,
}

/// The detector with each of its codes as the one that is sent. One that the user named comes first.
pub fn for_each_code(detector: &Detector) -> Result<Vec<Detector>> {
    let options = detector.options();
    let mut sent: Vec<_> = detector.link().guests.iter().map(|guest| Some(guest.code.name.clone())).collect();
    sent.sort_by_key(|code| *code != options.sent_code);
    if sent.is_empty() {
        sent.push(None);
    }
    sent.into_iter().map(|sent_code| Detector::new(&Options { sent_code, ..options.clone() })).collect()
}

impl<'a> Channels<'a> {
    pub fn new(goldens: &'a [Detector], goal: &Goal, draws: &Draws) -> Result<Self> {
        let given = goldens.iter().map(|golden| Gauge::new(golden, goal, draws)).collect::<Result<Vec<_>>>()?;
        Ok(Self { correlated: given.iter().filter_map(|gauge| gauge.correlated(draws)).collect(), given })
    }

    /// See [`Gauge::fresh`].
    pub fn fresh(&self, attempt: u64, times: u64) -> Result<Self> {
        let fresh =
            |gauges: &[Gauge<'a>]| gauges.iter().map(|gauge| gauge.fresh(attempt, times)).collect::<Result<_>>();
        Ok(Self { given: fresh(&self.given)?, correlated: fresh(&self.correlated)? })
    }

    /// The worst of any code on the given channel, and on the correlated one.
    pub fn losses_db(&self, core: &Detector) -> Result<(f64, Option<f64>)> {
        let worst = |gauges: &[Gauge]| -> Result<_> {
            let losses = gauges.iter().map(|gauge| gauge.loss_db(core)).collect::<Result<Vec<_>>>()?;
            Ok(losses.into_iter().reduce(f64::max))
        };
        Ok((worst(&self.given)?.expect("a core has a code"), worst(&self.correlated)?))
    }

    pub fn has_floor(&self, core: &Detector) -> Result<bool> {
        for gauge in if self.correlated.is_empty() { &self.given } else { &self.correlated } {
            if gauge.has_floor(core)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

pub fn worse((given, correlated): (f64, Option<f64>)) -> f64 {
    correlated.map_or(given, |correlated| given.max(correlated))
}
