import { displayInKernel } from "../kernel/display.js";
import { setDisplay } from "./show.js";

setDisplay(displayInKernel);

export * from "./lesson.js";
