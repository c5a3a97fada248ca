/** What the drawing library writes, and how it refuses. tests/browser/drawing.test.ts has a real viewer read the files. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { draw, inC, inLingmas, inLL, picturesOf, readPng } from "./pictures.ts";

const test = suite("drawing library");

const [WHITE, RED, BLUE] = [0xffffff, 0xff0000, 0x0000ff];

const textsIn = (svg: Buffer) => [...svg.toString().matchAll(/<text[^>]*>(.*)<\/text>/g)].map((match) => match[1]);

test("every pixel comes back, from noise, gradients and flat colour", async () => {
  const formulas = [
    (x: number, y: number) => ((x * 7919 + y * 104729) ** 2 % 16777259) & WHITE,
    (x: number, y: number) => (x % 256) * 65536 + (y % 256) * 256 + ((x + y) % 256),
    (x: number, y: number) => (x > y ? RED : BLUE),
  ];
  const written = await picturesOf(
    inC(`for (int kind = 0; kind < 3; kind++) {
      char name[] = {'0' + kind, '.', 'P', 'n', 'g', 0};
      draw_open(name, 301, 70);
      for (long y = -1; y <= 70; y++) for (long x = -1; x <= 301; x++) {
        long seed = x * 7919 + y * 104729;
        int colours[] = {seed * seed % 16777259 & 0xffffff, draw_rgb(x % 256, y % 256, (x + y) % 256), x > y ? 0xff0000 : 0xff};
        draw_pixel(x, y, colours[kind]);
      }
    }`),
  );
  for (const [kind, formula] of formulas.entries()) {
    const expected = Array.from({ length: 301 * 70 }, (_, place) => formula(place % 301, Math.floor(place / 301)));
    assert.equal(readPng(written[`${kind}.Png`]).pixels, expected);
  }
  assert.ok(written["1.Png"].length + written["2.Png"].length < 3000, "what is regular is compressed");
});

test("a shape covers as much as its area, however far it reaches", async () => {
  const shapes: [string, number][] = [
    ["draw_rectangle(10.5, 20.25, 30, 40)", 1200],
    ["draw_rectangle(50, 50, -1e300, 1e18)", 2500],
    ["draw_circle(50, 50, 40)", Math.PI * 1600],
    ["draw_ellipse(0, 50, 40, 10)", Math.PI * 200],
    ["draw_circle(50, 50, 1e200)", 10000],
    ["draw_opacity(0.5); draw_rectangle(0, 0, 40, 40)", 800],
    ["draw_vertex(0, 0); draw_vertex(100, 100); draw_vertex(100, 0); draw_vertex(0, 100); draw_polygon()", 5000],
    ["draw_color(0); draw_line_width(10); draw_line(20, 20, 50, 60)", 500 + Math.PI * 25],
    ["draw_color(0); draw_line_width(4); draw_line(-1e300, 50, 1e300, 50)", 400],
    ["draw_color(0); draw_fill(DRAW_NONE); draw_line_width(6); draw_circle(50, 50, 30)", 360 * Math.PI],
    ["draw_view(-1, 0, 1, 10); draw_rectangle(0, 0, 1, 1)", 500],
    ["draw_fit(0, 0, 2, 1); draw_rectangle(0, 0, 2, 1)", 84 * 42],
    ["draw_polygon(); draw_circle(500, 50, 10); draw_circle(5, 5, 0)", 0],
  ];
  const each = shapes.map(
    ([shape], index) => `draw_open("${index}.png", 100, 100); draw_color(DRAW_NONE); draw_fill(0); ${shape};`,
  );
  const written = await picturesOf(inC(each.join("\n")));
  for (const [index, [shape, area]] of shapes.entries()) {
    const covered = readPng(written[`${index}.png`]).pixels.reduce((sum, colour) => sum + 1 - (colour & 255) / 255, 0);
    assert.ok(Math.abs(covered - area) <= area / 80, `${shape} covers ${covered}, not ${area}`);
  }
});

const FRAMES = `draw_pixel(0, 0, 0xff0000); draw_frame(40);
  draw_frame(50);
  draw_pixel(2, 0, 0xff); draw_frame(60);
  draw_clear(0xffffff); draw_pixel(1, 0, 0xff);`;

test("a frame keeps what was drawn before it, and the still picture is the last", async () => {
  const { pixels, frames } = readPng((await picturesOf(inC(`draw_open("a.png", 3, 1); ${FRAMES}`)))["a.png"]);
  assert.equal(frames, [
    { pixels: [RED, WHITE, WHITE], delay: 40 },
    { pixels: [RED, WHITE, WHITE], delay: 50 },
    { pixels: [RED, WHITE, BLUE], delay: 60 },
    { pixels: [WHITE, BLUE, WHITE], delay: 2000 },
  ]);
  assert.equal(pixels, [WHITE, BLUE, WHITE]);
});

test("the file is whole after a crash, after `exit`, and after a misuse", async () => {
  for (const [ending, status, count] of [
    ["abort();", 70, 3],
    ["exit(4);", 4, 4],
    ["draw_fill(-2);", 70, 4],
    ["draw_frame(1); draw_clear(0);", 0, 4],
  ] as const) {
    const { written, ...outcome } = await draw(inC(`draw_open("a.png", 3, 1); ${FRAMES} ${ending}`));
    assert.equal([outcome.status, readPng(written["a.png"]).frames.length], [status, count], ending);
  }
  const { written } = await draw(inC(`draw_open("a.svg", 3, 1); ${FRAMES} abort();`));
  assert.match(written["a.svg"].toString(), /^<svg (.|\n)*data-delay="60"(.|\n)*<\/svg>\n$/);
});

test("text stays text", async () => {
  const fromC = await picturesOf(
    inC(`draw_open("a.svg", 9, 9);
      draw_text(0, 0, "</text><script>&amp;%s]]>");
      draw_label(0, 0, "a\\x01\\x7f\\tb\\r\\n\\nação \\xe7\\xe3o \\xed\\xa0\\x80 \\xef\\xbf\\xbf \\xf0\\x9f");`),
  );
  assert.equal(textsIn(fromC["a.svg"]), [
    "&lt;/text&gt;&lt;script&gt;&amp;amp;%s]]&gt;",
    "a�� b",
    "ação ção í\u00a0� � ð�",
  ]);
  const fromLingmas = await picturesOf(inLingmas('draw_open("a.svg", 9, 9); draw_text(0, 0, "a\\0😀");'));
  assert.equal(textsIn(fromLingmas["a.svg"]), ["a�😀"]);
});

const SCENE = {
  c: inC(`for (int i = 0; i < 2; i++) {
    draw_open(i ? "a.svg" : "a.png", 60, 40); draw_clear(DRAW_YELLOW); draw_fit(0, 0, 6, 4);
    draw_color(DRAW_RED); draw_fill(draw_hsv(200, 0.5, 1)); draw_line_width(3); draw_opacity(0.5); draw_text_size(9);
    draw_point(1, 1); draw_line(0, 0, 6, 4); draw_arrow(0, 4, 3, 2.5); draw_frame(500);
    draw_view(0, 0, 12, 4); draw_rectangle(1, 1, 2, 2); draw_circle(5, 2, 1); draw_ellipse(9, 2, 2, 1);
    draw_vertex(0, 0); draw_vertex(4, 0); draw_vertex(4, 3); draw_polygon();
    draw_vertex(6, 0); draw_vertex(8, 3); draw_polyline();
    draw_color(0x1122ff); draw_text(1, 3, "olá"); draw_label(6, 1, "42");
    for (int x = 0; x < 300; x++) draw_pixel(x % 60, x / 60, draw_rgb(x, 0, -x));
  }`),
  lingmas: inLingmas(`string names[] = {"a.png", "a.svg"};
  for (int i = 0; i < 2; i++) {
    draw_open(names[i], 60, 40); draw_clear("amarelo"); draw_fit(0, 0, 6, 4);
    draw_color("Red"); draw_fill(draw_hsv(200.0, 0.5, 1.0)); draw_line_width(3); draw_opacity(0.5); draw_text_size(9);
    draw_point(1, 1); draw_line(0, 0, 6, 4); draw_arrow(0.0, 4.0, 3.0, 2.5); draw_frame(500);
    draw_view(0, 0, 12, 4); draw_rectangle(1, 1, 2, 2); draw_circle(5, 2, 1); draw_ellipse(9, 2, 2, 1);
    draw_vertex(0, 0); draw_vertex(4, 0); draw_vertex(4, 3); draw_polygon();
    draw_vertex(6, 0); draw_vertex(8, 3); draw_polyline();
    draw_color(draw_named("#12f")); draw_text(1, 3, "ol" + "á"); draw_label(6, 1, string(42));
    for (int x = 0; x < 300; x++) { draw_pixel(x % 60, x / 60, draw_rgb(x, 0, -x)); }
    draw_pixel(4294967296, 20, "black");
  }`),
  ll: inLL(`forall name in Values({"a.png", "a.svg"}) do
    Open(name, 60, 40); Clear("yellow"); Fit(segment.New(point.New(0, 0), point.New(6, 4)));
    Color("red"); Fill(Hsv(200, 0.5, 1)); LineWidth(3); Opacity(0.5); TextSize(9);
    Draw({point.New(1, 1), {segment.New(point.New(0, 0), point.New(6, 4))}}); Arrow(<<0, 4>>, {3, 2.5}); Frame();
    View(0, 0, 12, 4); Rectangle(<<1, 1>>, <<3, 3>>); Circle(<<5, 2>>, 1); Ellipse(9, 2, 2, 1);
    Draw(polygon.New({point.New(0, 0), point.New(4, 0), point.New(4, 3)}));
    Polyline(Values({<<6, 0>>, <<8, 3>>}));
    Color("#1122FF"); Text(1, 3, "ol" + "á"); Label(<<6, 1>>, 42);
    forall x in 0..299 do Pixel(x mod 60, x div 60, Rgb(x, 0, -x)) endforall
  endforall`),
};

test("the three languages write the same bytes, on both engines, checked, and under the collector's stress", async () => {
  const expected = await picturesOf(SCENE.c);
  assert.equal(Object.keys(expected).sort(), ["a.png", "a.svg"]);
  assert.equal(await picturesOf({ "main.ita": SCENE.c["main.c"] }), expected);
  assert.equal(await picturesOf(SCENE.c, "interpret", { checked: true }), expected);
  assert.equal(await picturesOf(SCENE.c, "O1", { checked: true }), expected);
  assert.equal(await picturesOf(SCENE.lingmas, "stress"), expected);
  assert.equal(await picturesOf(SCENE.ll, "interpret-stress"), expected);
});

test("a graph shows its vertices, weights, labels and colours, and leaves the pen as it was", async () => {
  const written = await picturesOf(
    inLL(`g := graph.Directed();
      AddEdge(g, "a", "b", 7); AddEdge(g, "b", "a", 2.5); AddEdge(g, "b", "b", 3); AddVertex(g, "Belém");
      g["a", "color"] := "#abcdef"; g["b", "label"] := "<"; Edge(g, "a", "b")["color"] := "#123456";
      Open("g.svg", 200, 200); View(0, 0, 2, 2); Draw(g); Circle(1, 1, 1);
      placed := graph.Undirected(); AddEdge(placed, point.New(0, 0), "p"); placed["p", "position"] := <<4, 0>>;
      Picture("placed.svg", placed)`),
  );
  assert.equal(textsIn(written["g.svg"]), ["7", "2.5", "3", "a", "&lt;", "Belém"]);
  const svg = written["g.svg"].toString();
  for (const part of ['fill="#abcdef"', 'stroke="#123456"', '<circle cx="100" cy="100" r="100" stroke="#000000"/>']) {
    assert.ok(svg.includes(part), part);
  }
  assert.is(svg.match(/z" fill/g)?.length, 3, "an arrowhead for each edge");
  assert.equal(textsIn(written["placed.svg"]), ["p"]);
  assert.equal(written["placed.svg"].toString().match(/(?<=<circle cx=")[\d.]+/g), ["38.4", "601.6"]);
});

const OPEN = 'draw_open("a.svg", 9, 9);\n';

for (const [files, place, words, mode] of [
  [inC("draw_line(0, 0, 1, 1);"), "main.c:5:1", "no picture is open", "O1"],
  [inC(`${OPEN}draw_close(); draw_close();`), "main.c:6:15", "no picture is open"],
  [inC('draw_open("a.gif", 9, 9);'), "main.c:5:1", "`a.gif` does not"],
  [inC('draw_open("a.png", 9, 5000);'), "main.c:5:1", "9 by 5000 pixels"],
  [inC('draw_open("missing/a.png", 9, 9);'), "main.c:5:1", "cannot create `missing/a.png`"],
  [inC(`${OPEN}draw_circle(1, 0.0 / 0, 1);`), "main.c:6:1", "infinite or NaN"],
  [inC(`${OPEN}draw_circle(1, 1, -1);`), "main.c:6:1", "radius"],
  [inC(`${OPEN}draw_view(1, 0, 1, 5);`), "main.c:6:1", "a width and a height"],
  [inC(`${OPEN}draw_clear(DRAW_NONE);`), "main.c:6:1", "a colour is needed"],
  [inC(`${OPEN}draw_opacity(50);`), "main.c:6:1", "from 0 to 1"],
  [inC(`${OPEN}draw_text_size(0);`), "main.c:6:1", "above 0"],
  [inC(`${OPEN}draw_frame(0);`), "main.c:6:1", "cannot last 0"],
  [inC(`${OPEN}for (;;) draw_frame(1);`), "main.c:6:10", "10000 frames"],
  [inLingmas(`${OPEN}draw_fill("bleu");`), "main.lgm:3:1", "no colour `bleu`"],
  [inLingmas(`${OPEN}draw_fill(16777216);`), "main.lgm:3:1", "16777216 is not a colour"],
  [inLL("Draw(point.New(0, 0))"), "main.ll:2:1", "no picture is open"],
  [inLL('Open("a.svg", 9, 9);\nDraw({<<1, 2>>, "x"})'), "main.ll:3:1", "cannot draw `string`"],
  [inLL('Open("a.svg", 9, 9);\nCircle(1, 2)'), "main.ll:3:1", "a place is a `point`"],
] as const) {
  test(`a misuse is reported at its call: ${words}`, async () => {
    const { status, stderr } = await draw(files, mode);
    assert.is(status, 70);
    assert.match(stderr, new RegExp(`^${place}: runtime error: .*${words}.* \\[DRAW_ERROR\\]\n`));
  });
}

test.run();
