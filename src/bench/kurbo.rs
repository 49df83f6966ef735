// kurbo beside the sinks: prints the milliseconds of one warm pass over a file of paths,
// for `from_svg` alone, and with `flatten` into a new path.
use kurbo::BezPath;
use std::{env, fs, hint::black_box, time::Instant};

const TOLERANCE: f64 = 0.01;

fn median_pass(paths: &[&str], work: impl Fn(BezPath) -> BezPath) -> f64 {
    let mut passes: Vec<f64> = (0..21)
        .map(|_| {
            let start = Instant::now();
            for data in paths {
                black_box(work(BezPath::from_svg(data).expect("path data")));
            }
            start.elapsed().as_secs_f64() * 1000.0
        })
        .collect();
    passes.sort_by(f64::total_cmp);
    passes[passes.len() / 2]
}

fn flatten(path: BezPath) -> BezPath {
    let mut lines = BezPath::new();
    path.flatten(TOLERANCE, |element| lines.push(element));
    lines
}

fn main() {
    let text = fs::read_to_string(env::args().nth(1).expect("a file")).expect("a readable file");
    let paths: Vec<&str> = text.lines().collect();
    println!("{} {}", median_pass(&paths, |path| path), median_pass(&paths, flatten));
}
