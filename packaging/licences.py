"""licences.py TRIPLE FOLDER

Prints the licences of all that is built into guardbar for that system, and copies libusb's source to FOLDER.
"""

import json
import re
import shutil
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

NOTICE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)
NOT_BUILT_IN = {"tests", "benches", "examples"}
# Any other licence has to be read before a package is made.
MET = {"Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "CC0-1.0", "ISC", "MIT", "MPL-2.0", "Unicode-3.0", "Zlib"}
BESIDE_THE_CRATES = {
    "x86_64-pc-windows-gnu": {
        "the MinGW-w64 runtime": Path("/usr/share/doc/mingw-w64-common/copyright"),
        "NSIS, in the installer and the uninstaller": Path("/usr/share/doc/nsis/copyright"),
    }
}
ROOT = Path(__file__).resolve().parent.parent
DATA_OF_OTHERS = {
    "Roboto Condensed, the font of prices": ROOT / "fonts/LICENSE-Roboto.txt",
    "Unicode CLDR, for the names of months and each country's money and dates": ROOT / "data/LICENSE-Unicode.txt",
}
PREFACE = """\
guardbar is under the MIT or the Apache 2.0 licence, as you choose: see LICENSE-MIT and LICENSE-APACHE. So is
Rust's standard library, which is built in. This file lists all else that is, and then gives their notices.

libusb is under the GNU Lesser General Public License 2.1, and is linked in statically. source.tar.gz holds its
source and guardbar's, so that you can change libusb and link guardbar again. Unpack it, make your changes in
libusb1-sys/libusb, and with Rust and a C compiler run:

    cargo build --release --config "patch.crates-io.libusb1-sys.path='libusb1-sys'"

SQLite, which libsqlite3-sys builds in, is in the public domain.

The source of every other part is at its address below, and `cargo vendor` fetches the very versions.
"""


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE, text=True).stdout


def crates_built_in(triple: str) -> list[dict]:
    tree = cargo("tree", "--target", triple, "--edges", "normal,no-proc-macro", "--prefix", "none")
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    known = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", triple))["packages"]
    return [crate for crate in known if crate["source"] and (crate["name"], f"v{crate['version']}") in used]


def is_met(licence: str) -> bool:
    return all(MET.intersection(re.findall(r"[\w.-]+", choice)) for choice in licence.split(" AND "))


def notices(folder: Path) -> list[Path]:
    def is_a_notice(path: Path) -> bool:
        parts = path.relative_to(folder).parts
        return path.suffix != ".rs" and parts[0] not in NOT_BUILT_IN and any(map(NOTICE.match, parts))

    return sorted(path for path in folder.rglob("*") if path.is_file() and is_a_notice(path))


def main(triple: str, libusb_copy: str) -> None:
    print(PREFACE)
    owners: dict[str, list[str]] = defaultdict(list)
    for crate in crates_built_in(triple):
        name, folder = f"{crate['name']} {crate['version']}", Path(crate["manifest_path"]).parent
        if not is_met(crate["license"] or "none"):
            sys.exit(f"{name} is under {crate['license']}: meet its terms, and add it to {__file__}")
        print(f"{name}: {crate['license']}; {crate['repository'] or ', '.join(crate['authors'])}")
        for path in notices(folder):
            owners[path.read_text(errors="replace").strip()].append(f"{name}, {path.relative_to(folder)}")
        if crate["name"] == "libusb1-sys":
            shutil.copytree(folder, libusb_copy)
    for name, path in (DATA_OF_OTHERS | BESIDE_THE_CRATES.get(triple, {})).items():
        owners[path.read_text().strip()].append(name)
    for text, names in owners.items():
        print("", "=" * 80, *names, "-" * 80, text, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
