//! A sweep as JSON, CSV and a plot.

use super::{BerPoint, BerReport, Goal};
use crate::error::{Error, Result};
use crate::io::generated::{self, Generated, Trailer};
use crate::io::protected;
use crate::io::staged::{self, Complete, Staged};
use crate::jobs::plot::{self, Mark, Panel, Scale, Series};
use std::path::{Path, PathBuf};

const CSV_HEADER: &str = "curve,code,qam,rx,detector,model,snr_db,ebn0_db,codewords,codeword_errors,bit_errors,ber,ber_low,\
                          ber_high,symbol_errors,ser,ser_low,ser_high,effort,effort_unit,evaluated,multiplications,divisions";

/// Where a sweep is written.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct BerFiles {
    /// For the report as JSON. It is kept up to date during a sweep, and the same sweep resumes from it.
    pub results: Option<PathBuf>,
    /// For a table with a row for each curve and SNR. It replaces an earlier table with its columns.
    pub csv: Option<PathBuf>,
    /// For an SVG plot.
    pub plot: Option<PathBuf>,
    /// Replaces files even if they were edited, are not stbc's, or hold another sweep.
    pub force: bool,
}

impl BerFiles {
    /// Refuses a bad path before any work is done.
    pub(super) fn check(&self, inputs: &[PathBuf]) -> Result<()> {
        let Self { results, csv, plot, force } = self;
        protected::check_distinct(
            inputs,
            &[("--out", results.as_ref()), ("--csv", csv.as_ref()), ("--plot", plot.as_ref())],
        )?;
        if let Some(path) = csv {
            self.begin_csv(path)?;
        }
        if let Some(path) = plot {
            plot::check_file(path, *force)?;
        }
        if let Some(path) = results {
            Generated::new(path, *force)?;
        }
        Ok(())
    }

    pub(super) fn save_results(&self, report: &BerReport) -> Result<()> {
        let Some(path) = &self.results else { return Ok(()) };
        staged::publish(vec![generated::sealed(path, self.force, &generated::json_members(report), Trailer::JSON)?])
            .map(drop)
    }

    pub(super) fn write(&self, report: &BerReport) -> Result<()> {
        self.save_results(report)?;
        let table = self.csv.iter().map(|path| self.table(path, report));
        let plot =
            self.plot.iter().map(|path| plot::file(path, self.force, &[report.error_rates(report.run.is_per_bit())]));
        staged::publish(table.chain(plot).collect::<Result<_>>()?).map(drop)
    }

    fn begin_csv(&self, path: &Path) -> Result<Staged> {
        if self.force { Staged::new(path) } else { Staged::replacing(path, "error-rate CSV", CSV_HEADER.as_bytes()) }
    }

    fn table(&self, path: &Path, report: &BerReport) -> Result<Complete> {
        // A spreadsheet would take a code's name that begins with a sign for a formula.
        let text = |text: &str| if text.starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.into() };
        let mut rows = vec![CSV_HEADER.split(',').map(String::from).collect::<Vec<_>>()];
        if report.run.packets.is_some() {
            rows[0].extend(["packets", "packet_errors", "per", "per_low", "per_high"].map(String::from));
        }
        for (curve, point) in
            report.curves.iter().flat_map(|curve| curve.points.iter().map(move |point| (curve, point)))
        {
            let setting = |flag: &str| {
                curve
                    .options
                    .settings()
                    .into_iter()
                    .find(|setting| setting.0 == flag)
                    .map_or_else(String::new, |setting| text(&setting.1))
            };
            let rate = |errors: u64, rate: f64, [low, high]: [f64; 2]| {
                [errors.to_string(), format!("{rate:e}"), format!("{low:e}"), format!("{high:e}")]
            };
            let mut row = vec![text(&curve.label)];
            row.extend(["code", "qam", "rx", "detector"].map(setting));
            row.extend([curve.model.name().into(), point.snr_db.to_string(), point.ebn0_db.to_string()]);
            row.extend([point.codewords, point.codeword_errors].map(|count| count.to_string()));
            row.extend(rate(point.bit_errors, point.ber, point.ber_interval));
            row.extend(rate(point.symbol_errors, point.ser, point.ser_interval));
            row.extend([point.effort.to_string(), text(&curve.effort_unit)]);
            row.extend(
                [point.evaluated, point.multiplications, point.divisions]
                    .map(|mean| mean.map_or_else(String::new, |mean| mean.to_string())),
            );
            if let Some((packets, errors)) = point.packets.zip(point.packet_errors) {
                let (per, interval) = point.packet_rate();
                row.extend([packets.to_string()].into_iter().chain(rate(errors, per, interval)));
            }
            rows.push(row);
        }
        let mut file = self.begin_csv(path)?;
        let mut writer = csv::Writer::from_writer(&mut file);
        let written = rows.iter().try_for_each(|row| writer.write_record(row)).map_err(std::io::Error::from);
        written.and_then(|()| writer.flush()).map_err(Error::at(path))?;
        drop(writer);
        file.complete()
    }
}

impl BerPoint {
    pub(crate) fn mark(&self, goal: Goal, x: f64) -> Mark {
        let (y, [low, high]) = self.rate(goal);
        if y > 0.0 { Mark::Interval { x, y, low, high } } else { Mark::UpperBound { x, high } }
    }
}

impl BerReport {
    /// The goal's kind of error rate, against SNR or Eb/N0.
    pub(crate) fn error_rates(&self, per_bit: bool) -> Panel {
        let name = format!("{} error rate", self.goal.counted());
        self.panel(per_bit, &name, |point, x| Some(point.mark(self.goal, x)))
    }

    /// Any figure of the points, on a logarithmic axis.
    pub(crate) fn panel(&self, per_bit: bool, name: &str, mark: impl Fn(&BerPoint, f64) -> Option<Mark>) -> Panel {
        let series = self.curves.iter().map(|curve| Series {
            label: curve.label.clone(),
            marks: curve
                .points
                .iter()
                .filter_map(|point| mark(point, if per_bit { point.ebn0_db } else { point.snr_db }))
                .collect(),
        });
        let x = Scale::Linear(format!("{} per receive antenna (dB)", if per_bit { "Eb/N0" } else { "SNR" }));
        Panel { title: self.title(), x, y: Scale::Logarithmic(name.into()), series: series.collect() }
    }

    /// What all curves have in common.
    pub fn title(&self) -> String {
        let common = |text: fn(&crate::Options) -> Option<String>| {
            text(&self.curves.first()?.options)
                .filter(|first| self.curves.iter().all(|curve| text(&curve.options).as_ref() == Some(first)))
        };
        let parts = [
            common(|options| options.sent_code.clone().or(options.code.clone())),
            common(|options| options.qam.as_ref().map(crate::Qam::name)),
            common(|options| options.rx.map(|rx| format!("{rx} receive antenna{}", if rx == 1 { "" } else { "s" }))),
            Some(self.channel.clone()),
            self.run.code().map(|scheme| format!("rate-{} convolutional code", scheme.rate)),
            self.run.packets.map(|run| run.packets.to_string()),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}
