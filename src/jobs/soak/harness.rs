//! A bundle's Verilog, compiled by Verilator with the checks of `harness.cpp`.

use super::batch::Codeword;
use crate::cores::common::top::{Event, Manner, Script, Top};
use crate::error::{Error, Result};
use crate::interface::Timing;
use crate::jobs::bundle::Bundle;
use crate::jobs::eda::tool::{Program, Workspace};
use crate::jobs::eda::{VERILATOR, VERILATOR_FLAGS};
use crate::rtl::bus::BusValue;
use std::io::{Seek, Write};

const SOURCE: &str = "harness.cpp";

pub struct Harness<'a> {
    workspace: Workspace,
    top: Top<'a>,
    timing: Timing,
}

#[derive(Clone, Copy, Default)]
pub struct Passed {
    pub cycles: u64,
    pub resets: u64,
    pub longest_latency: u64,
}

impl Passed {
    pub fn and(self, other: Self) -> Self {
        Self {
            cycles: self.cycles + other.cycles,
            resets: self.resets + other.resets,
            longest_latency: self.longest_latency.max(other.longest_latency),
        }
    }
}

pub struct Failed {
    /// The first whose result had not been taken.
    pub codeword: usize,
    pub cycle: u64,
    pub problem: String,
}

pub type Verdict = std::result::Result<Passed, Failed>;

impl<'a> Harness<'a> {
    pub fn compile(bundle: &Bundle, top: Top<'a>, timing: Timing) -> Result<Self> {
        let (verilator, workspace) = (VERILATOR.find()?, Workspace::of(bundle)?);
        let [loads, overrun] = [top.ports.slots.is_some(), top.ports.ofdm.is_some()].map(u8::from);
        let ports = format!("#define HAS_LOADS {loads}\n#define HAS_OVERRUN {overrun}\n");
        workspace.write(SOURCE, &(ports + include_str!("harness.cpp")))?;
        let flags = "--cc --exe --build --prefix Vcore -Wno-fatal -o harness".split(' ').chain(VERILATOR_FLAGS);
        let jobs = rayon::current_num_threads().to_string();
        let flags = flags.chain([
            "-j",
            &jobs,
            "-MAKEFLAGS",
            "OPT_FAST=-O1 OPT_GLOBAL=-O0",
            "--top-module",
            bundle.top(),
            SOURCE,
        ]);
        verilator.run(workspace.path(), flags.chain(workspace.sources.iter().map(String::as_str)))?;
        Ok(Self { workspace, top, timing })
    }

    /// Every register starts at a random value, which follows `power_up`.
    pub fn run(&self, codewords: &[Codeword], power_up: u64) -> Result<Verdict> {
        let (folder, (bytes, owners)) = (self.workspace.path(), self.input(codewords));
        let input = tempfile::tempfile_in(folder).and_then(|mut file| {
            file.write_all(&bytes)?;
            file.rewind().map(|()| file)
        });
        // Verilator takes a seed from 1 to the greatest 32-bit integer.
        let flags = ["+verilator+rand+reset+2".into(), format!("+verilator+seed+{}", power_up % i32::MAX as u64 + 1)];
        let output =
            Program(folder.join("obj_dir/harness")).run_with(input.map_err(Error::at(folder))?, folder, flags)?;
        let of_codeword = |failed: Failed| Failed {
            codeword: owners.get(failed.codeword).copied().unwrap_or(codewords.len()),
            ..failed
        };
        output
            .lines()
            .find_map(verdict)
            .map(|verdict| verdict.map_err(of_codeword))
            .ok_or_else(|| Error::Tool(format!("the simulation ended with no verdict:\n{output}")))
    }

    /// What the harness reads, and for each beat the number of the last codeword that was begun.
    fn input(&self, codewords: &[Codeword]) -> (Vec<u8>, Vec<usize>) {
        let (Top { core, ports }, timing, mut session) = (&self.top, self.timing, self.top.session());
        let (mut beats, mut loads, mut owners) = (Vec::new(), Vec::new(), Vec::new());
        // The vectors of a failure are sent in the same manner.
        for cue in
            Script::new(*core, ports, codewords.iter().map(|codeword| codeword.words.clone()), Manner::Awkward(0))
        {
            let settled = session.answers.len();
            session.take(&cue.event);
            match cue.event {
                Event::Load(words) => loads.push(([beats.len(), beats.len() + usize::from(cue.beside_next)], words)),
                Event::Beat { words, user, last } => {
                    owners.push(cue.codeword.map_or(owners.last().copied().unwrap_or(0), |own| own as usize));
                    beats.push((words, user, last, session.answers.len() - settled));
                }
            }
        }

        let widths = [ports.input.layout.width(), ports.channel.layout.width(), ports.output.decisions().width()];
        let sizes = [beats.len(), loads.len()].into_iter().chain(widths.map(|bits| bits / 8)).map(|size| size as u64);
        let limits =
            [timing.latency_bound_alone, timing.latency_bound, timing.longest_silence(), (!ports.is_plain()).into()];
        let mut bytes: Vec<u8> = sizes.chain(limits).flat_map(u64::to_le_bytes).collect();
        for (index, ((words, user, last, settles), answer)) in beats.into_iter().zip(&session.answers).enumerate() {
            let (Codeword { pace, reset_after, .. }, expected) =
                (&codewords[index % codewords.len()], session.beat_of(answer));
            // Each reset of a core with a memory begins the batch again.
            let reset_after = reset_after.filter(|_| ports.is_plain() || index < codewords.len() / 2);
            let numbers =
                [pace.idle, pace.stall, reset_after.unwrap_or(0), user, last.into(), expected.user, settles as u64];
            bytes.extend(numbers.into_iter().flat_map(u64::to_le_bytes));
            bytes.extend(words.into_iter().flat_map(i16::to_le_bytes).chain(bytes_of(&expected.data, widths[2] / 8)));
        }
        for (between, words) in loads {
            bytes.extend(between.into_iter().flat_map(|beat| (beat as u64).to_le_bytes()));
            bytes.extend(words.into_iter().flat_map(i16::to_le_bytes));
        }
        (bytes, owners)
    }
}

fn bytes_of(value: &BusValue, count: usize) -> impl Iterator<Item = u8> {
    (0..count).map(|byte| value.get(8 * byte, 8) as u8)
}

fn verdict(line: &str) -> Option<Verdict> {
    match line.splitn(4, ' ').collect::<Vec<_>>()[..] {
        ["PASS", cycles, resets, latency] => Some(Ok(Passed {
            cycles: cycles.parse().ok()?,
            resets: resets.parse().ok()?,
            longest_latency: latency.parse().ok()?,
        })),
        ["FAIL", codeword, cycle, problem] => {
            Some(Err(Failed { codeword: codeword.parse().ok()?, cycle: cycle.parse().ok()?, problem: problem.into() }))
        }
        _ => None,
    }
}
