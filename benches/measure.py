"""Measures guardbar beside its peers. Started by benches/run."""

import json
import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
PEER = f"python {Path(__file__).resolve().with_name('peer.py')}"
ZINT = "zint -b EANX --batch --scale 1.5 --height 69"
EPSON = "--profile epson-tm-t20iii"
ZEBRA = "--profile zebra-203 --size 50x30"


def run(command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, shell=True, check=True, capture_output=True, text=True)


def seconds(*commands: str, runs: int = 2) -> list[float]:
    """The best time of each whole process. They take turns, so that a busy spell slows them alike."""
    options = ["--runs", str(runs), "--prepare", "sh -c 'rm -rf out; mkdir out'", "--export-json", "times.json"]
    rounds = []
    for _ in range(5):
        subprocess.run(["hyperfine", *options, *commands], check=True, capture_output=True)
        rounds.append([result["min"] for result in json.loads(Path("times.json").read_text())["results"]])
    return [min(times) for times in zip(*rounds, strict=True)]


def write_lists() -> None:
    chance = random.Random(1)
    words = "Abricots Crème Thé fumé bio Müsli Senf Pâte coing Lemon curd Oat Miel secs".split()
    for count in (200, 1_000, 10_000, 100_000):
        codes = [f"952{number:09}" for number in chance.sample(range(10**9), count)]
        Path(f"bare{count}.txt").write_text("\n".join(codes) + "\n")
        rows = (f"{code},{' '.join(chance.sample(words, 3))} 250 g,{chance.randrange(50, 9999) / 100:.2f} €\n" for code in codes)
        Path(f"priced{count}.csv").write_text("code,name,price\n" + "".join(rows), encoding="utf-8")


def write_long_names() -> None:
    """Names of 30 to 100 letters, from more words than any cache would hold."""
    chance = random.Random(1)
    syllables = "ba be ca co de di fa gé ho ji ka lu ma mé no pa qui ra sé so tü ta ve wo za str ng ll".split()
    words = ["".join(chance.choices(syllables, k=chance.randint(1, 5))) for _ in range(20_000)]
    lines = ["code,name,price"]
    for number in chance.sample(range(10**9), 36_000):
        name = " ".join(chance.choices(words, k=40))[: chance.randint(24, 94)].strip().capitalize()
        lines.append(f"952{number:09},{name} {chance.randint(100, 999)} g,{chance.randrange(50, 9999) / 100:.2f} €")
    Path("named.csv").write_text("\n".join(lines), encoding="utf-8")


def write_export() -> None:
    """A till's export, where the barcode, the name and the price are three columns among many."""
    chance = random.Random(1)
    lines = ["id;sku;barcode;name;brand;category;unit;cost;price;vat;stock;supplier"]
    for index, line in enumerate(Path("named.csv").read_text(encoding="utf-8").splitlines()[1:]):
        digits, name, price = line.removesuffix(" €").split(",")
        check = -sum(int(digit) * (3 if place % 2 else 1) for place, digit in enumerate(digits)) % 10
        brand, category, supplier = chance.choices(name.split(), k=3)
        cells = [index, f"A-{index:05}", f"{digits}{check}", name, brand, category, "pcs"]
        cells += [f"{float(price) * 0.6:.2f}", price, 19, chance.randrange(200), supplier]
        lines.append(";".join(map(str, cells)))
    Path("export.csv").write_text("\n".join(lines), encoding="utf-8")


def cpu_seconds(command: str) -> float:
    """The least user and system time of ten runs."""

    def once() -> float:
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        run(f"exec {command} >/dev/null")
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime

    return min(once() for _ in range(10))


def first_build_seconds() -> float:
    """CPU time to compile what the README's first command needs, with nothing compiled before."""
    with tempfile.TemporaryDirectory(dir=PROJECT / "target") as target:
        build = f"cargo build --quiet --locked --manifest-path {PROJECT}/Cargo.toml --target-dir {target}"
        return sum(map(float, run(f"env time -f '%U %S' {build}").stderr.split()[-2:]))


def row(what: str, ours: str, theirs: str = "", ratio: str = "") -> None:
    print(f"| {what} | {ours} | {theirs} | {ratio} |", flush=True)


def race(what: str, ours: str, peer: str, theirs: str) -> None:
    mine, other = seconds(ours, theirs)
    row(what, f"{mine * 1000:.1f} ms", f"{peer} {other * 1000:.0f} ms", f"{other / mine:.1f} times faster")


def beside_the_last_release() -> None:
    """No row should take more than a tenth longer than it did."""
    print("\n| Measure | guardbar | Last release | Ratio |\n|---|---|---|---|")
    for what, arguments in [
        ("10,000 labels to one file", "batch bare10000.txt --dry-run out/all.pbm"),
        ("10,000 labels to PNG files", "batch bare10000.txt --dry-run out/"),
        ("1,000 with name and price, to bytes", "batch priced1000.csv --size 50x30 --dry-run out/job.bin"),
        ("36,000 long names checked", "check --list named.csv"),
        ("One label from a cold start", "print 471951200288 --dry-run out/job.bin"),
        ("10,000 labels with name and price", "batch priced10000.csv --size 50x30 --dry-run out/all.pbm"),
        ("10,000 labels to a PDF", "batch priced10000.csv --size 50x30 --dry-run out/all.pdf"),
        ("100,000 rows read and checked", "check --list priced100000.csv --json"),
    ]:
        # A few milliseconds are easily disturbed, so one label is timed more often.
        runs = 40 if arguments.startswith("print") else 2
        now, before = seconds(f"guardbar {arguments}", f"guardbar-last {arguments}", runs=runs)
        print(f"| {what} | {now * 1000:.1f} ms | {before * 1000:.1f} ms | {now / before:.2f} times the time |", flush=True)


def job_bytes(options: str) -> int:
    run(f"guardbar print 471951200288 {options} --dry-run job.bin")
    return os.path.getsize("job.bin")


def clone_bytes(figures: str) -> int:
    settings = "GUARDBAR_CONFIG=clone/config.toml"
    run(f"rm -rf clone; echo {figures} | {settings} guardbar setup --printer mock:trial --try-savings")
    return job_bytes("--profile clone/my-printer.toml --wire compact")


def paper_time_ratio(speed: int = 150) -> tuple[float, float]:
    listen = f"guardbar mock --listen 127.0.0.1:0 --out paper {EPSON} --paper-speed {speed}"
    with subprocess.Popen(listen.split(), stdout=subprocess.PIPE, text=True) as mock:
        assert mock.stdout
        address, start = mock.stdout.readline().strip(), time.monotonic()
        try:
            summary = json.loads(run(f"guardbar batch bare200.txt {EPSON} --printer {address} --json").stdout)
        finally:
            mock.terminate()
    assert summary["status"] == "printed"
    return time.monotonic() - start, summary["paper_mm"] / speed


def write_a_year() -> None:
    """Prints 36,000 labels into the history, and 1,000 changes in each of 52 weeks. `week.csv` has the next 1,000."""
    chance = random.Random(1)
    header, *rows = Path("named.csv").read_text(encoding="utf-8").splitlines()
    for _ in range(53):
        Path("week.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
        run(f"guardbar batch week.csv --changed {ZEBRA} --printer file:week.bin")
        for index in chance.sample(range(len(rows)), 1_000):
            start, price = rows[index].removesuffix(" €").rsplit(",", 1)
            rows[index] = f"{start},{float(price) + 0.1:.2f} €"
    Path("week.csv").write_text("\n".join([header, *rows]), encoding="utf-8")


def with_a_history() -> None:
    """The history is on the disk that the project is on, since writing it is part of what is measured."""
    empty = os.environ["GUARDBAR_STATE_DIR"]
    with tempfile.TemporaryDirectory(dir=PROJECT / "target") as state:
        os.environ["GUARDBAR_STATE_DIR"] = state
        write_a_year()
        check = f"guardbar check --list week.csv {ZEBRA}"
        changes, whole = seconds(f"{check} --changed", f"GUARDBAR_STATE_DIR={empty} {check}", runs=1)
        beside = f"all checked with no history {whole * 1000:.0f} ms"
        row("1,000 changes in 36,000 rows, after a year", f"{changes * 1000:.0f} ms", beside, f"{changes / whole:.2f} times the time")
        page = f"GUARDBAR=$(command -v guardbar) node {PROJECT}/web/tests/measure.js $PWD/named.csv $PWD/week.csv {state}"
        for line in run(page).stdout.splitlines():
            row(*line.strip("| ").split(" | "))
        taken, paper = paper_time_ratio()
        row("200 labels confirmed and recorded, on the mock", f"{taken:.1f} s", f"the paper's {paper:.1f} s", f"{taken / paper:.3f} times the time")
    os.environ["GUARDBAR_STATE_DIR"] = empty


def main() -> None:
    write_lists()
    write_long_names()
    write_export()
    if "--last-release-only" in sys.argv:
        return beside_the_last_release()
    print("| Measure | guardbar | Beside | Ratio |\n|---|---|---|---|")
    if "--page-only" in sys.argv:
        return with_a_history()

    compact = job_bytes(f"{EPSON} --wire compact")
    further = (job_bytes(f"{EPSON} --wire compact --copies 50") - compact) / 49
    run(f"guardbar print 471951200288 {EPSON} --dry-run label.png && {PEER} picture label.png peer.bin")
    theirs = os.path.getsize("peer.bin")
    row("One label on the wire", f"{compact} bytes", f"python-escpos {theirs} bytes", f"{theirs / compact:.1f} times fewer")
    row("Each further copy, over 50", f"{further:.0f} bytes")

    race("10,000 labels to one file", "guardbar batch bare10000.txt --dry-run out/all.pbm", "zint", f"{ZINT} --filetype bmp --direct -i bare10000.txt >out/all.bmp")
    race("10,000 labels to PNG files", "guardbar batch bare10000.txt --dry-run out/", "zint", f"{ZINT} -o 'out/~~~~~.png' -i bare10000.txt")
    race("1,000 with name and price, to bytes", "guardbar batch priced1000.csv --size 50x30 --dry-run out/job.bin", "Python", f"{PEER} priced priced1000.csv out/job.bin")
    [checked] = seconds("guardbar check --list named.csv")
    row("36,000 long names checked", f"{checked * 1000:.1f} ms")
    read = cpu_seconds("guardbar check --list export.csv --json")
    row("36,000 rows of an export read", f"{read * 1000:.0f} ms of CPU")
    race("One label from a cold start", "guardbar print 471951200288 --dry-run out/job.bin", "Python", f"{PEER} bare 471951200288 out/job.bin")

    scaled = [
        ("bare labels", "guardbar batch bare{}.txt --dry-run out/all.pbm"),
        ("labels with name and price", "guardbar batch priced{}.csv --size 50x30 --dry-run out/all.pbm"),
        ("labels to a PDF", "guardbar batch priced{}.csv --size 50x30 --dry-run out/all.pdf"),
        ("labels to A4 sheets", "guardbar batch priced{}.csv --label-sheet l7160 --dry-run out/all.pdf"),
        ("rows read and checked", "guardbar check --list priced{}.csv --json"),
    ]
    for what, command in scaled:
        few, many = seconds(command.format(10_000), command.format(100_000))
        peak = int(run(f"env time -f %M {command.format(100_000)}").stderr.split()[-1]) * 1024 / 1e6
        row(f"100,000 {what}", f"{many:.2f} s, {peak:.0f} MB", f"10,000 in {few:.3f} s", f"{many / few:.1f} times the time")

    with_a_history()

    if "--first-build" in sys.argv:
        row("First build", f"{first_build_seconds() / 60:.1f} CPU minutes")

    beside_the_last_release()

    print("\n| Label | Bytes | 9600 baud | 115200 baud |\n|---|---|---|---|")
    sizes = [
        ("python-escpos, cropped", theirs),
        ("`generic-58`, plain", job_bytes("--wire plain")),
        ("`generic-58`, compact", job_bytes("--wire compact")),
        ("`generic-58`, compact, every figure of the trial but the stored picture", clone_bytes("1 2 4")),
        ("`generic-58`, compact, every figure of the trial", clone_bytes("all")),
        ("`epson-tm-t20iii`, plain", job_bytes(f"{EPSON} --wire plain")),
        ("`epson-tm-t20iii`, compact", compact),
        ("`epson-tm-t20iii`, each further copy", round(further)),
        ("`zebra-203`, 50 x 35 mm", job_bytes("--profile zebra-203 --size 50x35")),
    ]
    for what, size in sizes:
        print(f"| {what} | {size} | {size * 10 / 9600:.2f} s | {size * 10 / 115200:.2f} s |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir="/dev/shm") as folder:
        os.chdir(folder)
        os.environ.update(GUARDBAR_CONFIG=f"{folder}/none.toml", GUARDBAR_STATE_DIR=f"{folder}/state")
        main()
