# What surrounds the exercises: headers, titles, the table of answers.
document:
  sheet: Worksheet
  handout: Worked example
  correction: Worked solutions
  copy: Copy **{{ code }}**
  name: "Name:"
  exercise: Exercise {{ number }} —
  points: "{{ points }} {{ 'pt' if count == 1 else 'pts' }}"
  summary: Answers for each copy
  worked_for: "*The numbers and figures here are those of copy {{ code }}. The calculations for every copy are listed at the end.*"
  applications: Calculations for each copy
  worked_as: "*See the solution for copy {{ code }}.*"
  column:
    code: Copy
    student: Name
  unchecked: "*This answer is the author's own. It has not been checked by calculation.*"
  # What the terminal shows in place of a figure.
  figure:
    diagram: "figure: kinematic diagram"
    joint_graph: "figure: joint graph"
    basis_figures: change-of-basis figures
    curve: "figure: input-output curve"
    trajectory: "figure: trajectory"
    graphical: "figure: graphical construction, to scale"
    reach: "figure: workspace"
    picture: picture
    other: figure
