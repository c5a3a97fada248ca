import cruzeiro from "cruzeiro/vite";

export default {
  plugins: [cruzeiro({ byFile: { "filter.c": { exports: "filter.h" } } })],
};
