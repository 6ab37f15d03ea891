import "katex/dist/katex.min.css";
import DefaultTheme from "vitepress/theme";
import "./styles/prose.css";
import "./styles/controls.css";
import "./styles/print.css";

export default DefaultTheme;
