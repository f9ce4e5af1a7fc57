// The entry point for reading, saving and printing files.

export { causeOf, FileError } from "./file-error.js";
export { placeOf, printFileNote, printProgram, printSheet } from "./print-file.js";
export { isAbsent, readTextFile, writeTextFile } from "./text-file.js";
