const forbid = (name, from, to) => ({ name, severity: "error", from, to });

/** The folders of the core, bottom up. Each imports only those before it. "." stands for the files at its root. */
const LAYERS = [
  "languages",
  ".",
  "numbers",
  "units",
  "time",
  "model",
  "syntax",
  "types",
  "runtime",
  "present",
  "library",
  "meanings",
  "reading",
  "state",
  "program",
  "assist",
  "commands",
  "sheet",
  "session",
];

const ENTRY = "^core/index\\.ts$";
const pathOf = (layer) => (layer === "." ? "^core/(?!index\\.ts$)[^/]+$" : `^core/${layer}/`);

const layerRules = LAYERS.map((layer, index) =>
  forbid(
    `core-${layer === "." ? "root" : layer}-imports-only-lower-layers`,
    { path: pathOf(layer) },
    { path: "^core/", pathNot: LAYERS.slice(0, index + 1).map(pathOf) },
  ),
);

/** Imports run one way: cli -> adapters -> host -> core. */
module.exports = {
  forbidden: [
    forbid("no-cycles", {}, { circular: true }),
    ...layerRules,
    forbid("core-folders-are-listed-layers", { path: "^core/", pathNot: [ENTRY, ...LAYERS.map(pathOf)] }, {}),
    forbid("core-stands-alone", { path: "^core/" }, { path: "^(host|adapters|cli)/" }),
    forbid("core-needs-no-node", { path: "^core/" }, { dependencyTypes: ["core"] }),
    forbid("host-knows-no-adapter", { path: "^host/" }, { path: "^(adapters|cli)/" }),
    forbid("adapters-know-no-cli", { path: "^adapters/" }, { path: "^cli/" }),
    forbid("adapters-stay-apart", { path: "^adapters/([^/]+)/" }, { path: "^adapters/", pathNot: "^adapters/$1/" }),
    forbid("core-has-one-door", { pathNot: "^core/" }, { path: "^core/", pathNot: "^core/index\\.ts$" }),
    forbid("host-has-doors", { pathNot: "^host/" }, { path: "^host/", pathNot: "^host/(rates/)?index\\.ts$" }),
    forbid("raycast-needs-no-native-code", { path: "^adapters/raycast/" }, { path: "^host/", pathNot: "^host/rates/" }),
    forbid("rates-need-no-native-code", { path: "^host/rates/" }, { path: "^host/", pathNot: "^host/rates/" }),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^adapters/raycast/(node_modules|dist)/" },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: "tsconfig.json" },
  },
};
