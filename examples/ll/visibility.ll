(* What a lamp lights inside a room: the problem of chapter 5 of LL's definition, by Joe and Simpson's linear method,
   drawn step by step. The input is the lamp, and then the room's corners, anticlockwise. No two corners may be in line
   with the lamp, and none may be level with it. *)
module Visibility is
from IO import all;
from Collections import all;
from Geometry import all;
from Math import Pi, Infinity;
from Draw import all;

const FullTurn is 2 * Pi;
const Forwards is 1;
const Backwards is -1;

// A point of the walls, and how far one has gone round the lamp on getting there.
type Stop subtypeof tuple is
  constructors
  | New(place, angle) => return <<place, angle>>
  functions
  | place(s) => return s[1]
  | angle(s) => return s[2]
endtype;

// The places on the stack, from its bottom up. The stack is left as it was.
function Places(lit): array is
  stops := array.New(#lit, Top(lit));
  forall k in Items(stops) do stops[#stops + 1 - k] := Pop(lit) endforall;
  places := array.New(#stops, stops[1]$place);
  forall k in Items(stops) do Push(lit, stops[k]); places[k] := stops[k]$place endforall;
  return places
endfunction;

procedure ShowRoom(room, lamp, light) is
  Clear();
  Color("none");
  Fill("#d5d9e2");
  Draw(room);
  Fill("yellow");
  Polygon(light);
  Color("black");
  Fill("none");
  Draw(room);
  Draw(lamp, "orange")
endprocedure;

// One frame: what seems lit so far, and the wall that comes next.
procedure ShowStep(room, lamp, lit, here, next) is
  ShowRoom(room, lamp, {lamp, Places(lit)});
  Color("red");
  Arrow(here$place, next$place);
  Frame(700)
endprocedure;

// Where the line through a and b meets the ray from the lamp through s.
function Shadow(lamp, s, a, b): Stop is
  return Stop.New(LineIntersection(segment.New(a$place, b$place), segment.New(lamp, s$place)), s$angle)
endfunction;

// The walls, all the way round from the nearest point straight to the lamp's right.
function WalkAround(room, lamp): list is
  level := segment.New(lamp, lamp + point.New(1, 0));
  nearest := Infinity;
  forall i in 1..#room do
    if room[i]$y < lamp$y and lamp$y < room[i + 1]$y then
      p := LineIntersection(level, segment.New(room[i], room[i + 1]));
      if lamp$x < p$x and p$x < nearest then
        nearest := p$x;
        first := i
      endif
    endif
  endforall;
  walk := list.New();
  Append(walk, Stop.New(point.New(nearest, lamp$y), 0.0));
  forall i in first + 1..first + #room do
    before := walk[#walk]$place - lamp;
    after := room[i] - lamp;
    Append(walk, Stop.New(room[i], walk[#walk]$angle + Angle(point.New(Dot(before, after), Cross(before, after)))))
  endforall;
  Append(walk, Stop.New(walk[1]$place, FullTurn));
  return walk
endfunction;

// Skips dark walls, and gives the first that comes out through the window from `sill` to the distance `far`.
function Wait(walk, first, lamp, sill, far, direction): integer is
  forall i in first..#walk - 1 do
    if direction * walk[i]$angle < direction * sill$angle and direction * sill$angle < direction * walk[i + 1]$angle then
      depth := Distance(lamp, Shadow(lamp, sill, walk[i], walk[i + 1])$place);
      if Distance(lamp, sill$place) < depth and depth < far then return i endif
    endif
  endforall;
  SystemError("the room is not a simple polygon around the lamp")
endfunction;

// The walls have gone behind the top of the stack. Gives the wall on which they come back into the light.
function Emerge(lit, walk, first, lamp, far): integer is
  i := Wait(walk, first, lamp, Top(lit), far, Forwards);
  Push(lit, Shadow(lamp, Top(lit), walk[i], walk[i + 1]));
  return i
endfunction;

// The walls run backwards in front of what seemed lit, which is popped. Gives the wall on which they advance again.
function Retreat(lit, walk, first, lamp): integer is
  i := first;
  loop
    upper := Pop(lit);
    lower := Top(lit);
    if lower$angle < walk[i + 1]$angle then
      i := i + 1;
      Push(lit, Shadow(lamp, walk[i], lower, upper));
      if walk[i + 1]$angle > walk[i]$angle then
        if RightTurn(walk[i - 1]$place, walk[i]$place, walk[i + 1]$place) then
          Push(lit, walk[i]);
          return i
        endif;
        i := Wait(walk, i, lamp, walk[i], Distance(lamp, Top(lit)$place), Backwards)
      endif
    elsif lower$angle = upper$angle then
      depth := Distance(lamp, Shadow(lamp, lower, walk[i], walk[i + 1])$place);
      if depth > Distance(lamp, lower$place) then return Emerge(lit, walk, i, lamp, depth) endif
    endif
  endloop
endfunction;

function VisibilityPolygon(room, lamp): polygon is
  walk := WalkAround(room, lamp);
  lit := stack.New();
  Push(lit, walk[1]);
  i := 1;
  while i < #walk do
    ShowStep(room, lamp, lit, walk[i], walk[i + 1]);
    if walk[i + 1]$angle > FullTurn then
      // The wall goes behind the place where the walk began.
      Push(lit, Shadow(lamp, walk[#walk], walk[i], walk[i + 1]));
      i := Wait(walk, i, lamp, walk[#walk], Distance(lamp, Top(lit)$place), Backwards);
      i := Retreat(lit, walk, i, lamp)
    elsif walk[i + 1]$angle > walk[i]$angle then
      i := i + 1;
      Push(lit, walk[i])
    elsif RightTurn(walk[i - 1]$place, walk[i]$place, walk[i + 1]$place) then
      i := Emerge(lit, walk, i, lamp, Infinity)
    else
      i := Retreat(lit, walk, i, lamp)
    endif
  endwhile;

  // The first point is on the stack twice.
  corners := array.New(#lit - 1, lamp);
  forall k in Items(corners) do corners[#corners + 1 - k] := Pop(lit)$place endforall;
  return polygon.New(corners)
endfunction;

begin
  lamp := point.New(ReadReal(), ReadReal());
  corners := list.New();
  while not EndOfInput() do Append(corners, point.New(ReadReal(), ReadReal())) endwhile;
  room := polygon.New(corners);
  Open("visibility.svg", 520, 420);
  Fit(room);
  region := VisibilityPolygon(room, lamp);
  ShowRoom(room, lamp, region);
  forall corner in Vertices(region) do WriteLn(corner) endforall;
  WriteLn("area " + ToString(Area(region)))
endmodule
