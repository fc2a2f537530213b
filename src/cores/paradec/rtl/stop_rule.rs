//! How many steps ParaDec takes for a leaf before all its branches have stopped.
//!
//! The rule drops only candidates that cannot win, so it does not hold the branches up. It decides what a leaf costs of
//! the budget.

use super::branch::Branch;
use crate::rtl::datapath::sum;
use crate::rtl::prelude::*;

/// `slack` is the radius less the leaf's outer distance. A leaf with none was never reached, and takes no step.
pub fn steps<'g>(branches: &[Branch<'g>], slack: Value<'g>) -> Value<'g> {
    let (graph, zero) = (slack.graph(), slack.graph().constant(0));
    let is_reached = zero.less(slack).named("is_reached");
    let (mut running, mut remaining, mut steps) = (vec![is_reached; branches.len()], slack, is_reached);
    // Nothing follows the last step, whoever still runs.
    for step in 0..branches[0].partials.len() - 1 {
        graph.step(&format!("Who runs on after step {}.", step + 1));
        let runs_on = |(number, (branch, &runs)): (usize, (&Branch<'g>, &Value<'g>))| {
            let partial = branch.partials[step];
            let may_improve = step.checked_sub(1).map_or(graph.constant(1), |last| partial.at_most(branch.least[last]));
            (runs & may_improve & partial.at_most(remaining)).named(&format!("branch{number}_runs_after{}", step + 1))
        };
        let mut still: Vec<_> = branches.iter().zip(&running).enumerate().map(runs_on).collect();
        steps = Value::any(still.clone())
            .select(graph.constant(step as i64 + 2), steps)
            .named(&format!("steps_by{}", step + 2));
        if step == 0 {
            // A branch that stops before it has found anything leaves no room for the others.
            let all = !Value::any(still.iter().map(|&runs| !runs));
            still.fill(all.named("all_run"));
        } else {
            let finished =
                |number: usize| (running[number] & !still[number]).select(branches[number].least[step - 1], zero);
            let finished =
                sum(&format!("finished{}", step + 1), &(0..branches.len()).map(finished).collect::<Vec<_>>());
            remaining = (remaining - finished).named(&format!("remaining{}", step + 1));
        }
        running = still;
    }
    steps
}
