# Typed formulas, on the sheet and online.
formulas:
  how_to_type: >-
    Type each formula as on a calculator, with the symbols of the statement and none of its values, for example
    (a+b)\*cos(theta1)^2/sqrt(2\*pi). Write a time derivative as theta1' or theta1'', and a unit vector as {{ axis }}1.
  marked_later: Your teacher will mark this formula; Moodle does not.
  preview: Formula as read
  verdict:
    correct: Correct.
    carried: This follows from your earlier formula, which is wrong.
    wrong: This is not the formula expected.
    blank: Type a formula.
    unreadable: This formula cannot be read. Check its brackets, and use only the symbols of the statement.
    two_readings: This formula can be read in two ways. Add brackets or multiplication signs.
    equation: Write only the quantity sought before the equals sign.
