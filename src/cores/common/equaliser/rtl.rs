//! The hardware of the equaliser: the whole of the block `prepare`, and the first steps of a core's block `detect`.

use super::design::Equaliser;
use crate::analysis::program::{Entry, Kind, Work};
use crate::cores::common::rtl::guests::for_guest;
use crate::cores::common::rtl::inputs::Inputs;
use crate::interface::stream_format::StreamFormat;
use crate::link::Link;
use crate::rtl::datapath::{first_plus_dot, sum};
use crate::rtl::pipeline::Pipeline;
use crate::rtl::prelude::*;
use crate::rtl::stages::{Stages, columns};

/// The nodes of the program that a block has so far.
pub struct Nets<'g> {
    pub stages: Stages<'g>,
    /// What saturated before the filters: the inputs, or the work on the channel.
    pub early_saturations: Vec<Value<'g>>,
    nodes: Vec<Option<Value<'g>>>,
}

impl<'g> Nets<'g> {
    pub fn node(&self, place: usize) -> Value<'g> {
        self.nodes[place].expect("an earlier round or block has computed it")
    }

    pub fn of(&self, entry: Entry) -> Value<'g> {
        entry.map_or(self.stages.graph.constant(0), |pick| pick.with_sign(self.node(pick.index)))
    }
}

fn block(stream: &StreamFormat, kind: &str, purpose: &str) -> Graph {
    Graph::new(kind, purpose).cut_for(stream.target_mhz).with_far_multipliers()
}

impl Equaliser {
    /// The blocks from a detector's input to its findings. `decide` gets the nodes and what travels with the codeword, and
    /// gives the fields of the findings that depend on Y.
    pub fn blocks(
        &self,
        stream: &StreamFormat,
        interval: usize,
        purpose: &str,
        decide: impl for<'g> FnOnce(&mut Nets<'g>, &Fields<'g>) -> Fields<'g>,
    ) -> Vec<Pipeline> {
        let detect = Pipeline::new(block(stream, "detect", purpose), interval, &stream.findings(), |graph| {
            let mut nets = self.nets(graph);
            let (given, received) = self.detection_inputs(stream, &mut nets.stages);
            nets.early_saturations = nets.stages.noted_flags();
            let places = self.kept.iter().copied().chain(self.given(Kind::Received));
            for (place, value) in places.zip([given.array("kept"), received].concat()) {
                let held = if stream.slots.is_some() { value } else { value.held() };
                nets.nodes[place] = Some(held.named(&self.plan.program.nodes[place].name));
            }
            self.run(&self.detecting, &mut nets);
            let decided = decide(&mut nets, &given);
            decided.with("saturated", nets.stages.saturated()).with("budget_reached", graph.constant(0)).or(&given)
        });
        stream.slots.is_none().then(|| self.prepare_block(stream, interval)).into_iter().chain([detect]).collect()
    }

    /// What travels with the codeword, and Y.
    fn detection_inputs<'g>(&self, stream: &StreamFormat, stages: &mut Stages<'g>) -> (Fields<'g>, Vec<Value<'g>>) {
        if stream.slots.is_some() {
            let Inputs { samples, tags, .. } = stages.inputs(stream);
            return (tags, samples);
        }
        let given = stages.graph.input_bus("given", &self.prepared_bus(stream)).map(Value::at_start);
        stages.note(given.get("saturated"));
        let received = given.array("y");
        (given, received)
    }

    fn prepare_block(&self, stream: &StreamFormat, interval: usize) -> Pipeline {
        let graph = block(stream, "prepare", "All that follows from H and N0 alone. Y only passes through.");
        Pipeline::new(graph, interval, &self.prepared_bus(stream), |graph| {
            let mut stages = Stages::new(graph);
            let inputs = stages.inputs(stream);
            let state = self.prepared(stream, &mut stages, &inputs);
            let received = inputs.samples[self.given(Kind::Gain).count()..].to_vec();
            state.with("y", received).with("saturated", stages.saturated()).or(&inputs.tags)
        })
    }

    /// The same for a slot.
    pub fn preparation(&self, stream: &StreamFormat) -> Option<Pipeline> {
        stream.preparation(|stages, inputs| self.prepared(stream, stages, inputs))
    }

    fn prepared<'g>(&self, stream: &StreamFormat, stages: &mut Stages<'g>, inputs: &Inputs<'g>) -> Fields<'g> {
        let graph = stages.graph;
        let mut nets = self.nets(graph);
        std::mem::swap(&mut nets.stages, stages);
        self.given(Kind::Gain).zip(&inputs.samples).for_each(|(place, &gain)| nets.nodes[place] = Some(gain));

        graph.step("Bring N0 to the scale of the Gram matrix. It is at least a step, so no pivot is zero.");
        let (format, factor) = (self.formats.of(Kind::Ridge), [self.ridge_factor()]);
        let noise = inputs.noise.expect("the beat carries N0");
        let ridge = nets.stages.scaled_noise("noise_in_levels", noise, (&factor, graph.constant(0)), format);
        nets.nodes[self.plan.equations.ridge] = Some(ridge.is(0).select(graph.steps(1, format), ridge).reg("ridge"));
        self.run(&self.preparing, &mut nets);

        let singular =
            self.singular_flag(&stream.link, &nets, inputs.tags.optional("code").unwrap_or(graph.constant(0)));
        let kept: Vec<_> = self.kept.iter().map(|&place| nets.node(place)).collect();
        *stages = nets.stages;
        fields! { kept, singular }
    }

    fn singular_flag<'g>(&self, link: &Link, nets: &Nets<'g>, code: Value<'g>) -> Value<'g> {
        let (graph, (steps, shift)) = (nets.stages.graph, self.formats.least_independent());
        graph.step("Flag a column of which the others leave no more than the rounding.");
        let (mut flags, mut tasks, mut weakest) = (Vec::new(), Vec::new(), None::<Value<'g>>);
        for &(whole, left) in &self.plan.independence {
            let is_sent = for_guest(link, code, true, |guest| self.is_sent_by(link, guest, whole));
            let [whole, left] = [whole, left].map(|node| nets.node(node).raw());
            let least =
                (whole.scaled(-(shift as i32)).with_fraction(0) + graph.constant(steps)).reg("least_independent");
            flags.push(left.less(least).reg("is_lost") & is_sent);
            tasks.extend(weakest.map(|weakest| vec![left, weakest, whole, is_sent]));
            let left = is_sent.select(left, graph.greatest(self.formats.gram).raw());
            weakest = Some(weakest.map_or(left, |weakest| weakest.min(left).reg("weakest_pivot")));
        }
        let magnified = graph.fold_products("magnified", tasks, |task| {
            let [left, weakest, whole] = called(&task[..3], ["left", "weakest_pivot", "whole"]);
            vec![left.product(weakest, "product").less(whole.times(steps)).reg("is_lost") & task[3]]
        });
        Value::any([flags, magnified.concat()].concat()).reg("singular")
    }

    fn nets<'g>(&self, graph: &'g Graph) -> Nets<'g> {
        Nets {
            stages: Stages::new(graph),
            early_saturations: Vec::new(),
            nodes: vec![None; self.plan.program.nodes.len()],
        }
    }

    fn prepared_bus(&self, stream: &StreamFormat) -> Layout {
        let layout = self.given(Kind::Received).fold(self.state(), |layout, place| self.with_node(layout, "y", place));
        stream.with_context(layout.field("user", stream.user()).flag("saturated").flag("singular").flag("last"))
    }

    fn run(&self, rounds: &[Vec<usize>], nets: &mut Nets) {
        let (nodes, graph) = (&self.plan.program.nodes, nets.stages.graph);
        for (number, round) in rounds.iter().enumerate() {
            let (first, last) = (&nodes[round[0]], &nodes[round[round.len() - 1]]);
            let (name, what) = match (&first.work, first.kind) {
                (Work::Pivot { .. }, _) => {
                    ("pivots", "Keep diagonal entries from being negative, and add the ridge to pivots")
                }
                (Work::Quotient { .. }, _) => ("ratios", "Divide entries by their pivots"),
                (Work::Weighted(_), _) => ("weights", "Apply the code's constant weights"),
                (_, Kind::Correlation) => ("correlations", "Correlate the gains"),
                (Work::Products { first: None, .. }, _) => ("filters", "Form sums of products"),
                _ => ("elimination", "Take a group of symbols out of the equations"),
            };
            let purpose = format!("{what}: {} to {}.", first.name, last.name);
            let values = graph.stage(&format!("{name}{}", number + 1), &purpose, || self.round(round, nets));
            round.iter().zip(values).for_each(|(&place, value)| nets.nodes[place] = Some(value));
        }
    }

    fn round<'g>(&self, round: &[usize], nets: &mut Nets<'g>) -> Vec<Value<'g>> {
        let (nodes, graph) = (&self.plan.program.nodes, nets.stages.graph);
        let (first, format) = (&nodes[round[0]], self.formats.of(nodes[round[0]].kind));
        let tasks: Vec<_> = round.iter().map(|&place| self.operands(&nodes[place].work, nets)).collect();
        match first.work {
            Work::Quotient { .. } => {
                let [values, saturations] = columns(graph.fold("divider", tasks, |task| {
                    let [dividend, divisor] = called(task, ["dividend", "divisor"]);
                    let (quotient, saturated) = dividend.over(divisor, format);
                    vec![quotient.reg("ratio"), saturated]
                }));
                saturations.into_iter().for_each(|saturated| nets.stages.note(saturated));
                values
            }
            _ if first.work.multiplications() > 0 => nets.stages.fold_products("sum", tasks, format, first_plus_dot),
            _ => {
                let added = |(terms, &place): (&Vec<_>, &usize)| {
                    nets.stages.store(sum(&format!("{}_exact", nodes[place].name), terms), format, &nodes[place].name)
                };
                tasks.iter().zip(round).map(added).collect()
            }
        }
    }

    /// Where it takes multipliers, a first term and then pairs of factors. Where it takes adders, the terms.
    fn operands<'g>(&self, work: &Work, nets: &Nets<'g>) -> Vec<Value<'g>> {
        let (graph, weight) = (nets.stages.graph, self.formats.weight);
        let signed = |place: usize, negative: bool| if negative { -nets.node(place) } else { nets.node(place) };
        match work {
            Work::Given => unreachable!("a round computes"),
            Work::Products { first, products } => {
                let factors = products.iter().flat_map(|&(a, b, negative)| [nets.node(a), signed(b, negative)]);
                [nets.of(*first)].into_iter().chain(factors).collect()
            }
            Work::Weighted(terms) if work.multiplications() == 0 => {
                terms.iter().map(|&(term, by)| signed(term, by < 0.0)).collect()
            }
            Work::Weighted(terms) => {
                let factors =
                    terms.iter().flat_map(|&(term, by)| [nets.node(term), graph.steps(weight.steps_near(by), weight)]);
                [graph.constant(0)].into_iter().chain(factors).collect()
            }
            Work::Pivot { entry, ridge } => {
                let not_negative = nets.node(*entry).quantise(self.formats.of(Kind::Pivot)).0;
                let least = (self.least_pivot > 0).then(|| graph.steps(self.least_pivot, self.formats.gram));
                [not_negative].into_iter().chain(ridge.map(|ridge| nets.node(ridge)).or(least)).collect()
            }
            Work::Quotient { dividend, divisor } => vec![nets.node(*dividend), nets.node(*divisor)],
        }
    }
}
