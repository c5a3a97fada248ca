import load from "./filter.c";

const { dither, MOST_SHADES, $buffer } = await load();
const canvas = document.querySelector("#sunset");
const slider = document.querySelector("#shades");
const pen = canvas.getContext("2d");
const { width, height } = canvas;

const sky = pen.createRadialGradient(width / 2, 0.8 * height, 0, width / 2, 0.8 * height, height);
for (const [place, colour] of Object.entries({ 0.18: "#fff3b0", 0.2: "#ffa552", 0.55: "#c8457e", 1: "#1d1b4f" })) {
  sky.addColorStop(Number(place), colour);
}
pen.fillStyle = sky;
pen.fillRect(0, 0, width, height);
const original = pen.getImageData(0, 0, width, height).data;

// These pixels live in the module: C changes them, and the canvas reads them, where they lie.
const pixels = $buffer(Uint8ClampedArray, original.length);

function draw() {
  pixels.view.set(original);
  dither(pixels, width, height, slider.valueAsNumber);
  pen.putImageData(new ImageData(pixels.view, width, height), 0, 0);
}

slider.max = MOST_SHADES;
slider.addEventListener("input", draw);
draw();
