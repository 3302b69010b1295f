// Each real bundler behind one shape. `build` gives a result, and `watch` gives one for each build and returns `close`.
// A result has `errors` and `warnings`, read from the bundler's own form as { file, line, column, text }.
import { createRequire } from "node:module";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";

const require = createRequire(import.meta.url);
const load = async (name) => (await import(name)).default;
const plugin = async (bundler, options) => (await load(`match-syntax/${bundler}`))(options);
const OUTPUT = "dist/main.mjs";

function fromRollup({ loc, message, frame = "" }) {
  const place = loc && { file: path.relative(".", loc.file), line: loc.line, column: loc.column + 1 };
  return { ...place, text: stripVTControlCharacters(`${message}\n${frame}`) };
}

/** `configure` makes the config, and `start` makes a watcher of it. */
function rollupLike({ configure, build, start }) {
  function collect() {
    const warnings = [];
    const finish = (error) => ({
      errors: error ? (error.errors ?? [error]).map(fromRollup) : [],
      warnings: warnings.splice(0).map(fromRollup),
      output: OUTPUT,
    });
    return { onwarn: (warning) => warning.plugin && warnings.push(warning), finish };
  }
  return {
    async build(settings) {
      const { onwarn, finish } = collect();
      return build(await configure(settings, onwarn)).then(() => finish(), finish);
    },
    async watch(settings, report) {
      const { onwarn, finish } = collect();
      const watcher = await start(await configure(settings, onwarn));
      watcher.on("event", ({ code, error }) => (code === "BUNDLE_END" || code === "ERROR") && report(finish(error)));
      return () => watcher.close();
    },
  };
}

function rollupApi(name, pluginsFor) {
  return rollupLike({
    configure: async (settings, onwarn) => ({
      input: settings.entry,
      plugins: await pluginsFor(settings),
      output: { file: OUTPUT, sourcemap: true },
      onwarn,
      ...settings.config,
    }),
    async build(config) {
      const bundle = await (await import(name))[name](config);
      await bundle.write(config.output).finally(() => bundle.close());
    },
    start: async (config) => (await import(name)).watch(config),
  });
}

/** Rollup finds no `.ts` file for a `.js` import by itself. */
const resolveTypeScript = {
  name: "resolve-typescript",
  resolveId(source, importer) {
    return importer && source.endsWith(".js") ? this.resolve(source.replace(/js$/, "ts"), importer) : null;
  },
};

const ROLLUP_PLUGINS = {
  "rollup-plugin-esbuild": (make) => make({ target: "esnext" }),
  "@rollup/plugin-swc": (make) => make({ swc: { jsc: { target: "es2022" } } }),
  "@rollup/plugin-babel": (make) =>
    make({ babelHelpers: "bundled", extensions: [".ts"], presets: [require.resolve("@babel/preset-typescript")] }),
  "@rollup/plugin-typescript": (make, { patched }) =>
    make({ tslib: require.resolve("tslib"), typescript: require(patched ? "ts-patch/compiler" : "typescript") }),
};

// The plugin is listed last, which must not matter.
const rollup = rollupApi("rollup", async ({ using = "rollup-plugin-esbuild", options, ...settings }) => [
  resolveTypeScript,
  ROLLUP_PLUGINS[using](await load(using), settings),
  await plugin("rollup", options),
]);

const rolldown = rollupApi("rolldown", async ({ options }) => [await plugin("rolldown", options)]);

const viteBuild = async (config) => (await import("vite")).build(config);
const vite = rollupLike({
  configure: async ({ entry, options, config }, onwarn) => ({
    configFile: false,
    logLevel: "silent",
    plugins: [await plugin("vite", options)],
    build: { ssr: entry, sourcemap: true, rolldownOptions: { onwarn, output: { entryFileNames: "main.mjs" } } },
    ...config,
  }),
  build: viteBuild,
  start: (config) => viteBuild({ ...config, build: { ...config.build, watch: {} } }),
});

function fromEsbuild({ errors, warnings }) {
  const read = ({ text, location }) => ({
    ...(location && { file: location.file, line: location.line, column: location.column + 1 }),
    text: `${text}\n${location?.lineText ?? ""}`,
  });
  return { errors: errors.map(read), warnings: warnings.filter((one) => one.pluginName).map(read), output: OUTPUT };
}

async function esbuildConfig({ entry, options, config }, ...plugins) {
  return {
    absWorkingDir: process.cwd(),
    entryPoints: [entry],
    outfile: OUTPUT,
    bundle: true,
    format: "esm",
    sourcemap: true,
    logLevel: "silent",
    plugins: [await plugin("esbuild", options), ...plugins],
    ...config,
  };
}

const esbuild = {
  async build(settings) {
    const { build } = await import("esbuild");
    return build(await esbuildConfig(settings)).then(fromEsbuild, fromEsbuild);
  },
  async watch(settings, report) {
    const reporter = { name: "report", setup: ({ onEnd }) => onEnd((result) => report(fromEsbuild(result))) };
    const context = await (await import("esbuild")).context(await esbuildConfig(settings, reporter));
    await context.watch();
    return () => context.dispose();
  },
};

function fromWebpack(stats) {
  const read = ({ message, details = "" }) => {
    const text = stripVTControlCharacters(message + details);
    const [, file, line, column] = /(\S+)\((\d+),(\d+)\): /.exec(text) ?? [];
    return { ...(file && { file, line: Number(line), column: Number(column) }), text };
  };
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true, errorDetails: true });
  return { errors: errors.map(read), warnings: warnings.map(read), output: "dist/main.cjs" };
}

const LOADERS = {
  "builtin:swc-loader": { jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
  "swc-loader": { jsc: { parser: { syntax: "typescript" }, target: "es2022" } },
  "esbuild-loader": { target: "es2022" },
  "babel-loader": { presets: [require.resolve("@babel/preset-typescript")] },
  "ts-loader": { transpileOnly: true },
  "thread-loader": { workers: 1, poolTimeout: 200 },
};

function webpackLike(name, packageName, defaultLoader) {
  async function createCompiler({ entry, options, using = defaultLoader, loaderOptions, config }) {
    const use = [using].flat().map((loader) => ({
      loader: loader.startsWith("builtin:") ? loader : require.resolve(loader),
      options: { ...LOADERS[loader], ...loaderOptions },
    }));
    const assets = { resourceQuery: /raw/, type: "asset/source" };
    return require(packageName)({
      mode: "development",
      target: "node",
      devtool: "source-map",
      entry: `./${entry}`,
      output: { path: path.resolve("dist"), filename: "main.cjs", devtoolModuleFilenameTemplate: "../[resource-path]" },
      resolve: { extensionAlias: { ".js": [".ts", ".js"] } },
      module: { rules: [{ oneOf: [assets, { test: /\.[cm]?tsx?$/, use }] }] },
      plugins: [await plugin(name, options)],
      infrastructureLogging: { level: "none" },
      ...config,
    });
  }
  return {
    async build(settings) {
      const compiler = await createCompiler(settings);
      return new Promise((resolve, reject) => {
        compiler.run((error, stats) => compiler.close(() => (error ? reject(error) : resolve(fromWebpack(stats)))));
      });
    },
    async watch(settings, report) {
      const compiler = await createCompiler(settings);
      compiler.hooks.done.tap("report", (stats) => report(fromWebpack(stats)));
      if (!settings.server) {
        const watching = compiler.watch({}, () => {});
        return () => new Promise((resolve) => watching.close(resolve));
      }
      const { RspackDevServer, default: DevServer = RspackDevServer } = await import(settings.server);
      const options = { host: "127.0.0.1", port: 0, static: false, devMiddleware: { stats: "none" } };
      const server = new DevServer(options, compiler);
      await server.start();
      return () => server.stop();
    },
  };
}

const webpack = webpackLike("webpack", "webpack", "esbuild-loader");
const rspack = webpackLike("rspack", "@rspack/core", "builtin:swc-loader");

export default { vite, rollup, rolldown, esbuild, webpack, rspack };
