//! Whole batches against the mock, on a simulated clock, with faults at random moments.
//!
//! What a job claims is compared with the whole labels on the paper. No reply is looked at.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Duration;

use guardbar::job::{Control, Journal, PrintSettings, Progress, Stock, Wire};
use guardbar::mock::{InjectedFault, MockPrinter};
use guardbar::{Bitmap, Design, ErrorKind, Item, Job, Language, Millimetres, Profile};

use crate::simulated_link::{Link, World};
use crate::support::{Scratch, bytes_of, job, numbered_codes, previews, profile};

const STEP: Duration = Duration::from_millis(10);
const FOR_EVER: Duration = Duration::from_secs(1_000_000);
const LINKS: [Link; 4] = [Link::Usb, Link::Network, Link::Serial, Link::SerialWithoutFlowControl];
/// A `generic-58` that sends no unasked reports.
const CLONE: &str = "clone";
const PRINTERS: [&str; 15] = [
    CLONE,
    "generic-58",
    "epson-tm-t20iii",
    "epson-tm-t88v",
    "epson-tm-m30",
    "citizen-ct-s310ii",
    "zebra-203",
    "zebra-203",
    "tspl-203",
    "tspl-203",
    "brother-ql-700",
    "dymo-labelwriter-450",
    "dymo-labelwriter-550",
    "niimbot-b1",
    "niimbot-b21",
];

/// A broken promise.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Violation {
    /// A label was called printed, is not whole on the paper, and is not named at the end.
    Lost,
    /// A stop cost more than two rows of doubles.
    Doubled,
    Hung,
    /// A printer that could finish and confirm the job did not.
    GaveUp,
}

/// How hard the faults bit.
#[derive(Debug, Default)]
struct Tally {
    stops: usize,
    doubled: usize,
    torn: usize,
    named: usize,
}

struct Scenario {
    job: Job,
    world: Rc<RefCell<World>>,
    /// Whether every byte and every reply arrives.
    is_link_sound: bool,
    can_confirm: bool,
    description: String,
}

fn random_job(rng: &mut fastrand::Rng, profile: &Profile, size: &str) -> Job {
    let max_copies = if matches!(profile.language(), Language::Zpl | Language::Tspl) { 12 } else { 3 };
    let mut items = Vec::new();
    for code in numbered_codes(rng.usize(2..6)) {
        items.push(Item::new(code).with_copies(rng.usize(1..=max_copies).min(rng.usize(1..=max_copies))));
    }
    let mut design = Design::new().with_size(size.parse().unwrap());
    if profile.head_width().0 > 500 && !profile.knows_its_roll() && rng.bool() {
        design.across = Some(2);
    }
    let mut settings = PrintSettings::default();
    settings.wire = rng.choice([Wire::Plain, Wire::Compact]).unwrap();
    Job::new(items, profile, design, settings).unwrap()
}

fn random_scenario(seed: u64) -> Scenario {
    let mut rng = fastrand::Rng::with_seed(seed);
    let printer = rng.choice(PRINTERS).unwrap();
    let is_a_dymo = printer.starts_with("dymo");
    // A Niimbot's serial port is USB or Bluetooth, which lose no bytes while they are open.
    let is_a_niimbot = printer.starts_with("niimbot");
    let link = rng
        .choice(if is_a_dymo {
            &LINKS[..2]
        } else if is_a_niimbot {
            &LINKS[2..]
        } else {
            &LINKS[..]
        })
        .copied()
        .unwrap();
    let can_lose_bytes = link.is_serial() && !is_a_niimbot;
    let profile = profile(if printer == CLONE { "generic-58" } else { printer });
    let size = if is_a_dymo {
        "57x32"
    } else if profile.knows_its_roll() {
        "38x19"
    } else {
        "33x14"
    };
    let mut job = random_job(&mut rng, &profile, size);
    let baud = if link.is_serial() { rng.choice([9600, 38_400, 115_200]).unwrap() } else { 8_000_000 };
    let speed = f64::from(rng.u8(100..));
    let mut mock_printer = MockPrinter::new(&profile)
        .with_labels(size.parse().unwrap())
        .with_paper_speed(Millimetres(speed))
        .with_baud(baud)
        .tearing_labels();
    if printer == CLONE {
        mock_printer = mock_printer.with_injected_fault(InjectedFault::NoReports, 0, FOR_EVER);
    }

    // A printer that has to be asked can hide a short stop.
    let reports_unasked =
        printer != CLONE && !is_a_dymo && !matches!(profile.language(), Language::Zpl | Language::Tspl);
    let shortest_stop = if reports_unasked { 1 } else { 2500 };
    let mut injected_faults = Vec::new();
    for injected_fault in [InjectedFault::PaperOut, InjectedFault::CoverOpen] {
        if rng.u8(..3) == 0 {
            injected_faults
                .push((injected_fault, rng.u64(shortest_stop..20_000).min(rng.u64(shortest_stop..8000))));
        }
    }
    if profile.tells_its_roll() && rng.bool() {
        injected_faults.push((InjectedFault::Cooling, rng.u64(1000..100_000)));
    }
    let link_fault = match rng.u8(..10) {
        0 => Some((InjectedFault::PowerLoss, rng.u64(2000..15_000))),
        1 => Some((InjectedFault::PowerLoss, rng.choice([2000, 200_000]).unwrap())),
        // Nothing can show a stop whose reports are all lost.
        2 => {
            Some((InjectedFault::Mute, if injected_faults.is_empty() && rng.bool() { 500 } else { 200_000 }))
        }
        3 => Some((InjectedFault::SkippedConfirmation, 1)),
        4 | 5 if can_lose_bytes => Some((InjectedFault::CableOut, rng.u64(300..3000).min(rng.u64(300..800)))),
        6 if can_lose_bytes => Some((InjectedFault::DroppedBytes, rng.u64(300..600))),
        _ => None,
    };
    injected_faults.extend(link_fault);

    let bytes = bytes_of(&mut job).len() as u64;
    let duration = Duration::from_secs_f64(job.paper().0 / speed + (bytes * 10) as f64 / f64::from(baud));
    let mut planned = Vec::new();
    for &(injected_fault, milliseconds) in &injected_faults {
        let lasting = Duration::from_millis(milliseconds);
        if rng.bool() {
            mock_printer = mock_printer.with_injected_fault(injected_fault, rng.u64(..bytes), lasting);
        } else {
            planned.push((duration.mul_f64(rng.f64()), injected_fault, lasting));
        }
    }
    let is_cut = rng.u8(..4) == 0;
    let world = World::shared(mock_printer, link, STEP);
    world.borrow_mut().planned = planned;
    world.borrow_mut().cut_at = is_cut.then(|| duration.mul_f64(rng.f64() * 1.5));
    Scenario {
        description: format!(
            "seed {seed}: {printer} on {link:?} at {baud}, {injected_faults:?}, cut: {is_cut}"
        ),
        job,
        world,
        is_link_sound: link_fault.is_none() && !is_cut,
        can_confirm: (printer != CLONE || !link.is_serial())
            && !["dymo-labelwriter-450", "niimbot-b21"].contains(&printer),
    }
}

/// The paper that has come out, in rows of labels.
struct Paper {
    /// The job's rows in order, each as the place of the first that looks the same.
    expected: Vec<usize>,
    designs: Vec<Bitmap>,
    /// How often each has come out whole.
    whole: Vec<usize>,
    torn: usize,
}

impl Paper {
    fn new(job: &mut Job) -> Self {
        let designs: Vec<Bitmap> = previews(job).iter().map(Bitmap::trimmed).collect();
        let expected = designs.iter().filter_map(|row| designs.iter().position(|it| it == row)).collect();
        Self { expected, whole: vec![0; designs.len()], designs, torn: 0 }
    }

    fn collect(&mut self, mock_printer: &mut MockPrinter) {
        for row in mock_printer.take_labels().iter().map(Bitmap::trimmed) {
            match self.designs.iter().position(|design| *design == row) {
                Some(design) => self.whole[design] += 1,
                None => self.torn += 1,
            }
        }
    }

    fn has_all<'a>(&self, rows: impl Iterator<Item = &'a usize>) -> bool {
        let mut needed = vec![0; self.whole.len()];
        rows.for_each(|&row| needed[self.expected[row]] += 1);
        needed.iter().zip(&self.whole).all(|(needed, whole)| needed <= whole)
    }

    fn doubled(&self) -> usize {
        let wanted = |design: usize| self.expected.iter().filter(|&&row| row == design).count();
        self.whole.iter().enumerate().map(|(design, whole)| whole.saturating_sub(wanted(design))).sum()
    }
}

/// Prints the job, and resumes it from its journal after each stop.
fn simulate(scenario: &mut Scenario, tally: &mut Tally) -> Result<(), Violation> {
    let Scenario { job, world, is_link_sound, can_confirm, .. } = scenario;
    let across = job.across();
    let mut paper = Paper::new(job);
    let state = Scratch::new();
    let journal = || Journal::open(state.path("state"), "list", &"usb:".parse().unwrap()).unwrap();
    let mut called_printed = BTreeSet::new();
    let mut resume_after = None;
    for stops in 0..6 {
        let mut control = Control::new().with_journal(journal()).with_wait(Duration::from_secs(60));
        if let Some(done) = resume_after {
            control = control.resuming_after(done);
        }
        let outcome = job.print_over(World::connect(world), &mut control);
        let progress: Progress = control.progress().clone();
        drop(control);
        let mut world = world.borrow_mut();
        if world.has_hung() {
            return Err(Violation::Hung);
        }
        assert!(outcome.as_ref().err().is_none_or(|error| error.kind() == ErrorKind::Printer), "{outcome:?}");

        // What is called printed must be out already, and not just on its way.
        paper.collect(&mut world.mock_printer);
        if progress.is_confirmed {
            called_printed.extend(progress.skipped / across..progress.done.div_ceil(across));
        }
        let named: BTreeSet<usize> = progress.interrupted.iter().map(|label| (label - 1) / across).collect();
        let has_begun = progress.started > progress.skipped;
        if (has_begun || outcome.is_ok()) && !paper.has_all(called_printed.difference(&named)) {
            return Err(Violation::Lost);
        }

        world.pass(Duration::from_secs(300));
        world.mock_printer.hang_up();
        paper.collect(&mut world.mock_printer);
        let protocol_errors = world.mock_printer.take_protocol_errors();
        let is_as_promised = outcome.is_ok() && progress.is_confirmed == *can_confirm;
        if *is_link_sound && has_begun && !(is_as_promised && protocol_errors.is_empty()) {
            println!("{outcome:?} after {progress:?}, with {protocol_errors:?}");
            return Err(Violation::GaveUp);
        }

        let earlier = journal().unfinished().cloned();
        resume_after = match earlier {
            _ if outcome.is_err() && !has_begun => resume_after.or((!*is_link_sound).then_some(0)),
            Some(earlier) if earlier.is_confirmed => Some(earlier.done),
            // It is finished, or only its owner can see where it stopped.
            _ => {
                tally.stops += stops;
                tally.doubled += paper.doubled();
                tally.torn += paper.torn;
                tally.named += named.len();
                // A row that is named may have come out as a copy of the one before it, and a QL gets a page
                // again whose report was lost.
                let allowed = 2 * stops + if *is_link_sound { 0 } else { named.len().max(1) };
                return if paper.doubled() > allowed { Err(Violation::Doubled) } else { Ok(()) };
            }
        };
    }
    Err(Violation::GaveUp)
}

#[test]
fn no_label_is_lost_in_a_thousand_faulty_batches() {
    let mut tally = Tally::default();
    let mut violations = Vec::new();
    for mut scenario in (0..1000).map(random_scenario) {
        if let Err(violation) = simulate(&mut scenario, &mut tally) {
            violations.push(format!("{violation:?} with {}", scenario.description));
        }
    }
    assert!(violations.is_empty(), "{}", violations.join("\n"));
    let Tally { stops, doubled, torn, named } = tally;
    assert!(stops > 300 && doubled > 30 && torn > 200 && named > 200, "the faults must bite: {tally:?}");
}

/// To take silence or an empty queue for evidence is to act as if a printer had answered for all that never
/// reached it. An impostor gives just those answers.
#[test]
fn the_simulation_fails_if_silence_passes_for_evidence() {
    for printer in ["epson-tm-t20iii", "zebra-203", "tspl-203"] {
        let outcome = |has_an_impostor: bool| {
            let profile = profile(printer);
            let items = numbered_codes(8).into_iter().map(Item::new).collect();
            let job = job(items, &profile, Design::new().with_size("33x14".parse().unwrap()));
            let mock_printer =
                MockPrinter::new(&profile).with_baud(9600).with_paper_speed(Millimetres(100.0));
            let world = World::shared(mock_printer, Link::Serial, STEP);
            world.borrow_mut().planned = vec![(Duration::from_secs(6), InjectedFault::CableOut, 1000 * STEP)];
            world.borrow_mut().impostor = has_an_impostor.then(|| MockPrinter::new(&profile));
            let mut scenario =
                Scenario { job, world, is_link_sound: false, can_confirm: true, description: String::new() };
            simulate(&mut scenario, &mut Tally::default())
        };
        assert_eq!((outcome(false), outcome(true)), (Ok(()), Err(Violation::Lost)), "{printer}");
    }
}

#[test]
fn with_confirmation_on_the_paper_never_waits() {
    const SPEED: f64 = 150.0;
    for printer in ["epson-tm-t20iii", "generic-58", "zebra-203", "tspl-203"] {
        for copies in [1, 5, 200] {
            let profile = profile(printer);
            let codes = numbered_codes(200 / copies).into_iter();
            let items = codes.map(|code| Item::new(code).with_copies(copies)).collect();
            // The mock feeds no gaps.
            let mut settings = PrintSettings::default();
            settings.stock = Some(Stock::Continuous);
            let design = Design::new().with_size("40x30".parse().unwrap());
            let mut job = Job::new(items, &profile, design, settings).unwrap();
            let mock_printer =
                MockPrinter::new(&profile).with_paper_speed(Millimetres(SPEED)).with_baud(12_000_000);
            let world = World::shared(mock_printer, Link::Network, Duration::from_millis(1));
            let progress = job.print_over(World::connect(&world), &mut Control::new()).unwrap();
            assert!(progress.is_confirmed && progress.interrupted.is_empty(), "{printer}: {progress:?}");
            let ratio = world.borrow().time.as_secs_f64() / (job.paper().0 / SPEED);
            println!("{printer}, {copies} of each: {ratio:.3} times the paper's time");
            assert!((1.0..1.05).contains(&ratio), "{printer}, {copies} of each: {ratio}");
        }
    }
}

#[test]
fn a_job_can_run_on_another_thread() {
    let items = numbered_codes(2).into_iter().map(Item::new).collect();
    let mut job = job(items, &profile("generic-58"), Design::new());
    assert_eq!(std::thread::spawn(move || previews(&mut job).len()).join().unwrap(), 2);
}
