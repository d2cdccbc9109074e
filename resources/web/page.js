"use strict";

/**
 * A picture is the numbers of its marks in base 36, or null at a step that does not show the card.
 * @typedef {{width: number, height: number, pictures: (string | null)[]}} Layout
 * @typedef {{title: string, wide: Layout, narrow: Layout}} Card
 * @typedef {{share: number, cards: Card[]}} Column
 * @typedef {{title: string, caption: string, facts: string[], sentences: string[], across: Card[], columns: Column[]}} Scene
 */

/** @type {(id: string) => any} */
const element = (id) => document.getElementById(id);

/**
 * A mark is a shape's number and its place, in tenths of a unit.
 * @type {{scenes: Scene[], marks: [number, number, number][]}}
 */
const {scenes, marks} = JSON.parse(element("data").textContent);

const millisecondsPerStep = 2200;
const shortestSwipe = 50;
const phone = matchMedia("(max-width: 700px)");

let sceneIndex = 0;
let step = 0;
/** @type {number | undefined} */
let timer;

/** @type {(index: number) => number} */
const lastStepOf = (index) => scenes[index].sentences.length - 1;

/** @type {(value: number, most: number) => number} */
const within = (value, most) => Math.min(Math.max(Math.trunc(value) || 0, 0), most);

/** @type {(name: string, weight: number, children: HTMLElement[]) => HTMLElement[]} */
function group(name, weight, children) {
  const box = document.createElement("div");
  box.className = name;
  box.style.flexGrow = String(weight);
  box.append(...children);
  return children.length > 0 ? [box] : [];
}

/** @type {(card: Card) => HTMLElement[]} */
function figureOf(card) {
  const {width, height, pictures} = phone.matches ? card.narrow : card.wide;
  const picture = pictures[step];
  if (picture === null) {
    return [];
  }
  const uses = picture.split(" ").filter(Boolean).map((number) => {
    const [shape, x, y] = marks[parseInt(number, 36)];
    return `<use href="#s${shape}" x="${x / 10}" y="${y / 10}"/>`;
  });
  const figure = document.createElement("figure");
  figure.style.flexGrow = String(height);
  figure.innerHTML = `<figcaption></figcaption><div><svg aria-hidden="true" style="--width: ${width}"
    viewBox="0 0 ${width} ${height}">${uses.join("")}</svg></div>`;
  figure.children[0].textContent = card.title;
  return [figure];
}

/** @type {(scene: Scene, keepsScrolling: boolean) => void} */
function showFigures(scene, keepsScrolling) {
  const board = element("board");
  const scrollers = () => [board, ...board.querySelectorAll("figure div")];
  const places = keepsScrolling ? scrollers().map((box) => [box.scrollLeft, box.scrollTop]) : [];
  const columns = scene.columns.flatMap(({share, cards}) => group("column", 100 * share, cards.flatMap(figureOf)));
  const columnsHeight = 400;
  board.replaceChildren(...scene.across.flatMap(figureOf), ...group("columns", columnsHeight, columns));
  // A wide figure that stands alone, such as the decoder, has its result in the middle.
  const isAlone = board.querySelectorAll("figure").length === 1;
  scrollers().forEach((box, index) =>
    box.scrollTo(...(places[index] ?? [isAlone ? (box.scrollWidth - box.clientWidth) / 2 : 0, 0])));
}

/** @type {(wantedScene: number, wantedStep: number) => void} */
function show(wantedScene, wantedStep) {
  const before = sceneIndex;
  sceneIndex = within(wantedScene, scenes.length - 1);
  const last = lastStepOf(sceneIndex);
  step = within(wantedStep, last);
  const scene = scenes[sceneIndex];
  element("title").textContent = scene.title;
  element("caption").textContent = scene.caption;
  element("facts").replaceChildren(...scene.facts.map((fact) =>
    Object.assign(document.createElement("span"), {textContent: fact})));
  element("narration").textContent = scene.sentences[step];
  element("scenes").selectedIndex = sceneIndex;
  element("timeline").max = last;
  element("timeline").value = step;
  element("step").textContent = `${step} / ${last}`;
  element("play").hidden = element("timeline").hidden = element("step").hidden = last === 0;
  element("back").disabled = sceneIndex === 0 && step === 0;
  element("forward").disabled = sceneIndex === scenes.length - 1 && step === last;
  showFigures(scene, sceneIndex === before);
  try {
    history.replaceState(null, "", `#scene=${sceneIndex + 1}&step=${step}`);
  } catch {
    // A page inside a course's frame may not change its address.
  }
}

/** @type {(playing: boolean) => void} */
function setPlaying(playing) {
  clearInterval(timer);
  timer = playing ? setInterval(playOn, millisecondsPerStep) : undefined;
  element("play").setAttribute("aria-pressed", String(playing));
}

/** @type {() => void} */
function playOn() {
  show(sceneIndex, step + 1);
  if (step === lastStepOf(sceneIndex)) {
    setPlaying(false);
  }
}

/** @type {() => void} */
function playOrPause() {
  const starts = timer === undefined;
  setPlaying(starts);
  if (starts && step === lastStepOf(sceneIndex)) {
    show(sceneIndex, 0);
  } else if (starts) {
    playOn();
  }
}

/** @type {(wantedScene: number, wantedStep: number) => void} */
function goTo(wantedScene, wantedStep) {
  setPlaying(false);
  show(wantedScene, wantedStep);
}

/**
 * Past either end of a scene, it goes on into its neighbour.
 * @type {(direction: 1 | -1) => void}
 */
function move(direction) {
  const neighbour = sceneIndex + direction;
  const leaves = step + direction < 0 || step + direction > lastStepOf(sceneIndex);
  if (leaves && neighbour in scenes) {
    goTo(neighbour, direction > 0 ? 0 : lastStepOf(neighbour));
  } else {
    goTo(sceneIndex, step + direction);
  }
}

/** @type {() => void} */
function followAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  goTo(Number(wanted.get("scene")) - 1, wanted.get("step") === "end" ? Infinity : Number(wanted.get("step")));
}

/** @type {Record<string, () => void>} */
const keys = {
  ArrowRight: () => move(1),
  PageDown: () => move(1),
  ArrowLeft: () => move(-1),
  PageUp: () => move(-1),
  Home: () => goTo(sceneIndex, 0),
  End: () => goTo(sceneIndex, Infinity),
  " ": playOrPause,
};

addEventListener("keydown", (event) => {
  const control = /** @type {Element} */ (event.target);
  const pressesControl = event.key === " " && ["BUTTON", "SELECT"].includes(control.tagName);
  if (event.key in keys && !pressesControl && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    keys[event.key]();
  }
});

/** @type {Touch | undefined} */
let swipeStart;
element("board").addEventListener("touchstart", (/** @type {TouchEvent} */ event) => {
  // A figure that is wider than the screen, or a page that is zoomed in, is being moved instead.
  const box = /** @type {Element} */ (event.target).closest("figure div");
  const moves = (box !== null && box.scrollWidth > box.clientWidth + 1) || (window.visualViewport?.scale ?? 1) > 1.05;
  swipeStart = event.touches.length === 1 && !moves ? event.touches[0] : undefined;
}, {passive: true});
element("board").addEventListener("touchend", (/** @type {TouchEvent} */ event) => {
  if (swipeStart !== undefined) {
    const across = event.changedTouches[0].clientX - swipeStart.clientX;
    const down = event.changedTouches[0].clientY - swipeStart.clientY;
    if (Math.abs(across) > Math.max(shortestSwipe, 2 * Math.abs(down))) {
      move(across < 0 ? 1 : -1);
    }
  }
});

element("scenes").append(...scenes.map((scene, index) =>
  new Option(`${index + 1} / ${scenes.length}\u2003\u2003${scene.title}`)));
element("scenes").hidden = scenes.length === 1;
element("scenes").onchange = () => goTo(element("scenes").selectedIndex, 0);
element("timeline").oninput = () => goTo(sceneIndex, element("timeline").valueAsNumber);
element("back").onclick = () => move(-1);
element("forward").onclick = () => move(1);
element("play").onclick = playOrPause;
phone.onchange = () => show(sceneIndex, step);
addEventListener("hashchange", followAddress);
followAddress();
