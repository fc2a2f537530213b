//! Draws the manual's waveforms from real simulations.
//!
//! `cargo run --example waveforms -- docs` writes them.

use stbc_hdl::{Detector, Draws, Options};
use std::collections::HashMap;
use std::error::Error;
use std::fmt::Write;
use std::ops::Range;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Of a leaf with 16-QAM, and between two codewords of the tutorial's core.
const STEPS: usize = 4;
const ROW_HEIGHT: usize = 26;
const LABEL_WIDTH: usize = 170;

/// A signal, with its value in each cycle.
struct Trace {
    name: String,
    width: u32,
    values: Vec<u64>,
}

/// The tutorial's core, from its first input to its last result.
fn pins() -> Result<String> {
    let mut options = Options::default();
    (options.code, options.clocks_per_codeword) = (Some("alamouti".into()), Some(STEPS as u32));
    let mut draws = Draws::default();
    draws.count = Some(3);
    let names = ["s_axis_tvalid", "s_axis_tready", "s_axis_tuser", "m_axis_tvalid", "m_axis_tuser", "m_axis_tdata"];
    let traces = simulate(&options, &draws, names.map(|name| (name.into(), name.into())).into())?;
    let first = traces[1].values.iter().position(|&ready| ready == 1).ok_or("no input")?;
    let last = traces[3].values.iter().rposition(|&valid| valid == 1).ok_or("no result")?;
    draw(&traces, first..last + 1, 27)
}

/// ParaDec's four branches.
fn lockstep() -> Result<String> {
    let mut options = Options::default();
    (options.code, options.detector) = (Some("3d".into()), Some("paradec".into()));
    let mut draws = Draws::default();
    (draws.count, draws.snr_db) = (Some(2), Some(12.0));
    let row = |label: String, signal: &str| (label, format!("engine.search.paradec.{signal}"));
    let mut rows = vec![row("first step".into(), "branch0.valid_at")];
    for branch in 0..4 {
        rows.push(row(format!("branch {branch}: distance"), &format!("branch{branch}.distance_at")));
        rows.push(row(format!("branch {branch}: least"), &format!("branch{branch}.best0_metric")));
    }
    rows.push(row("radius".into(), "radius"));
    let traces = simulate(&options, &draws, rows)?;
    draw(&traces, telling_leaves(&traces).ok_or("no four leaves follow each other")?, 44)
}

/// Each row has a label, and how the path of its signal begins: many end in a cycle's number.
fn simulate(options: &Options, draws: &Draws, rows: Vec<(String, String)>) -> Result<Vec<Trace>> {
    let detector = Detector::new(options)?;
    let folder = tempfile::tempdir()?;
    let path = folder.path().join("run.vcd");
    stbc_hdl::simulate(&detector, draws, Some(&path))?;

    let mut parser = vcd::Parser::new(std::io::BufReader::new(std::fs::File::open(path)?));
    let header = parser.parse_header()?;
    let clock = header.find_var(&[detector.top(), "aclk"]).ok_or("no clock")?.code;
    let mut traces = Vec::new();
    for (name, signal) in rows {
        let path: Vec<_> = [detector.top()].into_iter().chain(signal.split('.')).collect();
        let (beginning, scope) = path.split_last().ok_or("an empty path")?;
        let variable =
            header.find_scope(scope).into_iter().flat_map(|scope| &scope.children).find_map(|item| match item {
                vcd::ScopeItem::Var(variable) if variable.reference.starts_with(beginning) => Some(variable),
                _ => None,
            });
        let variable = variable.ok_or(format!("no signal {signal}"))?;
        traces.push((variable.code, Trace { name, width: variable.size, values: Vec::new() }));
    }
    let mut now = HashMap::new();
    for command in parser {
        let (code, bits) = match command? {
            vcd::Command::ChangeScalar(code, bit) => (code, vec![bit]),
            vcd::Command::ChangeVector(code, bits) => (code, bits),
            // Just before the clock rises, everything has settled.
            vcd::Command::Timestamp(_) if now.get(&clock) == Some(&0) => {
                traces.iter_mut().for_each(|(code, trace)| trace.values.push(now.get(code).copied().unwrap_or(0)));
                continue;
            }
            _ => continue,
        };
        now.insert(code, bits.iter().fold(0, |high: u64, &bit| high << 1 | u64::from(bit == vcd::Value::V1)));
    }
    Ok(traces.into_iter().map(|(_, trace)| trace).collect())
}

/// The first four leaves in a row, of which the first wins.
fn telling_leaves(traces: &[Trace]) -> Option<Range<usize>> {
    let (opens, radius) = (&traces[0].values, &traces[traces.len() - 1].values);
    let is_telling = |&first: &usize| {
        (0..4).all(|leaf| opens[first + STEPS * leaf] == 1) && radius[first + 2 * STEPS] < radius[first + STEPS]
    };
    (0..opens.len().saturating_sub(4 * STEPS)).find(is_telling).map(|first| first..first + 4 * STEPS)
}

fn draw(traces: &[Trace], cycles: Range<usize>, cycle_width: usize) -> Result<String> {
    let x = |cycle: usize| LABEL_WIDTH + cycle_width * cycle;
    let (width, height) = (x(cycles.len()) + 10, ROW_HEIGHT * (traces.len() + 1) + 10);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" font-family=\"monospace\" \
         font-size=\"12\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<text x=\"8\" y=\"18\">cycle</text>\n"
    );
    for cycle in 0..cycles.len() {
        let shade = if (cycle / STEPS).is_multiple_of(2) { "#fdf0d5" } else { "none" };
        let left = x(cycle);
        writeln!(
            svg,
            "<rect x=\"{left}\" width=\"{cycle_width}\" height=\"{height}\" fill=\"{shade}\" stroke=\"#eee\"/>"
        )?;
        writeln!(svg, "<text x=\"{}\" y=\"18\" text-anchor=\"middle\">{cycle}</text>", left + cycle_width / 2)?;
    }
    for (row, trace) in traces.iter().enumerate() {
        let (high, low) = (ROW_HEIGHT * (row + 1) + 4, ROW_HEIGHT * (row + 2) - 4);
        writeln!(svg, "<text x=\"8\" y=\"{}\">{}</text>", low - 4, trace.name)?;
        let (mut cycle, mut outline) = (0, String::new());
        for run in trace.values[cycles.clone()].chunk_by(|a, b| a == b) {
            let (left, right) = (x(cycle), x(cycle + run.len()));
            if trace.width == 1 {
                write!(
                    outline,
                    "{}{left} {}H{right}",
                    if cycle == 0 { 'M' } else { 'L' },
                    if run[0] == 1 { high } else { low }
                )?;
            } else {
                write!(outline, "M{left} {high}H{right}V{low}H{left}Z")?;
                let (middle, label) = ((left + right) / 2, run[0]);
                writeln!(
                    svg,
                    "<text x=\"{middle}\" y=\"{}\" text-anchor=\"middle\" font-size=\"10\">{label}</text>",
                    low - 5
                )?;
            }
            cycle += run.len();
        }
        writeln!(svg, "<path d=\"{outline}\" fill=\"none\" stroke=\"#14568c\" stroke-width=\"1.3\"/>")?;
    }
    Ok(svg + "</svg>\n")
}

fn main() -> Result<()> {
    let folder = std::env::args().nth(1).ok_or("name the folder for the pictures")?;
    std::fs::write(format!("{folder}/pins.svg"), pins()?)?;
    Ok(std::fs::write(format!("{folder}/lockstep.svg"), lockstep()?)?)
}

#[test]
fn the_pictures_in_the_docs_are_current() {
    assert!(pins().unwrap() == include_str!("../docs/pins.svg"), "run scripts/presets.sh");
    assert!(lockstep().unwrap() == include_str!("../docs/lockstep.svg"), "run scripts/presets.sh");
}
