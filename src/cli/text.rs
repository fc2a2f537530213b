//! Results as text for people.

use crate::SoakReport;
use crate::{
    BuildReport, Bundle, Catalogue, DetectFiles, DetectSummary, Detector, Latency, SimReport, SynthReport,
    VectorReport, VerifyReport,
};

const BAR_LENGTH: u64 = 50;
const HISTOGRAM_ROWS: u64 = 12;

pub fn row(label: &str, value: impl std::fmt::Display) -> String {
    format!("  {label:<11} {value}")
}

/// Aligns the first `texts` columns to the left, and the rest to the right.
pub fn table(headings: &[&str], texts: usize, rows: impl IntoIterator<Item = Vec<String>>) -> Vec<String> {
    let rows: Vec<_> = [headings.iter().map(|&heading| heading.into()).collect()].into_iter().chain(rows).collect();
    let width = |column: usize| rows.iter().map(|row: &Vec<String>| row[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<_> = (0..headings.len()).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).enumerate();
        let cells = cells.map(
            |(column, (cell, &width))| {
                if column < texts { format!("  {cell:<width$}") } else { format!("  {cell:>width$}") }
            },
        );
        cells.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

fn source(snr_db: Option<f64>) -> String {
    snr_db.map_or("recorded".into(), |snr| format!("random at {snr:.1} dB SNR per receive antenna"))
}

fn speed(detector: &Detector, report: &SimReport) -> Vec<String> {
    let Latency { min, mean, p99, max, bound, .. } = report.latency;
    let (codewords, mismatches) = (report.codewords, report.mismatches);
    let (cycles, rate) = (report.cycles_per_codeword, report.bits_per_cycle * 100.0);
    let link = detector.link();
    let has_modes = !link.smaller.is_empty() || (!link.guests.is_empty() && link.sent.is_none());
    let mix = if has_modes { ", over the mix of modes that was sent" } else { "" };
    vec![
        row(
            "Simulated",
            format!("{codewords} codewords, {}: {mismatches} mismatches against the model", source(report.snr_db)),
        ),
        row("Throughput", format!("{cycles:.2} cycles per codeword, {rate:.1} Mb/s at 100 MHz{mix}")),
        row("Guaranteed", format!("at most {} cycles per codeword, for any input", report.cycles_per_codeword_worst)),
        row("Latency", format!("min {min}, mean {mean:.1}, p99 {p99}, max {max}, bound {bound} cycles")),
    ]
    .into_iter()
    .chain(report.overrun.map(|overrun| {
        row(
            "Bursts",
            format!(
                "the latency is that of the densest which it promises to take: {}",
                if overrun { "OVERRUN" } else { "no overrun" }
            ),
        )
    }))
    .collect()
}

fn vector_rows(report: &VectorReport) -> Vec<String> {
    let VectorReport { corner_cases, directed, .. } = report;
    let others = report.codewords - corner_cases - directed;
    let kinds = format!("{corner_cases} corner cases, {directed} directed, {others} {}", source(report.snr_db));
    let mut rows = vec![row("Vectors", kinds)];
    rows.extend(
        report
            .longest_search
            .map(|steps| row("Left out", format!("other codewords with more than {steps} search steps"))),
    );
    rows.extend(report.gain.map(|gain| row("Gain", format!("{gain:.6e}, applied to H and Y"))));
    rows.extend(report.golden_agreement.map(|share| {
        row(
            "Agreement",
            format!("model and golden agree on {} of {others} ({:.2}%)", report.golden_agreements, 100.0 * share),
        )
    }));
    rows
}

pub fn build(detector: &Detector, report: &BuildReport) -> String {
    let path = |name: &str| report.folder.join(name).display().to_string();
    let files = vec![
        row("Verilog", format!("{} ({} modules, top {})", path("hdl"), report.modules, report.top)),
        row("Datasheet", path("datasheet.md")),
        row("Testbench", format!("{}, on the vectors in {}", path("sim"), path("testvectors"))),
    ];
    let labels = ["Loss"].into_iter().chain(std::iter::repeat(""));
    let advice = labels.zip(&report.advice).map(|(label, line)| row(label, line)).collect();
    [vec![format!("Built {detector}")], speed(detector, &report.sim), advice, vector_rows(&report.vectors), files]
        .concat()
        .join("\n")
}

pub fn vectors(detector: &Detector, report: &VectorReport) -> String {
    [vec![format!("Vectors of {detector}")], vector_rows(report), vec![row("Files", report.folder.display())]]
        .concat()
        .join("\n")
}

pub fn sim(detector: &Detector, report: &SimReport) -> String {
    let mut work = vec![row("Search", format!("mean {:.1} {}", report.effort, report.effort_unit))];
    let shares: Vec<_> =
        report.cycles.iter().map(|(name, cycles)| format!("{} {cycles:.1}", name.replace('_', " "))).collect();
    work.extend((!shares.is_empty()).then(|| row("Cycles", shares.join(", "))));
    let heading = vec![String::new(), format!("  {:>13}  {:>9}", "latency", "codewords")];
    [vec![detector.to_string()], speed(detector, report), work, heading, histogram(&report.latency)].concat().join("\n")
}

fn histogram(latency: &Latency) -> Vec<String> {
    let span = latency.max - latency.min + 1;
    let bin_width = span.div_ceil(HISTOGRAM_ROWS);
    let mut counts = vec![0; span.div_ceil(bin_width) as usize];
    for &(cycles, count) in &latency.histogram {
        counts[((cycles - latency.min) / bin_width) as usize] += count;
    }
    let tallest = counts.iter().copied().max().unwrap_or(1);
    let line = |(bin, count): (u64, u64)| {
        let first = latency.min + bin * bin_width;
        let bar = "#".repeat((count * BAR_LENGTH).div_ceil(tallest) as usize);
        format!("  {:>13}  {count:>9}  {bar}", format!("{first}-{}", first + bin_width - 1)).trim_end().to_owned()
    };
    (0..).zip(counts).map(line).collect()
}

pub fn verify(report: &VerifyReport) -> String {
    format!(
        "PASS: {} codewords{} in {:?}{}, bit for bit and cycle for cycle, at full rate and with idles and stalls",
        report.codewords,
        if report.netlist.is_some() { " through the netlist" } else { "" },
        report.simulator,
        if report.power_ups > 1 { format!(" from {} random states", report.power_ups) } else { String::new() }
    )
}

pub fn soak(report: &SoakReport) -> String {
    let SoakReport { codewords, seed, cycles, resets, longest_latency, .. } = report;
    let shard = report.shard.map(|shard| format!(", shard {}/{}", shard.number, shard.of)).unwrap_or_default();
    let mut rows = vec![
        format!("PASS: {codewords} fresh codewords in Verilator equal the model (seed {seed}{shard})"),
        row("Simulated", format!("{cycles} cycles, with idles, stalls and {resets} resets")),
        row("Latency", format!("at most {longest_latency} cycles without a stall, within the bounds")),
    ];
    rows.extend(report.longest_search.map(|steps| row("Left out", format!("searches of more than {steps} steps"))));
    rows.join("\n")
}

pub fn detect(detector: &Detector, detected: &DetectSummary, files: &DetectFiles) -> String {
    let DetectSummary { codewords, model, gain, saturated, budget_reached, singular, .. } = detected;
    let mut rows = vec![
        format!("{detector}, {} model", model.name()),
        row("Decoded", format!("{codewords} codewords")),
        row(
            "Gain",
            if gain.is_nan() { "one for each codeword".into() } else { format!("{gain:.6e}, applied to H and Y") },
        ),
        row("Flags", format!("{saturated} saturated, {budget_reached} budget reached, {singular} singular")),
    ];
    let written = [
        ("Symbols", &files.symbols),
        ("Bits", &files.bits),
        ("LLRs", &files.llr),
        ("Estimates", &files.estimates),
        ("SINRs", &files.sinr),
    ];
    rows.extend(written.iter().filter_map(|(label, path)| Some(row(label, path.as_ref()?.display()))));
    if written.iter().all(|(_, path)| path.is_none()) {
        rows.push(row("Files", "none; add --symbols FILE, --bits FILE or --llr FILE"));
    }
    rows.join("\n")
}

pub fn synth(bundle: &Bundle, report: &SynthReport) -> String {
    let mut rows = vec![format!("{} on {}", bundle.top(), report.method)];
    let counts =
        [("LUTs", report.luts), ("Flip-flops", report.ffs), ("Multipliers", report.dsps), ("Block RAMs", report.brams)];
    rows.extend(counts.iter().filter_map(|(label, count)| Some(row(label, (*count)?))));
    rows.extend(report.kge.map(|kge| row("Gates", format!("{kge:.1} kGE"))));
    let range =
        report.fmax_range_mhz.map(|[least, most]| format!(", from {least:.0} to {most:.0}")).unwrap_or_default();
    rows.extend(report.fmax_mhz.map(|mhz| row("Clock", format!("{mhz:.0} MHz{range}"))));
    rows.extend((!report.critical_path.is_empty()).then(|| row("Limited by", report.critical_path.join(" > "))));
    rows.push(row(
        "Netlist",
        match report.verified_codewords {
            Some(codewords) => format!("passed on {codewords} codewords"),
            None => "not simulated: add --verify verilator before you quote its area".into(),
        },
    ));
    rows.extend(report.tools.iter().map(|tool| row("Tool", tool)));
    let blocks = report.blocks.iter().map(|block| {
        let counts = [block.luts, block.ffs, block.dsps, block.brams].map(|count| count.to_string());
        [vec![block.name.clone()], if report.kge.is_some() { vec![format!("{:.1}", block.kge)] } else { counts.into() }]
            .concat()
    });
    rows.push(String::new());
    rows.extend(table(
        if report.kge.is_some() {
            &["block", "kGE"]
        } else {
            &["block", "LUTs", "flip-flops", "multipliers", "block RAMs"]
        },
        1,
        blocks,
    ));
    rows.join("\n")
}

pub fn list(catalogue: &Catalogue) -> String {
    let row = |name: &str, text: String| format!("  {name:<17} {text}");
    let mut rows = vec!["Codes (--code), each with its default detector".to_owned()];
    rows.extend(
        catalogue.codes.iter().map(|code| row(&code.name, format!("{} ({})", code.summary, code.detectors[0]))),
    );
    rows.push("Detectors (--detector)".into());
    rows.extend(catalogue.detectors.iter().map(|detector| {
        row(&detector.name, format!("{}: {}", if detector.core { "core" } else { "software" }, detector.summary))
    }));
    let sizes: Vec<_> = catalogue.qam.iter().map(u32::to_string).collect();
    rows.push(format!("Constellations (--qam)\n  {}", sizes.join(", ")));
    rows.push("Presets (--preset)".into());
    rows.extend(catalogue.presets.iter().map(|preset| row(&preset.name, preset.summary.clone())));
    rows.join("\n")
}
