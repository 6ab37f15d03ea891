// The program that a kernelspec runs: node launch.js CONNECTION_FILE

import { startTslab } from "./tslab.js";

startTslab(process.argv[2]);
