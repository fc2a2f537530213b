//! libFuzzer's entry into each reader of a user's file. `run.sh` builds it, and names the reader in `STBC_FUZZ`.
//!
//! Whatever the bytes, a reader must accept them or refuse them as bad input.

use stbc_hdl::bindings::{Library, detector_of_flags, is_untouched};
use stbc_hdl::{BerFiles, Bundle, Code, DetectSettings, Detector, Error, Options, Recording, Result};
use std::path::Path;
use std::sync::LazyLock;

static READER: LazyLock<String> = LazyLock::new(|| {
    // Handing each tiny job to another thread would take longer than the job.
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global().expect("the first pool");
    std::env::var("STBC_FUZZ").expect("STBC_FUZZ names a reader")
});

/// For the samples, since a reader that refused everything would pass.
static MUST_ACCEPT: LazyLock<bool> = LazyLock::new(|| std::env::var_os("STBC_FUZZ_SAMPLE").is_some());

static ZERO_FORCING: LazyLock<Detector> = LazyLock::new(|| {
    let mut options = Options::default();
    options.detector = Some("zf".into());
    Detector::new(&options).expect("a known detector")
});

/// In the working folder, which also has a `Y.npy`.
fn written<'a>(name: &'a str, bytes: &[u8]) -> &'a Path {
    std::fs::write(name, bytes).expect("a writable folder");
    Path::new(name)
}

fn read_code(bytes: &[u8]) -> Result<()> {
    written("code.toml", bytes);
    Code::open("code.toml").map(drop)
}

fn read(reader: &str, bytes: &[u8]) -> Result<()> {
    match reader {
        "code" => read_code(bytes),
        // Within a code file that is otherwise right, so that no time goes into TOML.
        "expression" => {
            let entry = toml::Value::from(String::from_utf8_lossy(bytes).as_ref());
            read_code(format!("matrix = [[{entry}, 's2'], ['s1', 'a s2']]\nconstants.a = 'j'").as_bytes())
        }
        "config" => detector_of_flags(&["--config".into(), written("config.toml", bytes).into()]).map(drop),
        "core" => {
            written("core.json", bytes);
            Detector::new(Bundle::open(".")?.options()).map(drop)
        }
        "sweep" => stbc_hdl::merge(&[written("sweep.json", bytes).into()], &BerFiles::default()).map(drop),
        "liberty" => {
            // A library's later files go another way than its first, and must have its units.
            let first = written("first.lib", b"library (first) { time_unit : 1ns; capacitive_load_unit (1,pf); }");
            let path = written("cells.lib", bytes);
            Library::read(&[path]).and_then(|_| Library::read(&[first, path])).map(drop)
        }
        "checksum" => {
            is_untouched(written("input.hex", bytes));
            Ok(())
        }
        extension => {
            let recording = Recording::open(written(&format!("H.{extension}"), bytes), "Y.npy")?;
            stbc_hdl::detect(&ZERO_FORCING, &recording, &DetectSettings::default()).map(drop)
        }
    }
}

/// # Safety
///
/// `data` must point to `size` bytes.
#[allow(unsafe_code, reason = "libFuzzer calls it from C")]
#[unsafe(export_name = "LLVMFuzzerTestOneInput")]
pub unsafe extern "C" fn try_input(data: *const u8, size: usize) -> i32 {
    // SAFETY: libFuzzer passes a buffer of its own, also for a size of zero.
    let bytes = unsafe { std::slice::from_raw_parts(data, size) };
    match read(&READER, bytes) {
        Ok(()) => 0,
        Err(refusal) if *MUST_ACCEPT => panic!("{refusal}"),
        Err(Error::Input(_)) => 0,
        // These may name a code file that is not there.
        Err(Error::File { .. }) if ["config", "core"].contains(&READER.as_str()) => 0,
        Err(other) => panic!("not refused as bad input: {other}"),
    }
}
