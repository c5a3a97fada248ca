(* Pictures and animations, as SVG or PNG files. A place is a point, or any pair of numbers; a colour is a number from
   Rgb or Hsv, or a name. *)
linking module Draw is

from Collections import list, dictionary;
from Geometry import all;
from Graphs import graph;
from Math import Pi, Infinity, Min, Max, Sin, Cos;

export
  Picture, Open, Frame, Close, View, Fit, Color, Fill, Opacity, LineWidth, TextSize, Clear, Pixel,
  Draw, Line, Arrow, Rectangle, Circle, Ellipse, Polygon, Polyline, Text, Label, Rgb, Hsv;

// The open picture's size.
const Size is {0, 0};

// The sides of a box.
const Left is 1;
const Bottom is 2;
const Right is 3;
const Top is 4;

// In pixels: the radius of a vertex that has room, and how far each edge between two vertices bows out from the one before it.
const VertexRadius is 17.0;
const Bow is 22.0;
const CurvePieces is 12;

procedure Picture(path, shapes) is
  gathered := Gathered(shapes);
  Open(path, 640, 480);
  Fit(gathered);
  Draw(gathered);
  Close()
endprocedure;

procedure Open(path <: string; width, height <: integer) is
  Start(path, width, height);
  Size[1] := width;
  Size[2] := height
endprocedure;

procedure Frame() is Frame(500) endprocedure;
procedure Frame(milliseconds) is 'draw_frame();' endprocedure;
procedure Close() is 'draw_close();' endprocedure;

procedure View(left, bottom, right, top) is 'draw_view();' endprocedure;
procedure Fit(left, bottom, right, top) is 'draw_fit();' endprocedure;

procedure Fit(shapes) is
  box := {Infinity, Infinity, -Infinity, -Infinity};
  forall shape in Values(Gathered(shapes)) do
    if TypeOf(shape) <= graph then EncloseGraph(box, shape)
    elsif TypeOf(shape) <= polygon then EnclosePolygon(box, shape)
    elsif TypeOf(shape) <= segment then EncloseSegment(box, shape)
    else Enclose(box, PlaceOf(shape))
    endif
  endforall;
  if box[Left] <= box[Right] then Fit(box[Left], box[Bottom], box[Right], box[Top]) endif
endprocedure;

procedure Color(color) is 'draw_color();' endprocedure;
procedure Fill(color) is 'draw_fill();' endprocedure;
procedure Opacity(share) is 'draw_opacity();' endprocedure;
procedure LineWidth(pixels) is 'draw_line_width();' endprocedure;
procedure TextSize(pixels) is 'draw_text_size();' endprocedure;
function Rgb(red, green, blue): integer is 'draw_rgb();' endfunction;
function Hsv(hue, saturation, value): integer is 'draw_hsv();' endfunction;

procedure Clear() is Clear("white") endprocedure;
procedure Clear(color) is 'draw_clear();' endprocedure;
procedure Pixel(column, row, color) is 'draw_pixel();' endprocedure;

procedure Draw(shapes) is
  forall shape in Values(Gathered(shapes)) do
    if TypeOf(shape) <= graph then DrawGraph(shape)
    elsif TypeOf(shape) <= polygon then Polygon(shape)
    elsif TypeOf(shape) <= segment then DrawSegment(shape)
    else Dot(X(shape), Y(shape))
    endif
  endforall
endprocedure;

procedure Draw(shapes, color) is
  Save();
  Color(color);
  Draw(shapes);
  Restore()
endprocedure;

procedure Line(x1, y1, x2, y2) is 'draw_line();' endprocedure;
procedure Line(p, q) is Line(X(p), Y(p), X(q), Y(q)) endprocedure;
procedure Arrow(x1, y1, x2, y2) is 'draw_arrow();' endprocedure;
procedure Arrow(p, q) is Arrow(X(p), Y(p), X(q), Y(q)) endprocedure;
procedure Rectangle(x, y, width, height) is 'draw_rectangle();' endprocedure;
procedure Rectangle(corner, opposite) is
  Rectangle(X(corner), Y(corner), X(opposite) - X(corner), Y(opposite) - Y(corner))
endprocedure;
procedure Circle(x, y, radius) is 'draw_circle();' endprocedure;
procedure Circle(center, radius) is Circle(X(center), Y(center), radius) endprocedure;
procedure Ellipse(x, y, xRadius, yRadius) is 'draw_ellipse();' endprocedure;
procedure Ellipse(center, xRadius, yRadius) is Ellipse(X(center), Y(center), xRadius, yRadius) endprocedure;
procedure Polygon(places) is AddVertices(places); JoinClosed() endprocedure;
procedure Polyline(places) is AddVertices(places); JoinOpen() endprocedure;
procedure Text(x, y, text) is Write(x, y, ToString(text)) endprocedure;
procedure Text(p, text) is Text(X(p), Y(p), text) endprocedure;
procedure Label(x, y, text) is WriteCentred(x, y, ToString(text)) endprocedure;
procedure Label(p, text) is Label(X(p), Y(p), text) endprocedure;

function IsNumber(x): boolean is return TypeOf(x) <= integer or TypeOf(x) <= real endfunction;

function IsPlace(x): boolean is
  if not (TypeOf(x) <= tuple or TypeOf(x) <= array) then return false endif;
  if #x <> 2 then return false else return IsNumber(x[1]) and IsNumber(x[2]) endif
endfunction;

function PlaceOf(x): point is
  if not IsPlace(x) then FailNotPlace(ToString(TypeOf(x))) endif;
  return point.New(x[1], x[2])
endfunction;

function X(place): real is return PlaceOf(place)$x endfunction;
function Y(place): real is return PlaceOf(place)$y endfunction;

// The shapes in a collection, an iterator or any nest of them, as one list.
function Gathered(shapes): list is
  found := list.New();
  Gather(found, shapes);
  return found
endfunction;

procedure Gather(found, x) is
  if IsPlace(x) then Append(found, PlaceOf(x))
  elsif TypeOf(x) <= graph or TypeOf(x) <= polygon or TypeOf(x) <= segment then Append(found, x)
  elsif IsIterator(x) then forall inner in x do Gather(found, inner) endforall
  elsif HasValues(x) then forall inner in Values(x) do Gather(found, inner) endforall
  else FailNotShape(ToString(TypeOf(x)))
  endif
endprocedure;

procedure AddVertices(places) is
  forall shape in Values(Gathered(places)) do
    if TypeOf(shape) <= polygon then AddCorners(shape) else Vertex(X(shape), Y(shape)) endif
  endforall
endprocedure;

procedure AddCorners(P <: polygon) is
  forall p in Vertices(P) do Vertex(p$x, p$y) endforall
endprocedure;

procedure DrawSegment(s <: segment) is Line(s$source, s$target) endprocedure;

procedure Enclose(box, p) is
  box[Left] := Min(box[Left], p$x);
  box[Bottom] := Min(box[Bottom], p$y);
  box[Right] := Max(box[Right], p$x);
  box[Top] := Max(box[Top], p$y)
endprocedure;

procedure EncloseSegment(box; s <: segment) is Enclose(box, s$source); Enclose(box, s$target) endprocedure;

procedure EnclosePolygon(box; P <: polygon) is
  forall p in Vertices(P) do Enclose(box, p) endforall
endprocedure;

procedure EncloseGraph(box; g <: graph) is
  forall v in Vertices(g) do
    if HasPosition(g, v) then Enclose(box, PositionOf(g, v)) endif
  endforall
endprocedure;

function HasPosition(g, v): boolean is return g[v, "position"] <> UndefinedValue or IsPlace(v) endfunction;

function PositionOf(g, v): point is return PlaceOf(OrElse(g[v, "position"], v)) endfunction;

function OrElse(value, otherwise) is
  if value = UndefinedValue then return otherwise else return value endif
endfunction;

// Each vertex's pixel: where its position says, or else its place on a circle, clockwise from the top.
function Layout(g): dictionary is
  pixels := dictionary.New();
  middle := point.New(Size[1], Size[2]) / 2;
  radius := Max(Min(middle$x, middle$y) - 3 * VertexRadius, VertexRadius);
  forall v in Vertices(g) do
    if HasPosition(g, v) then
      pixels[v] := point.New(ColumnOf(PositionOf(g, v)$x), RowOf(PositionOf(g, v)$y))
    else
      angle := 2 * Pi * #pixels / #g;
      pixels[v] := middle + point.New(Sin(angle), -Cos(angle)) * radius
    endif
  endforall;
  return pixels
endfunction;

// Vertices shrink where they would crowd their neighbours, along an edge or in their order.
function RadiusIn(g, pixels): real is
  radius := VertexRadius;
  before := UndefinedValue;
  forall v in Vertices(g) do
    if before <> UndefinedValue then radius := Crowded(radius, before, pixels[v]) endif;
    forall neighbour in Neighbours(g, v) do radius := Crowded(radius, pixels[neighbour], pixels[v]) endforall;
    before := pixels[v]
  endforall;
  return radius
endfunction;

function Crowded(radius, p, q): real is
  if p = q then return radius else return Max(3.0, Min(radius, 0.35 * Distance(p, q))) endif
endfunction;

procedure DrawGraph(g <: graph) is
  pixels := Layout(g);
  radius := RadiusIn(g, pixels);
  Save();
  InPixels();
  Fill("white");
  isWeighted := false;
  // How many edges join each pair of pixels, whichever way, and how many of them have been drawn.
  totals := dictionary.New();
  drawn := dictionary.New();
  forall e in Edges(g) do
    isWeighted := isWeighted or e$weight <> 1;
    Count(totals, EndsOf(e, pixels))
  endforall;
  labels := list.New();
  forall e in Edges(g) do
    ends := EndsOf(e, pixels);
    Count(drawn, ends);
    Save();
    if e["color"] <> UndefinedValue then Color(e["color"]); LineWidth(4) endif;
    middle := DrawEdge(pixels[e$source], pixels[e$target], drawn[ends], totals[ends], radius, IsDirected(g));
    Restore();
    if isWeighted or e["label"] <> UndefinedValue then
      Append(labels, <<middle, ToString(OrElse(e["label"], e$weight))>>)
    endif
  endforall;
  forall label in Values(labels) do DrawTag(label[1], label[2]) endforall;
  if radius < VertexRadius then TextSize(Max(radius, 8.0)) endif;
  forall v in Vertices(g) do DrawVertex(g, v, pixels[v], radius) endforall;
  Restore()
endprocedure;

function EndsOf(e, pixels) is
  return <<Min(pixels[e$source], pixels[e$target]), Max(pixels[e$source], pixels[e$target])>>
endfunction;

procedure Count(counts, key) is
  if Has(counts, key) then counts[key] := counts[key] + 1 else counts[key] := 1 endif
endprocedure;

function Towards(p, q, distance): point is
  if p = q then return p else return p + (q - p) * (distance / Distance(p, q)) endif
endfunction;

// Draws one of the `total` edges between two pixels, and gives its middle.
function DrawEdge(source, target, number, total, radius, isDirected): point is
  if source = target then
    reach := radius + number * Bow;
    first := source + point.New(-1.3, -1.5) * reach;
    second := source + point.New(1.3, -1.5) * reach
  else
    along := Max(source, target) - Min(source, target);
    aside := point.New(along$y, -along$x) * ((2 * number - total - 1) * Bow / Distance(source, target));
    first := source + (target - source) / 3 + aside;
    second := target + (source - target) / 3 + aside
  endif;
  curve := {Towards(source, first, radius), first, second, Towards(target, second, radius + 1)};
  if total = 1 and source <> target then neck := curve[1]
  else
    neck := Towards(curve[4], second, Min(VertexRadius, Distance(curve[4], second)));
    forall piece in 0..CurvePieces do
      p := Bezier({curve[1], first, second, neck}, piece / CurvePieces);
      Vertex(p$x, p$y)
    endforall;
    JoinOpen()
  endif;
  if isDirected then Arrow(neck, curve[4]) else Line(neck, curve[4]) endif;
  return Bezier(curve, 0.5)
endfunction;

function Bezier(curve, t): point is
  u := 1 - t;
  return curve[1] * (u * u * u) + curve[2] * (3 * u * u * t) + curve[3] * (3 * u * t * t) + curve[4] * (t * t * t)
endfunction;

// Text on a patch that hides the edges under it.
procedure DrawTag(middle, text) is
  Save();
  Color("none");
  Ellipse(middle, 6 + 4.5 * #text, 11);
  Restore();
  Label(middle, text)
endprocedure;

// A vertex that is a place needs no name. A long name goes under its circle.
procedure DrawVertex(g, v, pixel, radius) is
  Fill(OrElse(g[v, "color"], "white"));
  Circle(pixel, radius);
  if g[v, "label"] = UndefinedValue and IsPlace(v) then return endif;
  text := ToString(OrElse(g[v, "label"], v));
  if #text <= 3 then Label(pixel, text) else Label(pixel + point.New(0, radius + 13), text) endif
endprocedure;

procedure Start(path, width, height) is 'draw_open();' endprocedure;
procedure Dot(x, y) is 'draw_point();' endprocedure;
procedure Vertex(x, y) is 'draw_vertex();' endprocedure;
procedure JoinClosed() is 'draw_polygon();' endprocedure;
procedure JoinOpen() is 'draw_polyline();' endprocedure;
procedure Write(x, y, text) is 'draw_text();' endprocedure;
procedure WriteCentred(x, y, text) is 'draw_label();' endprocedure;
procedure Save() is 'draw_save();' endprocedure;
procedure Restore() is 'draw_restore();' endprocedure;
procedure InPixels() is 'draw_in_pixels();' endprocedure;
function ColumnOf(x): real is 'draw_column_of();' endfunction;
function RowOf(y): real is 'draw_row_of();' endfunction;
function IsIterator(x): boolean is 'implIsIterator();' endfunction;
function HasValues(x): boolean is 'implHasValues();' endfunction;
procedure FailNotPlace(typeName) is 'failNotPlace();' endprocedure;
procedure FailNotShape(typeName) is 'failNotShape();' endprocedure

endmodule
