# feedback.pdf and report.pdf
grading:
  or: or
  status:
    correct: Correct
    carried: Carried
    wrong: Wrong
    partial: Partly right
    blank: Blank
    unreadable: Unreadable
  mistake:
    sign: wrong sign
    unit: wrong unit or power of ten
    angle_mode: calculator in the wrong angle mode
    rpm: rpm not converted to rad/s
    branch: the other assembly configuration
    sine_cosine: sine and cosine swapped
    inverse: ratio upside down
    dimension: unit of another quantity
    digits: too few significant digits
    mass_for_weight: mass taken for weight
    reaction_sign: action and reaction swapped
    millimetres: millimetres left in a moment
    huygens: parallel-axis term forgotten
    unsquared_ratio: ratio left unsquared
    homogeneity: formula not homogeneous
    rate: rate forgotten in differentiating
    scalar: a scalar for a vector
    vector: a vector for a scalar
    variable: true, but with a variable that the question does not allow
    restated: the unknown in terms of itself
    domain: true over only a part of the motion
  advice:
    sign: "An algebraic value has a sign: check it on the diagram, against the direction of the axes."
    unit: "Work in SI units, then convert to the unit asked and check the order of magnitude."
    angle_mode: "Check the calculator's mode, degrees or radians, before any trigonometry."
    rpm: "In a formula, an angular speed is in rad/s: 1 rpm is 2π/60 rad/s."
    branch: "The equation has several solutions: keep the one that matches the stated assembly."
    sine_cosine: "Project with the change-of-basis figures, drawn with a small positive angle."
    inverse: "Identify the input and the output before writing a ratio, then check which is the faster."
    dimension: "Check the dimensions of the result: its unit must be that of the quantity asked."
    digits: "Give as many significant digits as the question asks, zeros included."
    mass_for_weight: "A weight is m·g: a mass in kg is not a force in N."
    reaction_sign: "Say which solid acts on which: the action of 2 on 1 is the opposite of that of 1 on 2."
    millimetres: "Convert lengths to metres before computing a moment or an inertia."
    huygens: "A moment of inertia depends on its axis: away from the centre of mass, add m·d²."
    unsquared_ratio: "An inertia is referred to another shaft by the square of the speed ratio."
    homogeneity: "Check the dimensions: each term must have that of the quantity sought."
    rate: "The variables depend on time: differentiating sin θ gives cos θ times the rate of θ."
    scalar: "In a vector, each term has a unit vector."
    vector: "A scalar law holds no vector: project first."
    variable: "Read again in terms of what the result is asked, and eliminate the other variables."
    restated: "Solve for the quantity sought: it must not be left on the right-hand side."
    domain: "Check signs and quadrants over the whole motion, and not only in the pose of the diagram."
  column:
    question: Question
    questions: Questions
    given: Your answer
    typed: Answer typed
    expected: Expected value
    points: Points
    comment: Comment
    mark: Mark
    copies: Number of copies
    success: Success
    mistake: Mistake
    answers: Answers
    student: Copy
    right_on: Right on copy
    line: Line
    reason: Reason
  feedback:
    title: Individual feedback
    copy: Copy {{ code }}
    mark: "Mark: {{ mark }}"
    points: "(points earned: {{ score }} of {{ maximum }})"
    likely: "Likely cause: {{ causes }}."
    carried: This result follows correctly from an earlier wrong value or formula.
    date: The spreadsheet turned this answer into a date.
    two_readings: This answer can be read in two ways.
    equation: What stands before the equals sign is not the quantity asked.
    domain: This formula is true over only a part of the motion.
    overridden: Reviewed by your teacher.
    reread: Reread the correction of {{ label }}.
    advice: For next time
  formula:
    typed: "Typed:"
    read: "Read as:"
    or_read: "or else:"
    expected: "Expected:"
    carried: This is the right derivative of the wrong formula given earlier.
  report:
    title: Class report
    distribution: Distribution of marks
    figures: >-
      Copies marked: {{ count }}. Mean: {{ mean }} out of {{ scale }}. Median: {{ median }}.
      Marks run from {{ low }} to {{ high }}.
    bin: "[{{ low }}, {{ high }})"
    top_bin: "[{{ low }}, {{ high }}]"
    success: Success per question
    carried: A carried answer follows from an earlier error, and keeps its points.
    mistakes: Commonest mistakes
    no_mistake: No known mistake was recognised.
    lookalikes: Answers that fit another copy
    no_lookalike: None was found.
    caution: Swapped sheets or a coincidence may explain these. The marks take no account of them.
    unreadable: Unreadable or doubtful answers, to be decided
    unmarked: Rows of the file not marked
    absent: Copies not handed in, with no mark
    marks: Marks
    more: The rest of this list ({{ count }} more) is in grades.json.
  unmarked:
    mistyped: Unknown code, close to {{ detail }}.
    unknown: No copy has this code or this name.
    namesakes: "Namesakes: the code is needed ({{ detail }})."
    conflict: The code is someone else's ({{ detail }}).
    overflow: The row has more cells than the header.
    replaced: "Double submission: line {{ detail }} counts."
    no_attempt: No attempt.
    foreign: This is the code of another worksheet's copy.
    other_quiz: The questions are not those of this worksheet.
    split_decimals: The numbers seem cut at their decimal commas.
    foreign_file: This file seems to answer another worksheet.
    unfinished: This attempt was never submitted.
