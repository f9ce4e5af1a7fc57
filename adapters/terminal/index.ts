// What a single calculation needs. Running and saving files, the prompt and the screens have entry points of their own.
export { causeOf, FileError } from "./file-error.js";
export { type Output, printAnswer, printJson, printProblem } from "./print.js";
export { isAbsent, readTextFile } from "./text-file.js";
