/** What an editor says of the standard library's names, where a signature does not say it all. */
import type { Text } from "../../../diagnostics/text.ts";
import { DRAWING_SUMMARIES as drawing } from "../../shared/drawing-summaries.ts";

/** By name, or by `type.name`. */
export const LIBRARY_SUMMARIES: Readonly<Record<string, Text>> = {
  root: { en: "The supertype of every type.", pt: "O supertipo de todos os tipos." },
  undefined: { en: "The type of `UndefinedValue`.", pt: "O tipo de `UndefinedValue`." },
  typetag: {
    en: "A type as a value. `t <= u` tests for a subtype.",
    pt: "Um tipo como valor. `t <= u` testa se é subtipo.",
  },
  boolean: {
    en: "`true` or `false`. `and` and `or` evaluate both sides.",
    pt: "`true` ou `false`. `and` e `or` avaliam os dois lados.",
  },
  integer: { en: "A whole number of 64 bits.", pt: "Um número inteiro de 64 bits." },
  real: {
    en: "A floating-point number, of about 16 digits.",
    pt: "Um número de ponto flutuante, com cerca de 16 dígitos.",
  },
  string: {
    en: "Unicode text that never changes. Positions start at 1.",
    pt: "Texto Unicode que nunca muda. As posições começam em 1.",
  },
  range: { en: "An iterator over the integers of `a..b`.", pt: "Um iterador sobre os inteiros de `a..b`." },
  array: {
    en: "A fixed number of elements, as in `{1, 2}`. Positions start at 1.",
    pt: "Um número fixo de elementos, como em `{1, 2}`. As posições começam em 1.",
  },
  tuple: { en: "Elements that never change, as in `<<1, 2>>`.", pt: "Elementos que nunca mudam, como em `<<1, 2>>`." },
  procref: {
    en: "A reference to a procedure, made by `ProcRef`.",
    pt: "Uma referência a um procedimento, criada por `ProcRef`.",
  },
  funcref: {
    en: "A reference to a function, made by `FuncRef`.",
    pt: "Uma referência a uma função, criada por `FuncRef`.",
  },
  UndefinedValue: {
    en: "What a variable holds until it is assigned.",
    pt: "O que uma variável contém antes de receber um valor.",
  },
  ProgramParameters: {
    en: "The program's arguments, as strings.",
    pt: "Os argumentos do programa, como cadeias.",
  },
  SystemError: { en: "Ends the program with `SYSTEM_ERROR`.", pt: "Termina o programa com `SYSTEM_ERROR`." },
  ProcRef: {
    en: "A reference to a procedure. The arity is needed only for an overloaded name.",
    pt: "Uma referência a um procedimento. A aridade só é necessária se o nome for sobrecarregado.",
  },
  FuncRef: {
    en: "A reference to a function. The arity is needed only for an overloaded name.",
    pt: "Uma referência a uma função. A aridade só é necessária se o nome for sobrecarregado.",
  },
  Call: { en: "Calls the routine of a reference.", pt: "Chama a rotina de uma referência." },
  TypeOf: { en: "The object's type.", pt: "O tipo do objeto." },
  ToString: { en: "The object as `Write` shows it.", pt: "O objeto como `Write` o mostra." },
  Copy: { en: "A shallow copy, as `::=` makes.", pt: "Uma cópia rasa, como a que `::=` faz." },
  Floor: { en: "Rounds down, to an integer.", pt: "Arredonda para baixo, dando um inteiro." },
  Round: {
    en: "The nearest integer. Halves go away from zero.",
    pt: "O inteiro mais próximo. Metades se afastam do zero.",
  },
  Substring: {
    en: "The characters from `first` to `last`, both included.",
    pt: "Os caracteres de `first` a `last`, inclusive.",
  },
  Values: { en: "An iterator over the elements, for `forall`.", pt: "Um iterador sobre os elementos, para `forall`." },
  Split: {
    en: "An array of the pieces between the separators. With no separator, of the words.",
    pt: "Um vetor com os trechos entre os separadores. Sem separador, com as palavras.",
  },
  Join: {
    en: "The elements as one string, with the separator between them.",
    pt: "Os elementos em uma só cadeia, com o separador entre eles.",
  },
  Inf: { en: "The element at a position.", pt: "O elemento de uma posição." },
  CyclicPred: {
    en: "The position before this one. The last is before the first.",
    pt: "A posição anterior a esta. A última vem antes da primeira.",
  },
  CyclicSucc: {
    en: "The position after this one. The first is after the last.",
    pt: "A posição seguinte a esta. A primeira vem depois da última.",
  },
  Items: { en: "An iterator over the positions, for `forall`.", pt: "Um iterador sobre as posições, para `forall`." },
  Empty: { en: "Whether no element is left.", pt: "Diz se não resta nenhum elemento." },
  Next: { en: "Takes the iterator's next element.", pt: "Retira o próximo elemento do iterador." },
  "array.New": {
    en: "An array of that length, whose elements are `value` or else `UndefinedValue`.",
    pt: "Um vetor desse tamanho, cujos elementos são `value` ou então `UndefinedValue`.",
  },
  Write: { en: "Writes `ToString(x)`.", pt: "Escreve `ToString(x)`." },
  WriteLn: {
    en: "Writes its argument, if it has one, and ends the line.",
    pt: "Escreve o argumento, se houver, e termina a linha.",
  },
  ReadLine: { en: "Reads the rest of the line, without its end.", pt: "Lê o resto da linha, sem a quebra." },
  ReadInteger: { en: "Skips white space, and reads an integer.", pt: "Pula os espaços e lê um inteiro." },
  ReadReal: { en: "Skips white space, and reads a real.", pt: "Pula os espaços e lê um real." },
  EndOfInput: { en: "Whether only white space is left to read.", pt: "Diz se só restam espaços para ler." },
  list: {
    en: "A sequence that grows by `Append`. Positions start at 1.",
    pt: "Uma sequência que cresce com `Append`. As posições começam em 1.",
  },
  stack: { en: "Last in, first out.", pt: "O último a entrar é o primeiro a sair." },
  queue: { en: "First in, first out.", pt: "O primeiro a entrar é o primeiro a sair." },
  heap: {
    en: "A priority queue, which gives the least priority first.",
    pt: "Uma fila de prioridades, que dá primeiro a menor prioridade.",
  },
  dictionary: { en: "Values by key, as in `d[key]`.", pt: "Valores por chave, como em `d[chave]`." },
  Append: { en: "Adds the value at the end.", pt: "Acrescenta o valor ao fim." },
  Push: { en: "Puts the value on top.", pt: "Põe o valor no topo." },
  Top: { en: "The value on top, which stays there.", pt: "O valor do topo, que continua lá." },
  Pop: { en: "Removes the value on top, and gives it.", pt: "Remove o valor do topo e o devolve." },
  Enqueue: { en: "Adds the value at the back.", pt: "Acrescenta o valor ao fim da fila." },
  Front: { en: "The oldest value, which stays there.", pt: "O valor mais antigo, que continua lá." },
  Dequeue: { en: "Removes the oldest value, and gives it.", pt: "Remove o valor mais antigo e o devolve." },
  Insert: {
    en: "Adds the value. Priorities are compared with `<`.",
    pt: "Acrescenta o valor. As prioridades são comparadas com `<`.",
  },
  DeleteMin: {
    en: "Removes the value of least priority, the oldest among equals, and gives it.",
    pt: "Remove o valor de menor prioridade, o mais antigo em caso de empate, e o devolve.",
  },
  Has: { en: "Whether the key has a value.", pt: "Diz se a chave tem um valor." },
  Delete: { en: "Removes the key and its value.", pt: "Remove a chave e o seu valor." },
  Keys: {
    en: "An iterator over the keys, in order of insertion.",
    pt: "Um iterador sobre as chaves, na ordem de inserção.",
  },
  Sort: {
    en: "Sorts in place, by `<` or by the function `before`. Equal elements keep their order.",
    pt: "Ordena no lugar, por `<` ou pela função `before`. Elementos iguais mantêm a ordem.",
  },
  Sorted: {
    en: "A new, sorted list of what an iterator gives.",
    pt: "Uma nova lista, ordenada, com o que um iterador fornece.",
  },
  Reverse: { en: "Reverses the elements in place.", pt: "Inverte os elementos no lugar." },
  random: {
    en: "Pseudo-random numbers. The same seed gives the same ones.",
    pt: "Números pseudoaleatórios. A mesma semente dá os mesmos números.",
  },
  NextReal: { en: "A real from 0 up to, and excluding, 1.", pt: "Um real de 0 até 1, exclusive." },
  NextInteger: {
    en: "An integer from `low` to `high`, both included.",
    pt: "Um inteiro de `low` a `high`, inclusive.",
  },
  graph: {
    en: "A graph, made by `graph.Directed()` or `graph.Undirected()`.",
    pt: "Um grafo, criado por `graph.Directed()` ou `graph.Undirected()`.",
  },
  edge: {
    en: "An edge of a graph, with `e$source`, `e$target` and `e$weight`.",
    pt: "Uma aresta de um grafo, com `e$source`, `e$target` e `e$weight`.",
  },
  AddEdge: {
    en: "Adds an edge, and any missing end. The weight is 1 unless given.",
    pt: "Acrescenta uma aresta, e as pontas que faltarem. O peso é 1 se não for dado.",
  },
  Degree: { en: "How many edges leave the vertex.", pt: "Quantas arestas saem do vértice." },
  Vertices: { en: "An iterator over the vertices.", pt: "Um iterador sobre os vértices." },
  Edges: {
    en: "An iterator over the edges, or over those that leave one vertex.",
    pt: "Um iterador sobre as arestas, ou sobre as que saem de um vértice.",
  },
  Neighbours: {
    en: "An iterator over the targets of the edges that leave the vertex.",
    pt: "Um iterador sobre os destinos das arestas que saem do vértice.",
  },
  BreadthFirst: {
    en: "An iterator over the vertices within reach, nearest first.",
    pt: "Um iterador sobre os vértices alcançáveis, em largura.",
  },
  DepthFirst: {
    en: "An iterator over the vertices within reach, depth first.",
    pt: "Um iterador sobre os vértices alcançáveis, em profundidade.",
  },
  TopologicalOrder: {
    en: "An iterator over the vertices, each before the targets of its edges.",
    pt: "Um iterador sobre os vértices, cada um antes dos destinos das suas arestas.",
  },
  partition: {
    en: "Disjoint sets, in which every value is alone at first.",
    pt: "Conjuntos disjuntos, em que cada valor começa sozinho.",
  },
  Unite: { en: "Joins the sets of `a` and `b`.", pt: "Une os conjuntos de `a` e de `b`." },
  Together: { en: "Whether `a` and `b` are in one set.", pt: "Diz se `a` e `b` estão no mesmo conjunto." },
  Find: { en: "The value that stands for the set of `a`.", pt: "O valor que representa o conjunto de `a`." },
  point: {
    en: "A point or a vector of the plane, with `p$x` and `p$y`.",
    pt: "Um ponto ou vetor do plano, com `p$x` e `p$y`.",
  },
  segment: { en: "A line segment, which includes its ends.", pt: "Um segmento de reta, que inclui as pontas." },
  polygon: {
    en: "At least three vertices, in either direction. Positions go round.",
    pt: "Pelo menos três vértices, em qualquer sentido. As posições dão a volta.",
  },
  Orientation: {
    en: "1 if the points turn left, -1 if they turn right, and 0 if they are in line.",
    pt: "1 se os pontos viram à esquerda, -1 se viram à direita e 0 se estão alinhados.",
  },
  Contains: {
    en: "Whether the point is in it, or on its boundary.",
    pt: "Diz se o ponto está dentro dele ou na sua borda.",
  },
  Intersection: {
    en: "`UndefinedValue`, or the point or the segment that they share.",
    pt: "`UndefinedValue`, ou o ponto ou segmento que têm em comum.",
  },
  LineIntersection: {
    en: "Where their lines cross, or `UndefinedValue` if they are parallel.",
    pt: "Onde as suas retas se cruzam, ou `UndefinedValue` se forem paralelas.",
  },
  SignedArea: {
    en: "The area, positive when the vertices go anticlockwise.",
    pt: "A área, positiva quando os vértices seguem o sentido anti-horário.",
  },
  Picture: {
    en: "Draws shapes in a file of their own, at the scale at which they fit.",
    pt: "Desenha figuras em um arquivo só delas, na escala em que cabem.",
  },
  Draw: {
    en: "Draws a point, a segment, a polygon, a graph, or a collection of them.",
    pt: "Desenha um ponto, um segmento, um polígono, um grafo ou uma coleção deles.",
  },
  Open: drawing.draw_open,
  Frame: drawing.draw_frame,
  Close: drawing.draw_close,
  View: drawing.draw_view,
  Fit: drawing.draw_fit,
  Color: drawing.draw_color,
  Fill: drawing.draw_fill,
  Opacity: drawing.draw_opacity,
  LineWidth: drawing.draw_line_width,
  TextSize: drawing.draw_text_size,
  Clear: drawing.draw_clear,
  Pixel: drawing.draw_pixel,
  Line: drawing.draw_line,
  Arrow: drawing.draw_arrow,
  Rectangle: drawing.draw_rectangle,
  Circle: drawing.draw_circle,
  Ellipse: drawing.draw_ellipse,
  Polygon: drawing.draw_polygon,
  Polyline: drawing.draw_polyline,
  Text: drawing.draw_text,
  Label: drawing.draw_label,
  Rgb: drawing.draw_rgb,
  Hsv: drawing.draw_hsv,
};

export function librarySummary(name: string): Text | undefined {
  return Object.hasOwn(LIBRARY_SUMMARIES, name) ? LIBRARY_SUMMARIES[name] : undefined;
}
