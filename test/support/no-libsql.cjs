// Preloaded into a process under test, which then finds no binary of libsql, as on Windows on Arm.
const Module = require("node:module");

const resolve = Module._resolveFilename;
Module._resolveFilename = (name, ...rest) => resolve(name.replace(/^@libsql\//, "@libsql/absent-"), ...rest);
