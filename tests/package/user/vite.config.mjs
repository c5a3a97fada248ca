// A build for browsers, but of a script with no page, so that Node can run the result.
export default {
  build: {
    outDir: "vite",
    minify: false,
    lib: { entry: "application.mjs", formats: ["es"], fileName: "application" },
  },
};
