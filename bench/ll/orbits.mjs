const STEPS = 600000;
const TICK = 0.001;
const SOFTENING = 0.01;
const MASS = 6;

function body(x, y, z, mass) {
  return [x, y, z, 0, 0, 0, mass];
}

function attract(a, b) {
  let square = SOFTENING;
  for (let k = 0; k < 3; k++) square += (a[k] - b[k]) * (a[k] - b[k]);
  const pull = TICK / (square * Math.sqrt(square));
  for (let k = 0; k < 3; k++) {
    const gap = a[k] - b[k];
    a[k + 3] -= gap * b[MASS] * pull;
    b[k + 3] += gap * a[MASS] * pull;
  }
}

function advance(bodies) {
  for (let i = 0; i < bodies.length; i++) {
    for (let j = i + 1; j < bodies.length; j++) attract(bodies[i], bodies[j]);
  }
  for (const b of bodies) {
    for (let k = 0; k < 3; k++) b[k] += TICK * b[k + 3];
  }
}

const bodies = [body(0, 0, 0, 10), body(1, 0, 0.5, 1), body(0, 2, 0, 1), body(3, 1, 1, 0.5), body(-2, 1, -1, 0.2)];
for (let step = 0; step < STEPS; step++) advance(bodies);
console.log(Math.floor(bodies[0][0] * 1000000));
