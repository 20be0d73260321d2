//! Prints two shelf labels on the mock, or on the printer whose address is given.
//!
//!     cargo run --example label
//!     cargo run --example label -- usb:

use guardbar::job::{Control, Event, PrintSettings};
use guardbar::{Design, Item, Job, Profile, Result, Template};

fn main() -> Result<()> {
    let printer = std::env::args().nth(1).unwrap_or("mock:target/labels".to_owned()).parse()?;
    let item = Item::new("9520000013851".parse()?)
        .with_name("Abricots secs")
        .with_price("4,35 €".parse()?)
        .with_field("quantity", "250 g", None)?
        .with_copies(2);
    let design = Design::new().with_size("50x30".parse()?).with_template(Template::find("shelf")?);

    let mut job = Job::new(vec![item], &Profile::find("generic-58")?, design, PrintSettings::default())?;
    job.warnings().iter().for_each(|warning| eprintln!("warning: {warning}"));
    let mut control = Control::new().on_event(|event| {
        if let Event::Fault(fault) = event {
            eprintln!("waiting: {fault}");
        }
    });
    let progress = job.print(&printer, &mut control)?;
    println!(
        "{} {} labels on {printer}",
        if progress.is_confirmed { "printed" } else { "sent" },
        progress.done
    );
    Ok(())
}
