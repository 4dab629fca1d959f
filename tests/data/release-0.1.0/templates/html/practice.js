// What a practice page does: it judges answers, unfolds the solution and moves the mechanism.
"use strict";

(() => {
  const CYCLE_SECONDS = 5;
  const words = JSON.parse(document.querySelector("main").dataset.words);

  function setUpAnswer(form) {
    const marking = JSON.parse(form.dataset.marking);
    const field = form.querySelector("input");
    const message = form.querySelector(".verdict");
    function show({ status, mistakes }) {
      const causes = mistakes.map((name) => words.mistakes[name]).join(` ${words.or} `);
      form.dataset.status = status;
      field.setAttribute("aria-invalid", status === "wrong" || status === "unreadable");
      message.textContent = causes ? words.likely.replace("%s", () => causes) : words[status] || "";
    }
    const judge = () => show(exgenVerdict(field.value, marking, document.documentElement.lang));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      judge();
    });
    field.addEventListener("change", judge);
    field.addEventListener("input", () => show({ status: "", mistakes: [] }));
  }

  // One button unfolds and folds, so that the keyboard's focus never has to move.
  function setUpSolution(button) {
    const steps = [...button.parentElement.querySelectorAll(".step")];
    const opening = button.textContent;
    let shown = 0;
    button.addEventListener("click", () => {
      shown = (shown + 1) % (steps.length + 1);
      steps.forEach((step, index) => (step.hidden = index >= shown));
      const next = `${button.dataset.next} (${shown + 1}/${steps.length})`;
      button.textContent = shown === 0 ? opening : shown < steps.length ? next : button.dataset.fold;
      button.setAttribute("aria-expanded", shown > 0);
      button.scrollIntoView({ block: "nearest" });
    });
  }

  function setUpPlayer(player) {
    const motion = JSON.parse(player.dataset.motion);
    const frames = [...player.querySelectorAll(".frame")];
    const [slider, button, output, cursor] = ["input", ".play", "output", ".cursor"].map((name) => player.querySelector(name));
    const last = frames.length - 1;
    let timer = null;
    let direction = 1;

    function show(index) {
      frames.forEach((frame, rank) => frame.setAttribute("display", rank === index ? "inline" : "none"));
      slider.value = index;
      slider.setAttribute("aria-valuetext", (output.textContent = motion.readings[index]));
      if (!cursor) return;
      const point = motion.cursor[index];
      cursor.setAttribute("display", point ? "inline" : "none");
      if (point) cursor.setAttribute("transform", `translate(${point.join(" ")})`);
    }

    // A whole turn starts again; any other motion goes back and forth.
    function advance() {
      const index = slider.valueAsNumber;
      if (motion.loops) return show((index % last) + 1);
      if (index === 0 || index === last) direction = index === 0 ? 1 : -1;
      show(index + direction);
    }

    function play(on) {
      clearInterval(timer);
      timer = on ? setInterval(advance, (1000 * CYCLE_SECONDS) / frames.length) : null;
      button.textContent = on ? words.pause : words.play;
    }

    button.addEventListener("click", () => play(timer === null));
    slider.addEventListener("input", () => {
      play(false);
      show(slider.valueAsNumber);
    });
    show(slider.valueAsNumber);
  }

  document.querySelectorAll(".answer").forEach(setUpAnswer);
  document.querySelectorAll(".unfold").forEach(setUpSolution);
  document.querySelectorAll(".player").forEach(setUpPlayer);
  for (const button of document.querySelectorAll(".other-values")) {
    button.addEventListener("click", () => location.assign(button.dataset.page));
  }
})();
