// Added to an exported page: uses it as a student would, and tells the frame around it what it saw.
addEventListener("load", () => {
  const byId = (id) => document.getElementById(id);
  const stepShown = () => byId("timeline").value;
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
  const touch = (type, clientX) => {
    const touches = [new Touch({identifier: 1, target: byId("board"), clientX, clientY: 200})];
    byId("board").dispatchEvent(new TouchEvent(type, {touches, changedTouches: touches, bubbles: true}));
  };

  const pictures = [...document.querySelectorAll("figure svg")];
  const drawn = pictures.every((picture) => picture.getBBox().width > 100);
  const button = byId("forward").getBoundingClientRect();
  const fits = document.documentElement.scrollWidth <= innerWidth && button.bottom <= innerHeight && button.width >= 44;
  const report = [
    ...["title", "caption", "narration"].map((id) => byId(id).textContent),
    `${pictures.length} figures, ${drawn ? "drawn" : "blank"}`,
    fits ? "fits" : "overflows",
  ];

  const moves = [];
  press("ArrowRight");
  moves.push(`key ${stepShown()}`);
  byId("back").click();
  moves.push(`button ${stepShown()}`);
  touch("touchstart", 300);
  touch("touchend", 100);
  moves.push(`swipe ${stepShown()}`);
  press("Home");
  moves.push(`home ${stepShown()}`);
  press("End");
  press("ArrowLeft");
  press("ArrowLeft");
  press(" ");
  setTimeout(() => {
    moves.push(`played ${stepShown()}`);
    parent.postMessage(encodeURIComponent([...report, moves.join(", ")].join("\n")), "*");
  }, 6000);
});
