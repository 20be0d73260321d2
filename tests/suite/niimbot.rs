//! The Niimbot B1 and B21, against the mock and niimbluelib.

use guardbar::diagnostic::Id;

use crate::support::Scratch;

const PRINT: &str = "print 9520000013851 --name Tea --size 50x30 --profile niimbot-b1";

fn with_a_mock(model_id: u16, options: &str) -> (Scratch, crate::support::Background, String) {
    let scratch = Scratch::new();
    scratch.write("model.toml", format!("format = 1\nextends = \"niimbot-b1\"\nmodel_id = {model_id}"));
    let listen = if cfg!(unix) { "pty" } else { "127.0.0.1:0" };
    let (mock, address) = scratch.mock(&format!("--listen {listen} --profile model.toml {options}"));
    (scratch, mock, address)
}

#[test]
fn the_printers_own_model_decides_the_packets_and_what_its_labels_are_called() {
    for (model_id, profile, outcome) in
        [(4096, "niimbot-b1", "printed 2"), (768, "niimbot-b21", "sent 2"), (771, "niimbot-b21", "printed 2")]
    {
        let (scratch, _mock, address) = with_a_mock(model_id, "");
        let found = guardbar::job::identify(&address.parse().unwrap()).unwrap().unwrap();
        assert_eq!(found.profile.as_deref(), Some(profile));
        scratch.run(&format!("{PRINT} --copies 2 --printer {address}")).exits(0).shows(outcome);
        assert_eq!(scratch.read_labels("out"), ["9520000013851"; 2]);
    }
}

#[test]
fn no_other_model_gets_print_data() {
    for (model_id, id) in
        [(2320, Id::NiimbotMayBreak), (4097, Id::NiimbotNotSupported), (1, Id::NiimbotNotSupported)]
    {
        let (scratch, _mock, address) = with_a_mock(model_id, "");
        scratch.run(&format!("{PRINT} --printer {address}")).exits(3).reports(id, &[]);
        assert_eq!(scratch.files("out"), [""; 0]);
    }
    let (scratch, _mock, address) = with_a_mock(4096, "--fault mute@0+600");
    scratch.run(&format!("{PRINT} --printer {address}")).exits(3).reports(Id::MustAnswer, &[]);
    scratch.run(&format!("{PRINT} --printer file:port")).exits(3).reports(Id::MustAnswer, &[]);
    assert!(scratch.files("out").is_empty() && !scratch.path("port").exists());
}

#[test]
fn it_reports_its_cover_and_battery_and_a_roll_without_a_tag() {
    let (scratch, _mock, address) = with_a_mock(4096, "--fault cover-open@0+600");
    scratch
        .run(&format!("status --profile niimbot-b1 --printer {address}"))
        .shows("cover open")
        .shows("battery 75 %");
    let (scratch, _mock, address) = with_a_mock(4096, "--fault foreign-roll@0+600");
    scratch.run(&format!("{PRINT} --printer {address}")).exits(0).reports(Id::RollHasNoTag, &[]);
}

/// Prints the picture in `page.pbm` with niimbluelib, and writes the packets of that job to `theirs.bin`.
#[cfg(unix)]
const CLIENT: &str = r#"
const { NiimbotNodeSerialClient, ImageEncoder, PageColorType } = require("@mmote/niimbluelib");
const fs = require("fs");
(async () => {
  const file = fs.readFileSync("page.pbm");
  const [head, width, height] = /^P4\s(\d+)\s(\d+)\s/.exec(file.toString("latin1"));
  const isBlack = (x, y) => file[head.length + y * (width / 8) + (x >> 3)] & (0x80 >> (x & 7));
  const picture = { width: +width, height: +height, getPixelColor: (x, y) => (isBlack(x, y) ? 0 : 0xffffff) };
  const client = new NiimbotNodeSerialClient();
  client.setPort(process.argv[2]);
  await client.connect();
  client.stopHeartbeat();
  const sent = [];
  client.on("rawpacketsent", (event) => sent.push(Buffer.from(event.data)));
  const task = client.abstraction.newPrintTask(client.getPrintTaskType(), { totalPages: 1, density: 3 });
  await task.printInit();
  await task.printPage(ImageEncoder.encode(picture, PageColorType.SingleColor, "top"), 1);
  await task.waitForFinished();
  await task.printEnd();
  fs.writeFileSync("theirs.bin", Buffer.concat(sent));
  await client.disconnect();
})();
"#;

#[cfg(unix)]
#[test]
#[ignore = "needs Node.js and niimbluelib"]
fn niimbluelib_completes_a_job_on_the_mock_with_the_packets_that_we_send() {
    use crate::support::load;

    /// Without the polling, and with one packet for each row. niimbluelib lists a row's dots if it has very few.
    fn packets(mut job: &[u8]) -> Vec<Vec<u8>> {
        let mut packets = Vec::new();
        while let [0x55, 0x55, code, length, rest @ ..] = job {
            let data = &rest[..usize::from(*length)];
            match (code, data) {
                (0xa3 | 0xf3, _) => {}
                (0x84, [_, _, repeats]) => packets.extend(vec![vec![]; usize::from(*repeats)]),
                (0x85, [_, _, a, b, c, repeats, dots @ ..])
                    if dots.iter().map(|it| it.count_ones()).sum::<u32>() > 6 =>
                {
                    packets.extend(vec![[&[*a, *b, *c], dots].concat(); usize::from(*repeats)]);
                }
                (0x83 | 0x85, _) => packets.extend(vec![vec![0x83]; usize::from(data[5])]),
                _ => packets.push([&[*code], data].concat()),
            }
            job = &rest[data.len() + 3..];
        }
        packets
    }

    for (model_id, profile) in [(4096, "niimbot-b1"), (768, "niimbot-b21")] {
        let (scratch, _mock, address) = with_a_mock(model_id, "");
        for file in ["page.pbm", "page.png", "ours.bin"] {
            scratch.run(&format!("{} --dry-run {file}", PRINT.replace("niimbot-b1", profile))).exits(0);
        }
        scratch
            .write("client.js", CLIENT)
            .outside("node", &format!("client.js {}", address.trim_start_matches("serial:")));
        assert!(load(scratch.path("out/label-0001.png")) == load(scratch.path("page.png")));
        let [ours, theirs] =
            ["ours.bin", "theirs.bin"].map(|file| packets(&std::fs::read(scratch.path(file)).unwrap()));
        assert!(ours.len() > 240);
        assert_eq!(ours.iter().zip(&theirs).find(|(ours, theirs)| ours != theirs), None, "{profile}");
        assert_eq!(ours.len(), theirs.len());
    }
}
