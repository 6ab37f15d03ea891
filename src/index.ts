export * from "./files/index.js";
export * from "./solver/index.js";
