# The page to tick, and the review of its scans. In the instructions, " | " starts a new line.
scans:
  grid:
    title: Answer grid
    copy: "Copy {{ code }}{% if count > 1 %}, grid {{ rank }}/{{ count }}{% endif %}"
    name: "Full name:"
    instructions: >-
      Write each value in its frame, in the unit shown. |
      Then enter it in scientific notation, with crosses in pen: |
      one box in every row, even for a 0 or a zero exponent. |
      Cross a − box only if the sign is negative. |
      Only the boxes count. If you have no answer, leave them empty. |
      If you make a mistake, do not scribble it out: cross the |
      cancel box. Then, in a spare grid, cross the number of |
      the question and enter the whole new value.
    example: "Example:"
    digit: "{{ ['units', 'tenths', 'hundredths', 'thousandths'][rank] if rank < 4 else 'decimal ' ~ rank }}"
    exponent: exponent
    cancel: cancel
    spare: Spare grid, for question
    footer: Do not fold this page, and do not write on the four square codes.
  doubt:
    double: Several boxes are ticked in one row.
    faint: A mark is too faint or too small to be sure of.
    left_out: One row has no tick.
    cancelled: The answer is cancelled, and no spare grid replaces it.
    spare: The spare grid is empty, or does not clearly name this question.
    hidden: Some of the boxes do not show.
    missing: The page is missing.
    disagree: Two scans of this page differ.
  review:
    title: Answers to check
    opening: >-
      These answers could not be read for sure, and have no points yet. To settle one, run exgen grade again
      with the option shown (correct, wrong or a number of points). Or correct its value in scans.csv, and grade that file.
    none: Every answer was read for sure.
    read: "Read as {{ text }}"
    expected: "Expected:"
    settled: This answer has already been settled.
    nameless: This spare grid names no question. It was not counted.
  report:
    names: Names written on the grids
