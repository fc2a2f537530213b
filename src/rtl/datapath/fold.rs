//! Sharing one circuit among several tasks of a job, a cycle for each.

use super::age::Age;
use super::graph::Graph;
use super::net::{Name, Op, Range};
use super::value::Value;

/// Each bit of the number of so many turns takes one LUT.
const FEW_TURNS: usize = 8;

/// How one operand gets from its tasks to the shared unit.
enum Feed<'g> {
    /// Every task has the same value.
    Common(Value<'g>),
    /// The values already come one after another on one net.
    InTurn(Value<'g>),
    Multiplexed(Vec<Value<'g>>),
}

impl<'g> Feed<'g> {
    fn of(values: Vec<Value<'g>>) -> Self {
        let first = values[0];
        let one_net = values.iter().all(|v| (v.net, v.fraction) == (first.net, first.fraction));
        let mut turns = (first.ready()..).map(|cycle| Age::Window { from: cycle, until: cycle });
        if one_net && values.iter().all(|value| value.age == first.age) {
            Self::Common(first)
        } else if one_net && values.iter().all(|value| Some(value.age) == turns.next()) {
            Self::InTurn(first)
        } else {
            Self::Multiplexed(values)
        }
    }

    /// The first cycle in which the unit could begin `tasks` tasks.
    fn earliest(&self, tasks: usize) -> usize {
        match self {
            Self::Common(value) => value.ready() + usize::from(!lasts(*value, tasks)),
            Self::InTurn(first) => first.ready(),
            Self::Multiplexed(values) => {
                let choice = choice_among(values);
                let ready =
                    |value: &Value| value.ready() + usize::from(value.is_late_for(&choice) && value.age != Age::Steady);
                let needed = values.iter().enumerate().map(|(turn, value)| ready(value).saturating_sub(turn));
                needed.max().unwrap_or(0) + 1
            }
        }
    }

    fn stream(self, begin: usize, tasks: usize, place: usize) -> Value<'g> {
        let from = |value, cycle| Value { age: Age::Stream(cycle), ..value };
        match self {
            Self::Common(value) if value.age == Age::Steady => value,
            Self::Common(value) if lasts(value.at(begin), tasks) => from(value.at(begin), begin),
            Self::Common(value) => from(value.at(begin - 1).held(), begin),
            Self::InTurn(first) => from(first, first.ready()).at(begin),
            Self::Multiplexed(values) => changing(&values, begin).labelled(Name::Operand(place)),
        }
    }
}

/// The multiplexer, for its delay. The turn is counted for one cycle, so it cannot move to a later one.
fn choice_among(values: &[Value]) -> Op {
    let changes = values.chunk_by(|a, b| a.is_same(*b));
    Op::Choose { index: values[0].net, options: changes.map(|run| run[0].net).collect() }
}

/// One value after another from cycle `begin`, in a register that loads only when the value changes. A value that comes
/// back takes no second input of the multiplexer.
fn changing<'g>(values: &[Value<'g>], begin: usize) -> Value<'g> {
    let (graph, choice) = (values[0].graph, choice_among(values));
    let changes = (0..values.len()).filter(|&turn| turn == 0 || !values[turn].is_same(values[turn - 1]));
    let (mut options, mut choices) = (Vec::<Value>::new(), Vec::new());
    for turn in changes {
        let cycle = begin - 1 + turn;
        // What has to wait for its turn passes a register anyway.
        let timely = if values[turn].lasts_until(cycle) { values[turn].in_time_for(&choice) } else { values[turn] };
        let option = Value { age: Age::Stream(begin - 1), ..timely.at(cycle) };
        let place = options.iter().position(|known| known.is_same(option)).unwrap_or(options.len());
        options.extend((place == options.len()).then_some(option));
        choices.push((cycle, place));
    }
    let chosen = graph.numbering(&choices).choose(&options);
    let loaded = match choices.len() == values.len() {
        true => chosen.delayed(),
        false => {
            let cycles: Vec<_> = choices.iter().map(|&(cycle, _)| cycle).collect();
            chosen.clocked(graph.in_cycles(&cycles).named("load"), graph.constant(0))
        }
    };
    Value { age: Age::Stream(begin), ..loaded }
}

/// The sum of terms that one net carries in turn, from a single adder. `None` for other terms, or where that spares nothing.
pub(super) fn accumulated_in_turn<'g>(name: &str, terms: &[Value<'g>]) -> Option<Value<'g>> {
    let graph = terms[0].graph;
    let is_in_turn = |(turn, term): (usize, &Value)| {
        let cycle = terms[0].ready() + turn;
        term.is_same(terms[0].valid_in(cycle))
    };
    // Several sums from one unit share their adders as it is.
    let is_only_sum =
        graph.parts.borrow().turns.get(&terms[0].net).is_some_and(|turns| turns.clone().count() == terms.len());
    if !(terms.len() > 2 && is_only_sum && terms.iter().enumerate().all(is_in_turn)) {
        return None;
    }
    let term = terms[0].in_time_for(&Op::Add(terms[0].net, terms[0].net));
    let (first, range) = (term.ready(), Range::around(term.range().ends().map(|end| end * terms.len() as i128)));
    let format = range.union(term.range()).format();
    let (total, opens) = (graph.state(name, format), graph.token(first));
    match terms.len() < graph.interval() && first > 0 {
        // With a cycle to spare, the register's own clear begins the sum.
        true => total.update((total + term.now().raw()).wrap(format), graph.constant(1), Some(graph.token(first - 1))),
        false => {
            let so_far = opens.select(graph.constant(0), total).serving_as("so_far");
            total.update((so_far + term.now().raw()).wrap(format), graph.constant(1), None);
        }
    }
    graph.parts.borrow_mut().nets[total.net].fraction = term.fraction;
    Some(total.valid_in(first + terms.len()).scaled(-term.fraction))
}

/// A job's value, for a unit that reads it in `turns` cycles from `begin`.
pub(super) fn throughout(value: Value, begin: usize, turns: usize) -> Value {
    Feed::Common(value).stream(begin, turns, 0)
}

fn lasts(value: Value, cycles: usize) -> bool {
    match value.age {
        Age::Window { from, until } => until + 1 - from >= cycles,
        _ => true,
    }
}

impl Graph {
    /// Applies `unit` to the operands of each task, and returns each task's results.
    ///
    /// Only as many units are built as the pipeline's interval demands. Consecutive tasks share
    /// one, so list together those that have operands in common.
    pub fn fold<'g>(
        &'g self,
        name: &str,
        tasks: impl IntoIterator<Item = Vec<Value<'g>>>,
        unit: impl Fn(&[Value<'g>]) -> Vec<Value<'g>>,
    ) -> Vec<Vec<Value<'g>>> {
        let tasks: Vec<_> = tasks.into_iter().collect();
        let groups = tasks.chunks(self.interval()).enumerate();
        let several = groups.len() > 1;
        let shared = |(index, group)| {
            let number = if several { usize::to_string(&index) } else { String::new() };
            self.scope(&number, || share(group, |operands| self.repeated(name, || unit(operands))))
        };
        self.scope(name, || groups.flat_map(shared).collect())
    }

    /// High in these cycles of a job, which rise.
    fn in_cycles(&self, cycles: &[usize]) -> Value<'_> {
        match cycles[0] {
            0 => Value::any(cycles.iter().map(|&cycle| self.token(cycle))),
            _ => Value::any(cycles.iter().map(|&cycle| self.token(cycle - 1))).delayed(),
        }
    }

    /// In each of some cycles, which rise, the number that stands beside it. The numbers run from 0 without a gap.
    fn numbering(&self, numbers: &[(usize, usize)]) -> Value<'_> {
        let count = numbers.iter().map(|(_, number)| number + 1).max().unwrap_or(1);
        // Decoded a cycle early, to keep it off the multiplexers' paths. Cycle 0 has the number 0, which needs no decoding.
        let begins_at_once = numbers[0].0 == 0;
        let lead = usize::from(!begins_at_once || count > FEW_TURNS);
        let bit = |bit: u32| {
            let with_bit = numbers.iter().filter(|(_, number)| number >> bit & 1 == 1);
            Value::any(with_bit.map(|(cycle, _)| self.token(cycle - lead)))
        };
        let bits = (0..count.next_power_of_two().ilog2()).rev().map(bit);
        let number = bits.fold(self.constant(0), |high, low| high.join(low, 1));
        if lead == 0 || count == 1 {
            number.named("turn")
        } else if begins_at_once {
            // A job may begin in the cycle after a reset.
            number.control_reg("turn")
        } else {
            number.reg("turn")
        }
    }
}

fn share<'g>(tasks: &[Vec<Value<'g>>], unit: impl Fn(&[Value<'g>]) -> Vec<Value<'g>>) -> Vec<Vec<Value<'g>>> {
    if let [task] = tasks {
        return vec![unit(task)];
    }
    let column = |operand: usize| Feed::of(tasks.iter().map(|task| task[operand]).collect());
    let feeds: Vec<_> = (0..tasks[0].len()).map(column).collect();
    let begin = feeds.iter().map(|feed| feed.earliest(tasks.len())).max().unwrap_or(0);
    let streams = feeds.into_iter().enumerate();
    let operands: Vec<_> = streams.map(|(index, feed)| feed.stream(begin, tasks.len(), index)).collect();
    let results = unit(&operands);
    for result in &results {
        if let Age::Stream(first) = result.age {
            result.graph.parts.borrow_mut().turns.insert(result.net, first..=first + tasks.len() - 1);
        }
    }
    let of_turn = |result: &Value<'g>, turn: usize| match result.age {
        Age::Stream(first) => Value { age: Age::Window { from: first + turn, until: first + turn }, ..*result },
        _ => *result,
    };
    (0..tasks.len()).map(|turn| results.iter().map(|result| of_turn(result, turn)).collect()).collect()
}
