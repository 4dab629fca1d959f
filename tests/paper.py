"""A seeded simulation of students who tick their grids, and of the copiers and phones that then see them.

It knows the pages only through sheets.pdf and grid.json, as any other program would.
"""

import io
import json
import math
import random
from dataclasses import dataclass

import numpy as np
import pypdfium2
from PIL import Image, ImageChops, ImageDraw, ImageFilter

DPI = 200
PER_MM = DPI / 25.4
# The grey of each, and the width of its stroke in millimetres.
PENS = {"pen": ((10, 70), (0.3, 0.55)), "felt": ((0, 30), (0.6, 0.9)), "pencil": ((85, 135), (0.35, 0.6))}


def grid_pages(folder):
    return json.loads((folder / "grid.json").read_text())["pages"]


def printed(folder, number):
    """The page of sheets.pdf that has this number, from 1."""
    document = pypdfium2.PdfDocument(folder / "sheets.pdf")
    page = document[number - 1].render(scale=DPI / 72, grayscale=True).to_pil().convert("L").copy()
    document.close()
    return page


def boxes_of(block, value):
    """The boxes that give a value, and the value once rounded to them."""
    mantissa, exponent = f"{abs(value):.{len(block['digits']) - 1}e}".split("e")
    boxes = [row[int(digit)] for row, digit in zip(block["digits"], mantissa.replace(".", ""), strict=True)]
    boxes.append(block["exponent"][abs(int(exponent))])
    boxes += [block["minus"]] * (value < 0) + [block["exponent_minus"]] * (int(exponent) < 0)
    return boxes, math.copysign(float(f"{mantissa}e{exponent}"), value)


@dataclass
class Student:
    """A student has one pen, and one way of ticking."""

    chance: random.Random
    pen: str = "pen"
    style: str = "cross"

    @staticmethod
    def any(chance):
        return Student(
            chance, chance.choice(list(PENS)), chance.choice(("cross", "cross", "fill", "scribble"))
        )

    def tick(self, page, boxes, grey=None):
        greys, widths = PENS[self.pen]
        layer = Image.new("L", page.size, 255)
        for box in boxes:
            level, width = grey or self.chance.randint(*greys), self.chance.uniform(*widths)
            centre = np.add(box, [self.chance.gauss(0, 0.2) for _ in range(2)])
            self._mark(ImageDraw.Draw(layer), centre, level, round(width * PER_MM))
        page.paste(ImageChops.multiply(page, layer))

    def _mark(self, pen, centre, level, width):
        reach = self.chance.uniform(1.3, 2.2)

        def line(*points):
            shaky = [centre + reach * np.array(p) + self.chance.gauss(0, 0.12) for p in points]
            pen.line([tuple(PER_MM * point) for point in shaky], level, width)

        if self.style == "cross":
            line((-1, -1), (1, 1))
            line((-1, 1), (1, -1))
        elif self.style == "scribble":
            line(*(((-0.85, 0.85)[k % 2], -0.85 + 0.24 * k) for k in range(8)))
        else:
            pen.ellipse([*(PER_MM * (centre - reach)), *(PER_MM * (centre + reach))], level)


def _noise(chance):
    return np.random.default_rng(chance.getrandbits(32))


def _perspective(page, corners, size, background):
    """The page with its four corners at these places of a larger picture."""
    sources = [(0, 0), (page.width, 0), (page.width, page.height), (0, page.height)]
    rows = []
    for (x, y), (u, v) in zip(corners, sources, strict=True):
        rows += [(x, y, 1, 0, 0, 0, -u * x, -u * y), (0, 0, 0, x, y, 1, -v * x, -v * y)]
    matrix = np.linalg.solve(np.array(rows, dtype=float), np.ravel(sources))
    return page.transform(size, Image.PERSPECTIVE, tuple(matrix), Image.BICUBIC, fillcolor=background)


def _turned(picture, chance):
    turn = chance.choice((None, Image.ROTATE_90, Image.ROTATE_180, Image.ROTATE_270))
    return picture if turn is None else picture.transpose(turn)


def _as_jpeg(picture, quality):
    stream = io.BytesIO()
    picture.save(stream, "JPEG", quality=quality)
    return Image.open(stream).convert("L")


def copied(page, chance):
    """The page out of a copier: shrunk, skewed, dusty, and most often in black and white."""
    noise, size = _noise(chance), chance.choice((150, 200, 300)) / DPI * np.array(page.size)
    angle, shrink = math.radians(chance.uniform(-3, 3)), chance.uniform(0.86, 0.96)
    turn = np.array([(math.cos(angle), math.sin(angle)), (-math.sin(angle), math.cos(angle))])
    corners = (np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * size * shrink / 2) @ turn + size / 2
    blurred = page.filter(ImageFilter.GaussianBlur(chance.uniform(0.04, 0.12) * PER_MM))
    scan = _perspective(blurred, corners, tuple(size.astype(int)), 255)
    pen = ImageDraw.Draw(scan)
    for _ in range(chance.randint(0, 150)):
        x, y, radius = (
            chance.uniform(0, size[0]),
            chance.uniform(0, size[1]),
            chance.uniform(0.2, 1) * size[0] / 1000,
        )
        pen.ellipse((x - radius, y - radius, x + radius, y + radius), 0)
    if chance.random() < 0.25:
        x = chance.uniform(0, size[0])
        pen.line((x, 0, x, size[1]), chance.randint(0, 150), round(size[0] / 1100))
    levels = np.asarray(scan) * chance.uniform(0.9, 1) + chance.uniform(1, 8) * noise.standard_normal(
        scan.size[::-1], np.float32
    )
    scan, mode = Image.fromarray(levels.clip(0, 255).astype(np.uint8)), chance.random()
    if mode < 0.5:
        threshold = chance.randint(160, 195)
        scan = scan.point([0] * threshold + [255] * (256 - threshold))
    else:
        scan = scan.convert("1").convert("L") if mode < 0.6 else _as_jpeg(scan, chance.randint(40, 85))
    return _turned(scan, chance)


def _bent(page, chance):
    """The page does not lie flat: its middle strays by up to 2 mm."""
    bow, steps = [chance.uniform(-2, 2) * PER_MM for _ in range(2)], 12

    def source(x, y):
        return x + bow[0] * math.sin(math.pi * y / page.height), y + bow[1] * math.sin(
            math.pi * x / page.width
        )

    xs, ys = (np.linspace(0, length, steps + 1).astype(int).tolist() for length in page.size)
    mesh = [
        ((x0, y0, x1, y1), (*source(x0, y0), *source(x0, y1), *source(x1, y1), *source(x1, y0)))
        for x0, x1 in zip(xs, xs[1:], strict=False)
        for y0, y1 in zip(ys, ys[1:], strict=False)
    ]
    return page.transform(page.size, Image.MESH, mesh, Image.BILINEAR, fillcolor=255)


def photographed(page, chance):
    """The page on a desk, bent and in perspective, under uneven light and the shadow of the phone."""
    noise, width = _noise(chance), chance.choice((1200, 1500, 2000))
    size = np.array((width, width * 4 // 3))
    corners = np.array([(0.12, 0.09), (0.88, 0.09), (0.88, 0.91), (0.12, 0.91)]) + noise.uniform(
        -0.08, 0.08, (4, 2)
    )
    photo = _perspective(_bent(page, chance), corners * size, tuple(size), chance.randint(30, 200))
    photo = photo.filter(ImageFilter.GaussianBlur(chance.uniform(0.3, 0.9) * width / 1200))
    x, y = (
        np.linspace(-1, 1, size[0], dtype=np.float32),
        np.linspace(-1, 1, size[1], dtype=np.float32)[:, None],
    )
    light = 0.72 + chance.uniform(-0.14, 0.14) * x + chance.uniform(-0.14, 0.14) * y - 0.06 * (x * x + y * y)
    edge = x * chance.uniform(-1, 1) + y * chance.uniform(-1, 1) + chance.uniform(-0.5, 0.5)
    light = light * (1 - chance.uniform(0, 0.45) * np.clip(edge * chance.uniform(5, 80), 0, 1))
    levels = (np.asarray(photo) * 0.9 + 20) * light + chance.uniform(1, 5) * noise.standard_normal(
        light.shape, np.float32
    )
    return _turned(
        _as_jpeg(Image.fromarray(levels.clip(0, 255).astype(np.uint8)), chance.randint(50, 90)), chance
    )
