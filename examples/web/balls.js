import load, { ContractError } from "./ball.ita";

const { Ball } = await load();
const canvas = document.querySelector("#balls");
const report = document.querySelector("#report");
const pen = canvas.getContext("2d");
const balls = [];

function throwBall(x, y) {
  const ball = new Ball(canvas.width, canvas.height, 12 + Math.random() * 12);
  try {
    ball.throwFrom(x, y, Math.random() * 600 - 300);
    balls.push(ball);
    report.textContent = "";
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    report.textContent = error.report;
  }
}

function draw(now, before = now) {
  pen.clearRect(0, 0, canvas.width, canvas.height);
  for (const [index, ball] of balls.entries()) {
    ball.step(Math.min((now - before) / 1000, 0.05));
    pen.fillStyle = `hsl(${index * 47} 80% 60%)`;
    pen.beginPath();
    pen.arc(ball.x, ball.y, ball.radius, 0, 2 * Math.PI);
    pen.fill();
  }
  requestAnimationFrame((next) => draw(next, now));
}

canvas.addEventListener("click", (event) => throwBall(event.offsetX, event.offsetY));
for (let index = 1; index <= 7; index++) throwBall(50 * index, 20 + 20 * index);
requestAnimationFrame(draw);
