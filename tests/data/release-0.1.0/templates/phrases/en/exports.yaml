# The Moodle quiz and the practice pages.
exports:
  correct: Correct.
  wrong: That is not the expected value.
  likely: "Wrong. Likely cause: {{ causes }}."
  or: or
  blank: Type a value.
  unreadable: Type a number alone, with no unit, such as −12.5 or 1.2e−3.
  moodle:
    numbers: >-
      Give each result in the unit shown, as a plain decimal number (such as -0.0125),
      with no unit, no fraction and no power of ten.
    paper: Questions with no answer box are worked on paper.
  practice: Practice pages
  introduction: >-
    Work each question on paper, check your numerical results, then unfold the solution one step at a time.
  contents: All exercises
  other_values: Other values
  motion: The mechanism in motion
  position: Position
  play: Play
  pause: Pause
  check: Check
  first_step: Show the first step
  only_step: Show the solution
  next_step: Next step
  fold: Hide the solution
  no_script: Turn JavaScript on to check your answers and read the solution.
