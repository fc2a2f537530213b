//! The last stage of a core with soft output: from leads to LLRs.

use crate::interface::SoftFormat;
use crate::interface::stream_format::StreamFormat;
use crate::link::{Constellation, LlrSign};
use crate::rtl::pipeline::{Pipeline, Step};
use crate::rtl::prelude::*;
use crate::rtl::stream::admission::Admission;
use crate::rtl::stream::fifo::Fifo;

const PURPOSE: &str = "Divides each bit's lead by the codeword's margin, and gives it its sign.";

/// From [`StreamFormat::findings`] to the result, if the core has soft output.
pub fn pipeline(stream: &StreamFormat, interval: usize) -> Option<Pipeline> {
    let format = stream.soft.as_ref()?;
    let graph = Graph::new("llr_scaler", PURPOSE).cut_for(stream.target_mhz);
    Some(Pipeline::new(graph, interval, &stream.result(), |graph| {
        with_llrs(stream, format, graph.input_bus("given", &stream.findings()).map(Value::at_start))
    }))
}

/// The same as a part of another pipeline.
pub fn stage<'g>(stream: &StreamFormat, findings: Fields<'g>) -> Fields<'g> {
    let Some(format) = &stream.soft else { return Fields::default().or(&findings) };
    findings.get("margin").graph().stage("llr_scaler", PURPOSE, || with_llrs(stream, format, findings))
}

fn with_llrs<'g>(stream: &StreamFormat, format: &SoftFormat, given: Fields<'g>) -> Fields<'g> {
    let (graph, soft) = (given.get("margin").graph(), format.llr);
    let (zero, bits, margin) = (graph.constant(0), stream.symbol_bits, given.get("margin"));
    let divisor = margin.is(0).select(graph.steps(1, format.margin), margin).reg("divisor");
    let erased = given.get("singular") & graph.constant(format.erases_singular.into());
    let doubts = format.most_when_saturated < soft.full_scale();
    let doubted = given.get("saturated") & graph.constant(doubts.into());

    let (leads, symbols) = (given.array("lead"), given.array("symbol"));
    let tasks = (0..leads.len()).map(|place| {
        let (symbol, bit) = (place / bits, place % bits);
        let lead = |own: &Constellation| slot_of(own, bit, bits).map_or(zero, |slot| leads[symbol * bits + slot]);
        let lead = given.get_or_zero("order").choose(&stream.link.constellations().map(lead).collect::<Vec<_>>());
        let one = symbols[symbol].field(bit as u32, Format::bits(1));
        vec![lead, if soft.sign == LlrSign::Zero { one } else { !one }, divisor, erased, doubted]
    });
    let llrs = graph.fold("divider", tasks, |task| {
        let [lead, negative, divisor, erased, doubted] =
            called(task, ["lead", "negative", "divisor", "erased", "doubted"]);
        let mut share = rounded_share(lead, divisor, format.margin, soft.bits - 1);
        if doubts {
            share = doubted.select(share.min(graph.constant(format.most_when_saturated)), share);
        }
        let size = erased.select(zero, share).reg("size");
        vec![negative.select(-size, size).reg("llr")]
    });
    fields! { llr: llrs.concat(), ..given }
}

/// The slot, among a symbol's `slots`, of a bit of its label.
fn slot_of(constellation: &Constellation, bit: usize, slots: usize) -> Option<usize> {
    if constellation.is_cross() {
        return Some(bit);
    }
    (0..2).find_map(|axis| Some(axis * slots / 2 + constellation.axes[axis].bits.iter().position(|&own| own == bit)?))
}

/// `lead / divisor` in `bits` fraction bits, as a whole number that saturates: a restoring division.
fn rounded_share<'g>(lead: Value<'g>, divisor: Value<'g>, format: Format, bits: u32) -> Value<'g> {
    let graph = lead.graph();
    let whole = divisor.at_most(lead).reg("whole");
    let (mut rest, mut quotient) = (lead.wrap(format).reg("rest"), graph.constant(0));
    for bit in 0..=bits {
        let trial = (rest.scaled(1) - divisor).named(&format!("trial{bit}"));
        quotient = quotient.join(!trial.is_negative(), 1).reg(&format!("quotient{bit}"));
        rest = trial.is_negative().select(rest.scaled(1), trial).wrap(format).reg(&format!("rest{bit}"));
    }
    whole.select(graph.constant((1 << bits) - 1), quotient.scaled(-1).quantise(Format::bits(bits)).0)
}

/// The same stage between two handshakes, for a core whose results come at no fixed time.
#[derive(LogicBlock)]
pub struct PacedScaler {
    pub sys: ClockReset,
    pub found: Signal<In, Bit>,
    pub findings: Bus<In>,
    pub accept: Signal<Out, Bit>,
    pub valid: Signal<Out, Bit>,
    pub result: Bus<Out>,
    pub ready: Signal<In, Bit>,
    admission: Admission,
    llrs: Step,
    results: Fifo,
    retire: Signal<Local, Bit>,
}

impl PacedScaler {
    /// Faster than a slow core, so that the results that a long search held back can catch up.
    fn interval(core_interval: usize) -> usize {
        core_interval.min(4).max(core_interval / 2)
    }

    /// The cycles that it adds to every codeword, and the most that one waits for the one before it.
    pub fn delays(stream: &StreamFormat, core_interval: usize) -> (usize, u64) {
        let interval = Self::interval(core_interval);
        pipeline(stream, interval).map_or((0, 0), |llrs| (llrs.latency() + Fifo::LATENCY, interval as u64))
    }

    pub fn new(stream: &StreamFormat, core_interval: usize) -> Option<Self> {
        let interval = Self::interval(core_interval);
        let llrs = pipeline(stream, interval)?;
        let capacity = (llrs.latency() + Fifo::LATENCY + 2).div_ceil(interval).max(2);
        Some(Self {
            sys: ClockReset::default(),
            found: Signal::default(),
            findings: Bus::new(&stream.findings()),
            accept: Signal::default(),
            valid: Signal::default(),
            result: Bus::new(&stream.result()),
            ready: Signal::default(),
            admission: Admission::new(interval, capacity),
            llrs: llrs.into_graph().into(),
            results: Fifo::new(&stream.result(), capacity),
            retire: Signal::default(),
        })
    }
}

impl Logic for PacedScaler {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("soft_output: Paces the findings through the LLR scaler, and queues its results.");
        ClockReset::link(&mut self.sys, &mut self.admission.sys);
        ClockReset::link(&mut self.sys, &mut self.llrs.sys);
        ClockReset::link(&mut self.sys, &mut self.results.sys);

        self.admission.valid.next = self.found.val();
        self.accept.next = self.admission.accept.val();
        self.llrs.start.next = self.admission.accept.val();
        self.llrs.given.next = self.findings.val();
        self.results.push.next = self.llrs.done.val();
        self.results.entry.next = self.llrs.result.val();

        self.valid.next = self.results.valid.val();
        self.result.next = self.results.head.val();
        self.retire.next = self.results.valid.val() & self.ready.val();
        self.results.pop.next = self.retire.val();
        self.admission.retire.next = self.retire.val();
    }
}
