/** What an editor says of the drawing library, in every language that has it. */
import type { Text } from "../../diagnostics/text.ts";
import type { DrawingName } from "./drawing.ts";

export const DRAWING_SUMMARIES: Readonly<Record<DrawingName, Text>> = {
  draw_open: {
    en: "Starts a white picture, in a file whose name ends in `.svg` or `.png`. The size is in pixels.",
    pt: "Começa uma imagem branca, em um arquivo cujo nome termina em `.svg` ou `.png`. O tamanho é em pixels.",
  },
  draw_frame: {
    en: "Ends a frame of an animation. What was drawn stays for the next one, until it is cleared.",
    pt: "Termina um quadro de uma animação. O que foi desenhado fica para o próximo, até ser limpo.",
  },
  draw_close: {
    en: "Finishes the picture. The end of the program does so too.",
    pt: "Conclui a imagem. O fim do programa também a conclui.",
  },
  draw_view: {
    en: "Sets the coordinates of the picture's four sides. Until then they are pixels, from the top left corner.",
    pt: "Define as coordenadas dos quatro lados da imagem. Até lá, elas são pixels, a partir do canto superior esquerdo.",
  },
  draw_fit: {
    en: "Sets coordinates in which this fits, with a margin and the same scale on both axes.",
    pt: "Define coordenadas em que isto cabe, com uma margem e a mesma escala nos dois eixos.",
  },
  draw_color: {
    en: "Sets the colour of lines, points and text. It starts black.",
    pt: "Define a cor de linhas, pontos e textos. Começa em preto.",
  },
  draw_fill: {
    en: "Sets the colour inside closed shapes. It starts as none.",
    pt: "Define a cor do interior das figuras fechadas. Começa sem cor.",
  },
  draw_opacity: {
    en: "Sets how much shapes and text hide what is under them, from 0 to 1.",
    pt: "Define quanto figuras e textos escondem o que está por baixo, de 0 a 1.",
  },
  draw_line_width: {
    en: "Sets the width of lines, in pixels. It starts at 2.",
    pt: "Define a espessura das linhas, em pixels. Começa em 2.",
  },
  draw_text_size: {
    en: "Sets the size of text, in pixels. It starts at 16.",
    pt: "Define o tamanho do texto, em pixels. Começa em 16.",
  },
  draw_clear: { en: "Covers the whole picture with a colour.", pt: "Cobre a imagem inteira com uma cor." },
  draw_pixel: {
    en: "Sets one pixel, counted from 0 at the top left corner whatever the view.",
    pt: "Pinta um pixel, contado a partir de 0 no canto superior esquerdo, seja qual for a vista.",
  },
  draw_point: { en: "Draws a dot.", pt: "Desenha um ponto." },
  draw_line: { en: "Draws a straight line between two places.", pt: "Desenha uma linha reta entre dois lugares." },
  draw_arrow: {
    en: "Draws an arrow from the first place to the second.",
    pt: "Desenha uma seta do primeiro lugar para o segundo.",
  },
  draw_rectangle: {
    en: "Draws a rectangle from one of its corners.",
    pt: "Desenha um retângulo a partir de um canto.",
  },
  draw_circle: { en: "Draws a circle around a centre.", pt: "Desenha um círculo em torno de um centro." },
  draw_ellipse: { en: "Draws an ellipse around a centre.", pt: "Desenha uma elipse em torno de um centro." },
  draw_vertex: {
    en: "Adds a vertex for the next `draw_polygon` or `draw_polyline`.",
    pt: "Acrescenta um vértice para o próximo `draw_polygon` ou `draw_polyline`.",
  },
  draw_polygon: { en: "Joins the vertices into a closed shape.", pt: "Liga os vértices em uma figura fechada." },
  draw_polyline: { en: "Joins the vertices into an open line.", pt: "Liga os vértices em uma linha aberta." },
  draw_text: { en: "Writes text that starts at a place.", pt: "Escreve um texto que começa em um lugar." },
  draw_label: { en: "Writes text that is centred on a place.", pt: "Escreve um texto centrado em um lugar." },
  draw_rgb: {
    en: "The colour with so much red, green and blue, each from 0 to 255.",
    pt: "A cor com estas quantidades de vermelho, verde e azul, cada uma de 0 a 255.",
  },
  draw_hsv: {
    en: "The colour with a hue in degrees, and a saturation and a value from 0 to 1.",
    pt: "A cor com um matiz em graus, e saturação e valor de 0 a 1.",
  },
  draw_named: {
    en: 'The colour with a name such as `"red"` or `"#ff8800"`.',
    pt: 'A cor com um nome como `"vermelho"` ou `"#ff8800"`.',
  },
};
