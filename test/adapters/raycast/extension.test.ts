// One test file for all the suites, since loading React and the engine costs more than running most of them.
import { describe } from "vitest";
import { withFreshRaycast } from "../../support/raycast-window.js";

withFreshRaycast();

describe("Calculate", () => import("./calculate.suite.js"));
describe("the detail pane", () => import("./detail.suite.js"));
describe("lists", () => import("./lists.suite.js"));
describe("without a view", () => import("./no-view.suite.js"));
describe("several lines", () => import("./parts.suite.js"));
describe("questions", () => import("./questions.suite.js"));
describe("set-up", () => import("./preferences.suite.js"));
describe("storage", () => import("./storage.suite.js"));
