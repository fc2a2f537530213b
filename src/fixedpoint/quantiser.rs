//! Stores a model's values in their formats, and watches them.

use super::{Carrier, Format, InverseRoot, Normalised};

/// What one signal's values were before they saturated.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    pub least: f64,
    pub greatest: f64,
    pub values: u64,
    pub saturations: u64,
}

impl Extent {
    pub fn merged(self, other: Self) -> Self {
        match (self.values, other.values) {
            (0, _) => other,
            (_, 0) => self,
            _ => Self {
                least: self.least.min(other.least),
                greatest: self.greatest.max(other.greatest),
                values: self.values + other.values,
                saturations: self.saturations + other.saturations,
            },
        }
    }
}

/// Something that a model did for a codeword.
#[derive(Clone, Copy)]
pub enum Event {
    /// A value, before it was stored in a format, and whether its saturation raises the flag.
    Stored { format: Format, exact: Carrier, flags: bool },
    /// The entry of its table that a reciprocal square root read.
    Segment(i64),
    /// What the next stored value was divided by.
    Divisor(Carrier),
    /// A place in the search that the decision came through.
    Route(&'static str, [usize; 3]),
}

/// Quantises values and remembers whether any of them saturated.
#[derive(Default)]
pub struct Quantiser {
    pub saturated: bool,
    /// For each [`Format::signal`] that is to be watched.
    pub extents: Vec<Extent>,
    /// The values of each stage, if they are wanted.
    pub stages: Option<Vec<(&'static str, Vec<Carrier>)>>,
    /// Each event, if they are wanted.
    pub events: Option<Vec<Event>>,
    /// Makes one of those events a fault: its place, and the steps by which its value is stored wrong.
    pub slip: Option<(usize, i64)>,
}

impl Quantiser {
    #[inline(always)]
    pub fn stage<V: IntoIterator<Item = Carrier>>(&mut self, name: &'static str, values: impl FnOnce() -> V) {
        if let Some(stages) = &mut self.stages {
            stages.push((name, values().into_iter().collect()));
        }
    }

    /// Names the places in a search that the decision came through.
    #[inline(always)]
    pub fn route<P: IntoIterator<Item = [usize; 3]>>(&mut self, name: &'static str, places: impl FnOnce() -> P) {
        if let Some(events) = &mut self.events {
            events.extend(places().into_iter().map(|place| Event::Route(name, place)));
        }
    }

    #[inline(always)]
    pub fn store(&mut self, format: Format, value: Carrier) -> Carrier {
        let (stored, saturated) = self.watch(format, value, true);
        self.saturated |= saturated;
        stored
    }

    /// Stores whole numbers of steps in a format of up to 16 bits.
    #[inline(always)]
    pub fn store_words(&mut self, format: Format, words: &[i16], stored: &mut [Carrier]) {
        let ((least, greatest), mut changed) = (format.step_range(), 0);
        for (stored, &word) in stored.iter_mut().zip(words) {
            let limited = word.max(least as i16).min(greatest as i16);
            (*stored, changed) = (format.value(limited.into()), changed | (limited ^ word));
        }
        self.saturated |= changed != 0;
        if self.is_watching() {
            for (stored, &word) in stored.iter_mut().zip(words) {
                *stored = self.store(format, format.value(word.into()));
            }
        }
    }

    #[inline(always)]
    fn is_watching(&self) -> bool {
        !self.extents.is_empty() || self.events.is_some()
    }

    /// For a value whose saturation raises no flag.
    #[inline(always)]
    pub fn clip(&mut self, format: Format, value: Carrier) -> Carrier {
        self.watch(format, value, false).0
    }

    /// Whether a value would saturate.
    #[inline(always)]
    pub fn observe(&mut self, format: Format, value: Carrier) -> bool {
        self.watch(format, value, true).1
    }

    /// `1 / sqrt(x)`.
    #[inline(always)]
    pub fn root(&mut self, table: &InverseRoot, x: Carrier) -> Normalised {
        let root = table.of(x);
        if let Some(events) = &mut self.events {
            events.push(Event::Segment(root.segment));
        }
        root
    }

    /// `value` over a square root: shifted by its exponent, stored, multiplied and stored again.
    #[inline(always)]
    pub fn over_root(&mut self, format: Format, value: Carrier, root: Normalised) -> Carrier {
        let shifted = self.store(format, root.shift(value));
        self.store(format, shifted * root.mantissa)
    }

    /// Over a divisor that is not negative, rounded toward zero. Its size saturates, also for a divisor of zero.
    #[inline(always)]
    pub fn quotient(&mut self, format: Format, dividend: Carrier, divisor: Carrier) -> Carrier {
        let scaled = i128::from(dividend.abs().to_bits()) << format.fraction;
        let past_the_end = i128::from(format.step_range().1) + 1;
        let steps = scaled.checked_div(divisor.to_bits().into()).unwrap_or(past_the_end).min(past_the_end);
        if let Some(events) = &mut self.events {
            events.push(Event::Divisor(divisor));
        }
        let size = self.store(format, format.value(steps as i64));
        if dividend.is_negative() { -size } else { size }
    }

    #[inline(always)]
    fn watch(&mut self, format: Format, value: Carrier, flags: bool) -> (Carrier, bool) {
        let rounded = format.round(value);
        let stored = format.saturate(rounded);
        if self.is_watching() {
            self.record(format, value, stored != rounded, flags);
            return (self.slipped(format, stored), stored != rounded);
        }
        (stored, stored != rounded)
    }

    /// For the value that was recorded last.
    #[cold]
    fn slipped(&self, format: Format, stored: Carrier) -> Carrier {
        match (self.slip, &self.events) {
            (Some((site, steps)), Some(events)) if site + 1 == events.len() => {
                format.saturate(stored + format.value(steps))
            }
            _ => stored,
        }
    }

    #[cold]
    fn record(&mut self, format: Format, exact: Carrier, saturated: bool, flags: bool) {
        if let Some(events) = &mut self.events {
            events.push(Event::Stored { format, exact, flags });
        }
        if let Some(extent) = format.signal.and_then(|signal| self.extents.get_mut(usize::from(signal))) {
            let value = format.round(exact).to_num();
            *extent = extent.merged(Extent { least: value, greatest: value, values: 1, saturations: saturated.into() });
        }
    }
}
