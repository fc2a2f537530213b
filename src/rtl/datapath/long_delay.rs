//! Long delays in RAM, for a graph that places its own registers.

use super::age::Age;
use super::estimates::FAR_RAM;
use super::graph::Graph;
use super::net::{Name, Net, NetId, Op};
use super::value::Value;
use crate::fixedpoint::Format;

/// A row of fewer registers, or of narrower ones, is smaller than a RAM.
const LEAST_REGISTERS: usize = 8;
const LEAST_WIDTH: u32 = 4;
/// From this many, a RAM spares two flip-flops for each LUT that it takes.
const LEAST_SPARED: usize = 4;
/// Up to this many words are a RAM of LUTs with a register behind it, which is as quick as any other.
pub const SHALLOW: usize = 16;

impl Graph {
    /// Spends LUTs on shorter delays too, and on those between shared units.
    pub fn sparing_registers(self) -> Self {
        Self { spares_registers: self.places_registers(), ..self }
    }

    /// Counts the cycles in which a flag is set.
    fn counter(&self, name: &str, flag: Value, format: Format) -> Value<'_> {
        let known = self.parts.borrow().counters.get(&(flag.net, format.width())).copied();
        let count = known.unwrap_or_else(|| {
            self.at_the_root("Count the words of the delays that are in RAM.", || {
                let count = self.state(name, format);
                count.update((count + self.constant(1)).wrap(format), self.steady(flag.net, 0), Some(self.reset()));
                count.net
            })
        });
        self.parts.borrow_mut().counters.insert((flag.net, format.width()), count);
        self.steady(count, 0)
    }

    fn note_depth(&self, memory: NetId, words: usize) {
        if self.spares_registers && words <= SHALLOW {
            self.parts.borrow_mut().nets[memory].arrival = 0;
        }
    }
}

impl Value<'_> {
    /// A value that lasts `until` a cycle, in the later `cycle`. It goes on from its latest copy.
    pub(super) fn kept(self, until: usize, cycle: usize) -> Self {
        let (graph, is_stream) = (self.graph, matches!(self.age, Age::Stream(_)));
        let key = (self.net, until, is_stream, graph.parts.borrow().seal);
        let copies = graph.parts.borrow().copies.get(&key).cloned().unwrap_or_default();
        let copies = copies.into_iter().map(|(net, age)| Self { net, age, ..self });
        let latest = copies.filter(|copy| copy.ready() <= cycle).max_by_key(|copy| copy.ready()).unwrap_or(self);
        if latest.net != self.net {
            graph.share(latest.net);
        }
        let (last, each) = match latest.age {
            Age::Window { until, .. } => (until, graph.interval()),
            _ => (latest.ready(), 1),
        };
        let least = if graph.spares_registers { LEAST_SPARED } else { LEAST_REGISTERS };
        let copy = match cycle.saturating_sub(last).div_ceil(each) >= least && self.width() >= LEAST_WIDTH {
            // A RAM may lie far from the logic that feeds it.
            true if graph.spares_registers && latest.arrival() > FAR_RAM => latest.settled().at(cycle),
            true if graph.spares_registers && each == 1 => latest.in_ring(last, cycle),
            true => latest.in_memory(last, cycle - 1),
            false => latest.in_registers(cycle),
        };
        graph.parts.borrow_mut().copies.entry(key).or_default().push((copy.net, copy.age));
        copy
    }

    /// A shared unit's results wait in one RAM, which gives the last of them in `cycle`. `None` if that would spare too little.
    pub(super) fn with_its_turns(self, turn: usize, cycle: usize) -> Option<Self> {
        let turns = self.graph.parts.borrow().turns.get(&self.net).cloned()?;
        let delay = cycle.checked_sub(*turns.end())?;
        let spares = self.graph.spares_registers
            && self.width() >= LEAST_WIDTH
            && delay >= LEAST_SPARED.max(self.graph.interval());
        (spares && self.ready() == turn && turns.contains(&turn)).then(|| {
            let stream = Self { age: Age::Stream(*turns.start()), ..self }.at(turns.start() + delay);
            stream.valid_in(turn + delay).in_registers(cycle)
        })
    }

    /// The RAM has a word for each job that can be between the two cycles.
    fn in_memory(self, written: usize, read: usize) -> Self {
        let graph = self.graph;
        let words = (read - written) / graph.interval() + 1;
        let port = |cycle: usize| {
            let jobs = graph.counter(&format!("jobs_past{cycle}"), graph.token(cycle), Format::index(words));
            (graph.token(cycle), jobs.valid_in(cycle))
        };
        let stored = self.through_memory(&self.name_in_ram(), port(written), port(read));
        graph.note_depth(stored.net, words);
        Self { age: Age::Window { from: read + 1, until: read + graph.interval() }, ..stored }
    }

    /// The RAM takes a word in every cycle, and is read a fixed distance behind that.
    fn in_ring(self, written: usize, ready: usize) -> Self {
        let (graph, words) = (self.graph, ready - written);
        let (always, format) = (graph.constant(1), Format::index(words));
        let (name, behind) = (format!("ring{}", 1 << format.width()), words as i64 - 1);
        let now = graph.counter(&name, always, format);
        let earlier = (now - graph.constant(behind)).wrap(format).named(&format!("{name}_less{behind}"));
        let stored = self.through_memory(&self.name_in_ram(), (always, now), (always, earlier));
        graph.note_depth(stored.net, words);
        match self.age {
            Age::Stream(_) => Self { age: Age::Stream(ready), ..stored },
            _ => stored.valid_in(ready),
        }
    }

    /// After its own name, or that of the value which it is a copy or a part of.
    fn name_in_ram(self) -> String {
        let (parts, mut id) = (self.graph.parts.borrow(), self.net);
        let is_derived = |net: &Net| match net.name {
            None => matches!(net.op, Op::Slice(..)),
            _ => matches!(net.name, Some(Name::Delayed(_))),
        };
        while is_derived(&parts.nets[id]) {
            id = parts.nets[id].op.operands()[0];
        }
        let net = &parts.nets[id];
        match net.name.as_ref().and_then(Name::text).unwrap_or("value".into()).as_str() {
            "value" => parts.scopes.prefix(parts.scopes.around(parts.scope, net.scope), net.scope) + "value_kept",
            name => format!("{}_kept", name.trim_end_matches("_kept")),
        }
    }
}
