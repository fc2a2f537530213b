//! Selects the best of a stream of candidates, in order.

use super::datapath::Sweep;
use super::prelude::*;

/// A candidate: the lower its metric, the better.
#[derive(Clone, Copy)]
pub struct Entry<'g> {
    pub metric: Value<'g>,
    pub payload: Value<'g>,
}

impl<'g> Entry<'g> {
    fn map(self, change: impl Fn(Value<'g>, &str) -> Value<'g>) -> Self {
        Self { metric: change(self.metric, "metric"), payload: change(self.payload, "payload") }
    }

    fn unless(self, condition: Value<'g>, other: Self) -> Self {
        Self {
            metric: condition.select(other.metric, self.metric),
            payload: condition.select(other.payload, self.payload),
        }
    }
}

/// The `keep` best of the candidates that `inputs` carry in `turns` turns, best first. Among equal
/// metrics the earlier turn wins, and then the lower input.
///
/// The inputs come in runs of `run` that are each in order. Both counts are powers of two.
pub fn best_of<'g>(inputs: &[Entry<'g>], run: usize, turns: usize, keep: usize) -> Vec<Entry<'g>> {
    let graph = inputs[0].metric.graph();
    let mut sorted = if inputs.len() > run { sort_runs(inputs, run) } else { inputs.to_vec() };
    sorted.truncate(keep);
    // The list's loop takes a whole cycle.
    let sorted: Vec<_> = sorted.iter().map(|entry| entry.map(|value, _| value.settled())).collect();
    let begin = sorted.iter().map(|entry| entry.metric.ready().max(entry.payload.ready())).max().unwrap_or(0);
    let arriving: Vec<_> = sorted.iter().map(|entry| entry.map(|value, _| value.at(begin).now())).collect();
    insert(graph.sweep(begin, turns), &arriving, keep.min(turns * inputs.len()))
}

/// A network of odd-even merges. It is not stable, so the input's number joins the metric on the way.
fn sort_runs<'g>(inputs: &[Entry<'g>], run: usize) -> Vec<Entry<'g>> {
    let (graph, input_bits, fraction) = (inputs[0].metric.graph(), inputs.len().ilog2(), inputs[0].metric.fraction());
    let numbered = (0..)
        .zip(inputs)
        .map(|(input, entry)| Entry { metric: entry.metric.join(graph.constant(input), input_bits), ..*entry });
    let mut runs: Vec<Vec<_>> = numbered.collect::<Vec<_>>().chunks(run).map(Vec::from).collect();
    while runs.len() > 1 {
        runs = runs.chunks(2).map(|pair| merge(&pair[0], &pair[1])).collect();
    }
    let plain = |key: Value<'g>| key.with_fraction(-(input_bits as i32)).raw().scaled(-fraction);
    runs[0].iter().map(|entry| Entry { metric: plain(entry.metric), ..*entry }).collect()
}

fn exchange<'g>(a: Entry<'g>, b: Entry<'g>) -> [Entry<'g>; 2] {
    a.metric.graph().unit("exchange_cell: A cell of a sorting network, which puts two candidates in order.", || {
        let [a, b] =
            [(a, "a"), (b, "b")].map(|(entry, name)| entry.map(|value, part| value.called(&format!("{name}_{part}"))));
        let swap = b.metric.less(a.metric).named("swap");
        [(a.unless(swap, b), "better"), (b.unless(swap, a), "worse")]
            .map(|(entry, name)| entry.map(|value, part| value.reg(&format!("{name}_{part}"))))
    })
}

fn merge<'g>(a: &[Entry<'g>], b: &[Entry<'g>]) -> Vec<Entry<'g>> {
    if let ([a], [b]) = (a, b) {
        return exchange(*a, *b).into();
    }
    let alternate = |run: &[Entry<'g>], first: usize| run[first..].iter().step_by(2).copied().collect::<Vec<_>>();
    let [even, odd] = [0, 1].map(|first| merge(&alternate(a, first), &alternate(b, first)));
    let middle = odd.iter().zip(&even[1..]).flat_map(|(&odd, &even)| exchange(odd, even));
    [even[0]].into_iter().chain(middle).chain(odd.last().copied()).collect()
}

/// A sorted list that merges with the sorted `arriving` in every turn.
fn insert<'g>(sweep: Sweep<'g>, arriving: &[Entry<'g>], length: usize) -> Vec<Entry<'g>> {
    let graph = arriving[0].metric.graph();
    let (metrics, payloads): (Vec<_>, Vec<_>) = arriving.iter().map(|entry| (entry.metric, entry.payload)).unzip();
    let place = |place: usize| Entry {
        metric: Value::state_for(&format!("best{place}_metric"), &metrics),
        payload: Value::state_for(&format!("best{place}_payload"), &payloads),
    };
    let list: Vec<_> = (0..length).map(place).collect();

    // The list is never cleared: places that this job has not yet filled lose every comparison.
    let mut unfilled = vec![graph.token(sweep.begin)];
    for turn in 1..length.div_ceil(arriving.len()) {
        unfilled.push((graph.token(sweep.begin - 1) | unfilled[turn - 1]).reg(&format!("unfilled{turn}")));
    }
    let beats = |input: usize, place: usize| {
        (unfilled[place / arriving.len()] | arriving[input].metric.less(list[place].metric))
            .named(&format!("input{input}_beats{place}"))
    };

    for (place, entry) in list.iter().enumerate() {
        // The place goes to an arrival or to an old entry. Each flag that is set passes one more of them over, and none is set
        // without those before it.
        let (mut options, mut passed_over) = (vec![arriving[0]], Vec::new());
        for ahead in 1..=arriving.len().min(place) {
            options.push(list[place - ahead]);
            passed_over.push(beats(ahead - 1, place - ahead));
            if ahead < arriving.len() {
                options.push(arriving[ahead]);
                passed_over.push(beats(ahead, place - ahead));
            }
        }
        let source = leading_ones(graph, &passed_over).named(&format!("best{place}_source"));
        let (metrics, payloads): (Vec<_>, Vec<_>) = options.iter().map(|entry| (entry.metric, entry.payload)).unzip();
        entry.metric.update(source.choose(&metrics), beats(0, place), None);
        entry.payload.update(source.choose(&payloads), beats(0, place), None);
    }
    list.into_iter().map(|entry| entry.map(|value, _| sweep.outcome(value))).collect()
}

/// How many flags are set, if those come first: a binary search.
fn leading_ones<'g>(graph: &'g Graph, flags: &[Value<'g>]) -> Value<'g> {
    let Some(low_bits) = flags.len().checked_ilog2() else { return graph.constant(0) };
    let (early, late) = flags.split_at((1 << low_bits) - 1);
    let rest = late[0].select(leading_ones(graph, &late[1..]), leading_ones(graph, early));
    late[0].join(rest.serving_as("among"), low_bits)
}
