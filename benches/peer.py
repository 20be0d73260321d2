"""The same labels with Pillow, python-barcode and python-escpos.

    peer.py bare CODE OUT      one bare label
    peer.py priced LIST OUT    a 50 x 30 mm label for each "code,name,price" row
    peer.py picture PNG OUT    a finished picture, cropped to its ink
"""

import contextlib
import csv
import io
import sys
from collections.abc import Iterator

import barcode
from barcode.writer import ImageWriter
from escpos.printer import Dummy
from PIL import Image, ImageDraw, ImageFont, ImageOps

BOLD = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"


def symbol(code: str, bar_height: int) -> Image.Image:
    options = {"dpi": 203.2, "module_width": 0.375, "module_height": bar_height, "quiet_zone": 2.625, "font_size": 9, "text_distance": 3.5}
    return barcode.EAN13(code[:12], writer=ImageWriter(mode="1")).render(options)


def priced(path: str) -> Iterator[Image.Image]:
    name_font, price_font = ImageFont.truetype(BOLD, 24), ImageFont.truetype(BOLD, 43)
    with open(path, encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            label = Image.new("1", (384, 240), 1)
            draw = ImageDraw.Draw(label)
            draw.text((192, 10), row["name"], font=name_font, anchor="mt")
            draw.text((192, 40), row["price"], font=price_font, anchor="mt")
            bars = symbol(row["code"], 14)
            label.paste(bars, ((384 - bars.width) // 2, 78))
            yield label


def cropped(path: str) -> Image.Image:
    picture = Image.open(path).convert("L")
    return picture.crop(ImageOps.invert(picture).getbbox())


def main(kind: str, source: str, out: str) -> None:
    labels = {"bare": lambda: [symbol(source, 26)], "priced": lambda: priced(source), "picture": lambda: [cropped(source)]}[kind]()
    printer = Dummy()
    with contextlib.redirect_stdout(io.StringIO()):  # it remarks on every picture
        for label in labels:
            printer.image(label)
    with open(out, "wb") as file:
        file.write(printer.output)


if __name__ == "__main__":
    main(*sys.argv[1:])
