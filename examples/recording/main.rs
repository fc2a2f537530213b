//! Writes random 16-QAM codewords for two receive antennas, as input for `stbc detect`.
//!
//! `cargo run --release --example recording -- CODE SNR COUNT DIR` writes `H.npy`, `Y.npy` and the
//! code's `dispersion.npy`, and prints the transmit antennas, the time slots, the receive antennas and N0.

mod source;

use npyz::WriterBuilder;
use stbc_hdl::{Code, Complex64};
use std::fs::File;
use std::io::BufWriter;
use std::path::Path;

const RX: usize = 2;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [code, snr_db, count, folder] = &arguments[..] else { return Err("give CODE SNR COUNT DIR".into()) };
    let (code, snr_db, count) = (Code::open(code)?, snr_db.parse()?, count.parse()?);
    let begin = |name: &str, shape: [usize; 3]| {
        let file = BufWriter::new(File::create_new(Path::new(folder).join(name))?);
        let options = npyz::WriteOptions::<Complex64>::new().default_dtype();
        options.shape(&shape.map(|length| length as u64)).writer(file).begin_nd()
    };
    let matrices = source::dispersion(&code);
    let (tx, time) = (matrices[0].len(), matrices[0][0].len());
    let mut dispersion = begin("dispersion.npy", [matrices.len(), tx, time])?;
    dispersion.extend(matrices.concat().concat())?;
    let (mut channels, mut blocks) = (begin("H.npy", [count, RX, tx])?, begin("Y.npy", [count, RX, time])?);
    for [channel, received] in source::codewords(&code, RX, snr_db).take(count) {
        channels.extend(channel)?;
        blocks.extend(received)?;
    }
    [dispersion, channels, blocks].into_iter().try_for_each(npyz::NpyWriter::finish)?;
    println!("{tx} {time} {RX} {}", source::noise_variance(&code, snr_db));
    Ok(())
}
