/** What a picture and its player say. */
import type { Locale } from "../../diagnostics/text.ts";

const ENGLISH = {
  picture: (name: string) => `The picture ${name}`,
  unreadable: (name: string) => `${name} cannot be shown: it is incomplete, damaged or too large.`,
  enlarge: "Enlarge",
  shrink: "Close",
  play: "Play",
  pause: "Pause",
  previous: "Previous frame",
  next: "Next frame",
  frame: "Frame",
  position: (frame: number, count: number) => `${frame} of ${count}`,
};

const PORTUGUESE: typeof ENGLISH = {
  picture: (name) => `A imagem ${name}`,
  unreadable: (name) => `Não é possível mostrar ${name}: o arquivo está incompleto, danificado ou é grande demais.`,
  enlarge: "Ampliar",
  shrink: "Fechar",
  play: "Reproduzir",
  pause: "Pausar",
  previous: "Quadro anterior",
  next: "Próximo quadro",
  frame: "Quadro",
  position: (frame, count) => `${frame} de ${count}`,
};

export type PictureWords = typeof ENGLISH;

export const PICTURE_WORDS: Readonly<Record<Locale, PictureWords>> = { en: ENGLISH, pt: PORTUGUESE };
