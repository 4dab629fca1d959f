"""Measures how well scans are read, on a seeded simulation of ticking, copying and photographing.

python docs/scripts/scan_benchmark.py [--copies 300] [--seed 1] [--keep FOLDER]
"""

import argparse
import json
import random
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import exgen

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))
import paper

PROBLEMS = ["bielle-manivelle", "croix-de-malte", "table-elevatrice", "quatre-barres"]
CLASS_SIZE = 35
# These shares of the answers are left blank, and spoiled on purpose.
BLANK, SPOILED = 0.05, 0.03


def fill_in(page, picture, chance):
    """Ticks a page. Returns each answer's value: None if it is blank, and "spoiled" if it must be doubted."""
    student, truth = paper.Student.any(chance), {}
    for block in page["answers"]:
        boxes, value = paper.boxes_of(block, chance.choice((-1, 1)) * 10 ** chance.uniform(-6, 6))
        fate = chance.random()
        if fate < BLANK:
            boxes, value = [], None
        elif fate < BLANK + SPOILED:
            second = chance.choice([box for box in block["digits"][1] if box not in boxes])
            boxes, value = chance.choice(([*boxes, second], boxes[1:])), "spoiled"
        student.tick(picture, boxes)
        truth[page["code"], block["label"]] = value
    return truth


def outcome(answer, truth):
    if answer is None or answer["status"] == "unreadable":
        return "spoiled and doubted" if truth == "spoiled" else "doubted"
    read = float(answer["raw"].replace(",", ".")) if answer["raw"] else None
    return "read" if read == truth else "MISREAD"


def timed_grade(folder, scans, **options):
    start = time.process_time()
    exgen.grade(folder, scans, **options)
    return time.process_time() - start


def measure(root, copies, seed):
    folder, truths, devices, files = root / "sheet", {}, {}, []
    exgen.build(PROBLEMS, seed=seed, copies=copies, out=folder, grid=True, engine="typst", questions="value")
    for page in paper.grid_pages(folder):
        chance, picture = random.Random(f"{seed} {page['page']}"), paper.printed(folder, page["page"])
        truths |= fill_in(page, picture, chance)
        devices[page["code"]] = device = chance.choice((paper.copied, paper.photographed))
        files.append(root / f"{page['code']}-{page['rank']}.png")
        device(picture, chance).save(files[-1], compress_level=1)
    print(f"{len(files)} pages read in {timed_grade(folder, files, pdf=False):.1f} s of CPU")
    marked = json.loads((folder / "grades.json").read_text(encoding="utf-8"))["copies"]
    answers = {(copy["code"], answer["label"]): answer for copy in marked for answer in copy["answers"]}
    counts = Counter(
        (devices[who[0]].__name__, outcome(answers.get(who), truth)) for who, truth in truths.items()
    )
    print(f"{len(truths)} answers")
    for (device, name), count in sorted(counts.items()):
        print(f"  {device:13} {name:20} {count}")
    print(f"A class of {CLASS_SIZE}, with its PDFs: {timed_grade(folder, files[:CLASS_SIZE]):.1f} s of CPU")
    return any(name == "MISREAD" for _, name in counts)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--copies", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="A folder in which to leave the worksheet and the scans.")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(measure(arguments.keep or Path(scratch), arguments.copies, arguments.seed))
