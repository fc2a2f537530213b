//! Pipelines, shared units and buses.

mod random_graphs;

use super::{Carried, dot, sum};
use crate::fixedpoint::{Carrier, InverseRoot};
use crate::rtl::bus::BusValue;
use crate::rtl::inverse_root::Reciprocal;
use crate::rtl::prelude::*;
use crate::rtl::verilog;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const WIDE: Format = Format::signed(60, 0);

datapath_block! {
    struct Sample {
        inputs { start: Signal<In, Bit>, operands: Bus<In> }
        outputs { results: Bus<Out> }
    }
}

impl Sample {
    /// Applies inputs, and returns the results that the next rising edge sees.
    fn cycle(&mut self, start: bool, operands: &BusValue) -> BusValue {
        (self.start.next, self.operands.next) = (start, operands.clone());
        self.sys.clock.next = false.into();
        assert!(simulate(self, 10));
        let results = self.results.val();
        self.sys.clock.next = true.into();
        assert!(simulate(self, 10));
        results
    }
}

fn pack(layout: &Layout, steps: impl IntoIterator<Item = i64>) -> BusValue {
    let mut word = BusValue::zero(layout.width());
    for (field, steps) in layout.fields().iter().zip(steps) {
        word.set(field.offset, field.format.width() as usize, steps as u64);
    }
    word
}

/// Mostly the extremes and their neighbours.
fn random_steps(rng: &mut ChaCha8Rng, format: Format) -> i64 {
    let (min, max) = format.step_range();
    [min, max, min + 1, 0, -1, rng.random_range(min..=max), rng.random_range(min..=max)][rng.random_range(0..7)]
        .max(min)
}

/// Starts jobs at random distances from `interval` up, with junk on the inputs in between, and
/// returns each job's result.
fn run_jobs(block: &mut Sample, layout: &Layout, interval: usize, latency: usize, jobs: &[Vec<i64>]) -> Vec<i64> {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    let mut schedule = Vec::new();
    for job in jobs {
        schedule.push(Some(job));
        schedule.extend(vec![None; interval - 1 + rng.random_range(0..3)]);
    }
    schedule.extend(vec![None; latency]);
    let seen = schedule.iter().map(|job| {
        let junk = layout.fields().iter().map(|field| random_steps(&mut rng, field.format)).collect();
        block.cycle(job.is_some(), &pack(layout, job.cloned().unwrap_or(junk)))
    });
    let results = seen.skip(latency).zip(&schedule).filter(|(_, job)| job.is_some());
    results.map(|(word, _)| (word.get(0, 60) << 4) as i64 >> 4).collect()
}

#[test]
fn folding_changes_the_multipliers_and_not_the_results() {
    let layout = Layout::default().array("x", 7, Format::signed(7, 0));
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let jobs: Vec<Vec<_>> = (0..100).map(|_| (0..7).map(|_| rng.random_range(-64..64)).collect()).collect();
    let expected: Vec<i64> = jobs.iter().map(|x| (0..6).map(|n| x[n] * x[6] * (x[6] + x[5 - n])).sum()).collect();
    for (interval, multipliers) in [(1, 12), (2, 6), (3, 4), (4, 4), (6, 2), (9, 2)] {
        let graph = Graph::new("sample", "Two folded stages.");
        graph.pipeline(graph.flag("start"), interval);
        let x = graph.input_bus("operands", &layout).map(Value::at_start).array("x");
        let first = graph.fold("first", (0..6).map(|n| vec![x[n], x[6]]), |task| vec![dot("product", task)]).concat();
        let tasks = (0..6).map(|n| vec![first[n], x[6] + x[5 - n]]);
        let second = graph.fold("second", tasks, |task| vec![dot("product", task)]).concat();
        let latency = graph.output_bus("results", &Layout::number(WIDE), fields! { value: sum("total", &second) });
        let mut block = Sample::from(graph);
        assert_eq!(run_jobs(&mut block, &layout, interval, latency, &jobs), expected, "interval {interval}");
        assert_eq!(verilog::multipliers(&mut block), multipliers);
    }
}

#[test]
fn a_graph_places_its_own_registers_and_keeps_long_delays_in_ram() {
    let layout = Layout::default().field("dividend", Format::signed(12, 0)).field("divisor", Format::bits(7));
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let jobs: Vec<Vec<_>> =
        (0..200).map(|_| layout.fields().iter().map(|field| random_steps(&mut rng, field.format)).collect()).collect();
    let quotient = |x: &[i64]| {
        (x[0] << 8).checked_div(x[1]).unwrap_or(if x[0] < 0 { i64::MIN } else { i64::MAX }).clamp(-32767, 32767)
    };
    let expected: Vec<_> = jobs.iter().map(|x| quotient(x) + x[0]).collect();
    let mut latencies = Vec::new();
    for (mhz, interval, has_ram) in [(10, 1, false), (60, 1, false), (150, 1, true), (400, 3, true), (400, 40, false)] {
        let graph = Graph::new("sample", "A long division, and its dividend.").cut_for(Some(mhz));
        graph.pipeline(graph.flag("start"), interval);
        let given = graph.input_bus("operands", &layout).map(Value::at_start);
        let quotient = given.get("dividend").over(given.get("divisor"), Format::signed(8, 8)).0;
        let latency = graph.output_bus(
            "results",
            &Layout::number(WIDE),
            fields! { value: quotient.raw() + given.get("dividend") },
        );
        let mut block = Sample::from(graph);
        assert_eq!(run_jobs(&mut block, &layout, interval, latency, &jobs), expected, "{mhz} MHz");
        assert_eq!(
            verilog::modules(&mut block, "top").iter().any(|module| module.name == "top_ram"),
            has_ram,
            "{mhz} MHz"
        );
        latencies.push(latency);
    }
    assert!(latencies[..4].is_sorted_by(|slow, fast| slow < fast), "{latencies:?}");
}

#[test]
fn a_graph_that_spares_registers_keeps_the_turns_of_a_unit_in_one_ram_and_accumulates_them() {
    let layout = Layout::default().array("x", 4, Format::signed(9, 0));
    let mut rng = ChaCha8Rng::seed_from_u64(3);
    let jobs: Vec<Vec<_>> =
        (0..100).map(|_| layout.fields().iter().map(|field| random_steps(&mut rng, field.format)).collect()).collect();
    let of_job = |x: &Vec<i64>| {
        let squares: Vec<_> = x.iter().map(|x| (x * x).min(4095)).collect();
        (squares[0] - squares[1] + squares[2] * squares[3]) + squares.iter().sum::<i64>() + (x[0].abs() - x[1].abs())
    };
    for (interval, rams) in [(1, 4), (4, 1), (6, 1)] {
        let graph = Graph::new("sample", "Squares that wait.").cut_for(Some(150)).sparing_registers();
        graph.pipeline(graph.flag("start"), interval);
        let x = graph.input_bus("operands", &layout).map(Value::at_start).array("x");
        let tasks = x.iter().map(|&x| vec![x]);
        let squares = graph.fold("square", tasks, |task| vec![task[0].squared_in(Format::bits(12), "square")]).concat();
        let late: Vec<_> = squares.iter().map(|square| square.at(squares[3].ready() + 11)).collect();
        let sizes = Carried::size_of(x[0], 0).plus(Carried::negated_if(x[1], !x[1].is_negative()), "sizes").exact();
        let value = late[0] - late[1] + late[2] * late[3] + (sum("total", &squares) + sizes);
        let latency = graph.output_bus("results", &Layout::number(WIDE), fields! { value });
        let mut block = Sample::from(graph);
        assert_eq!(
            run_jobs(&mut block, &layout, interval, latency, &jobs),
            jobs.iter().map(of_job).collect::<Vec<_>>()
        );
        let text: String = verilog::modules(&mut block, "top").into_iter().map(|module| module.source).collect();
        assert_eq!(text.matches("top_ram #(.WIDTH(12)").count(), rams, "interval {interval}: {text}");
        assert_eq!(text.contains("total <= "), interval > 1, "interval {interval}: {text}");
    }
}

#[test]
fn a_wide_product_is_exact_and_has_no_multiplier_wider_than_18_bits() {
    let mut rng = ChaCha8Rng::seed_from_u64(2);
    for (a, b, multipliers) in [
        (Format::signed(6, 12), Format::unsigned(2, 15), 1),
        (Format::signed(4, 16), Format::unsigned(2, 18), 1),
        (Format::signed(1, 22), Format::signed(3, 2), 2),
        (Format::signed(4, 25), Format::unsigned(2, 27), 4),
    ] {
        let layout = Layout::default().field("a", a).field("b", b);
        let graph = Graph::new("sample", "A wide product.");
        graph.pipeline(graph.flag("start"), 1);
        let operands = graph.input_bus("operands", &layout).map(Value::at_start);
        let product = operands.get("a").product(operands.get("b"), "product");
        let latency = graph.output_bus("results", &Layout::number(WIDE), fields! { value: product.raw() });
        let jobs: Vec<_> = (0..300).map(|_| [a, b].map(|format| random_steps(&mut rng, format)).to_vec()).collect();
        let expected: Vec<_> = jobs.iter().map(|job| job[0] * job[1]).collect();
        let mut block = Sample::from(graph);
        assert_eq!(run_jobs(&mut block, &layout, 1, latency, &jobs), expected, "{a} times {b}");
        assert_eq!(verilog::multipliers(&mut block), multipliers);
    }
}

#[test]
fn a_signed_sum_that_is_multiplied_has_signed_terms() {
    let layout = Layout::default().field("a", Format::signed(14, 0)).field("b", Format::signed(12, 0));
    let graph = Graph::new("sample", "A squared difference.");
    graph.pipeline(graph.flag("start"), 1);
    let operands = graph.input_bus("operands", &layout).map(Value::at_start);
    let error = (operands.get("a") - operands.get("b")).reg("error");
    graph.output_bus("results", &Layout::number(WIDE), fields! { value: dot("square", &[error, error]) });
    let source = &verilog::modules(&mut Sample::from(graph), "top")[0].source;
    assert!(source.contains("}) - $signed({"), "{source}");
}

#[test]
fn the_reciprocal_root_equals_its_model_at_every_level() {
    for fraction in [15, 16, 18, 27] {
        let (format, root) = (Format::unsigned(11, 12), InverseRoot::new(Format::unsigned(2, fraction)));
        let layout = Layout::default().field("x", format);
        let graph = Graph::new("sample", "A reciprocal square root.");
        graph.pipeline(graph.flag("start"), 1);
        let mantissa = Reciprocal::of(graph.input_bus("operands", &layout).get("x").at_start(), &root).mantissa;
        let latency = graph.output_bus("results", &Layout::number(WIDE), fields! { value: mantissa.raw() });
        let steps = std::iter::successors(Some(1), |steps| Some(steps + steps / 300 + 1));
        let jobs: Vec<_> = steps.take_while(|&steps| steps <= format.step_range().1).map(|steps| vec![steps]).collect();
        let model = |x: Carrier| root.format.steps(root.of(x).mantissa);
        let expected: Vec<_> = jobs.iter().map(|job| model(format.value(job[0]))).collect();
        assert_eq!(run_jobs(&mut graph.into(), &layout, 1, latency, &jobs), expected, "{fraction} bits");
    }
}

fn pair() -> Layout {
    Layout::default().flag("first").flag("second").optional("absent", None)
}

#[test]
fn a_wrong_field_stops_a_block_being_built() {
    let fails_with = |message: &str, outputs: for<'g> fn(Fields<'g>) -> Fields<'g>| {
        let built = std::panic::catch_unwind(|| {
            let graph = Graph::new("sample", "Passes a pair on.");
            graph.output_bus("results", &pair(), outputs(graph.input_bus("operands", &pair())));
        });
        let said = built.err().and_then(|panic| panic.downcast::<String>().ok()).unwrap_or_default();
        assert!(said.contains(message) && said.is_empty() == message.is_empty(), "{message}: {said}");
    };
    fails_with("", |given| fields! { second: given.get_or_zero("absent"), ..given });
    fails_with("no field secnod", |given| fields! { second: given.get_or_zero("secnod"), ..given });
    fails_with("no field frist", |given| fields! { frist: given.get("second"), ..given });
    fails_with("no field second", |given| fields! { first: given.get("first") });
    fails_with("length of the field first", |given| fields! { first: [given.get("first"); 2], ..given });
    fails_with("absent with these options", |given| fields! { first: given.get("absent"), ..given });
}

#[test]
#[should_panic(expected = "is driven by another kind")]
fn a_bus_takes_no_other_fields_even_of_its_width() {
    let mut bus = Bus::<In>::new(&pair());
    bus.next = Bus::<Out>::new(&Layout::default().flag("second").flag("first")).val();
    bus.update_all();
}
